// The text of --help, from the commands' own tables.
#ifndef BENCH_CLI_HELP_H
#define BENCH_CLI_HELP_H

#include <stdio.h>

#include "bench/cli/command.h"

// `commands` ends with NULL.
void help_print_overview(FILE *out, const cli_command *const commands[]);
void help_print_command(FILE *out, const cli_command *command);

#endif
