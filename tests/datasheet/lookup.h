// Finds parts and their commands.
#ifndef TESTS_DATASHEET_LOOKUP_H
#define TESTS_DATASHEET_LOOKUP_H

#include "c_model/part.h"

enum { OPCODES = 256 };

// Takes the first of a list of names separated by spaces. Fails the test if there is no such part.
const lcdv_part *next_part(const char **ids);

// NULL for a code outside the part's table.
const lcdv_command *command_of(const lcdv_part *part, unsigned opcode);

#endif
