// From the program's arguments to one command and its exit status.
#ifndef BENCH_CLI_DISPATCH_H
#define BENCH_CLI_DISPATCH_H

#include "bench/cli/command.h"

// Every command, by name, ending with NULL.
extern const cli_command *const cli_commands[];

// `arguments` are those after the program's name.
int cli_dispatch(cli_list arguments);
// The arguments of the call in progress, for a command that must start itself anew.
cli_list cli_arguments(void);

#endif
