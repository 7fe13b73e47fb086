// A command's options as an INI file: each key is an option, and paths start at the file's folder.
#ifndef BENCH_DUT_PROJECT_FILE_H
#define BENCH_DUT_PROJECT_FILE_H

#include "bench/cli/command.h"

bool project_read(const char *path, const cli_command *command, void *options, failure *why);

#endif
