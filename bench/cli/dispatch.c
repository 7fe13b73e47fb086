#include "bench/cli/dispatch.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "bench/cli/help.h"
#include "bench/text/suggest.h"
#include "vcd/io/cleanup.h"

// The build lists the files of bench/commands/ in commands.inc.
#define ENTRY(name) extern const cli_command command_##name;
#include "commands.inc"
#undef ENTRY

const cli_command *const cli_commands[] = {
#define ENTRY(name) &command_##name,
#include "commands.inc"
#undef ENTRY
    NULL};

static cli_list all_arguments;

cli_list cli_arguments(void) {
  return all_arguments;
}

static bool is_help(const char *argument) {
  return strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0;
}

static const cli_command *command_named(const char *name, failure *why) {
  suggestion near = {.typed = name};
  for (const cli_command *const *command = cli_commands; *command != NULL; command++) {
    if (lcdv_same_name((*command)->name, name)) {
      return *command;
    }
    suggest_offer(&near, (*command)->name);
  }
  fail(why, "there is no command '%.60s'", name);
  if (!suggest_append(&near, "", why)) {
    fail_append(why, "; see lcdverify --help");
  }
  return NULL;
}

static int run_command(const cli_command *command, cli_list arguments, failure *why) {
  for (size_t i = 0; i < arguments.count && strcmp(arguments.items[i], "--") != 0; i++) {
    if (is_help(arguments.items[i])) {
      help_print_command(stdout, command);
      return EXIT_PASSED;
    }
  }
  void *options = allocate(command->options_size);
  const char **operands = allocate((arguments.count + 1) * sizeof *operands);
  size_t count;
  int status = cli_parse(command, arguments, options, operands, &count, why)
                   ? command->run(options, (cli_list){operands, count}, why)
                   : EXIT_COULD_NOT_RUN;
  free(operands);
  free(options);
  return status;
}

static int dispatch(cli_list arguments, failure *why) {
  if (arguments.count == 0) {
    help_print_overview(stderr, cli_commands);
    return EXIT_COULD_NOT_RUN;
  }
  const char *first = arguments.items[0];
  if (strcmp(first, "--version") == 0) {
    puts("lcdverify " LCDVERIFY_VERSION);
    return EXIT_PASSED;
  }
  bool wants_help = is_help(first) || strcmp(first, "help") == 0;
  if (wants_help && arguments.count == 1) {
    help_print_overview(stdout, cli_commands);
    return EXIT_PASSED;
  }
  const cli_command *command = command_named(arguments.items[wants_help], why);
  if (command == NULL) {
    return EXIT_COULD_NOT_RUN;
  }
  if (wants_help) {
    help_print_command(stdout, command);
    return EXIT_PASSED;
  }
  return run_command(command, (cli_list){arguments.items + 1, arguments.count - 1}, why);
}

int cli_dispatch(cli_list arguments) {
  all_arguments = arguments;
  cleanup_on_signals();
  failure why = {""};
  int status = dispatch(arguments, &why);
  // A report that did not reach its reader must not count as a pass.
  if ((fflush(stdout) != 0 || ferror(stdout)) && status != EXIT_COULD_NOT_RUN) {
    fail(&why, "cannot write the standard output: %s", strerror(errno));
    status = EXIT_COULD_NOT_RUN;
  }
  if (status == EXIT_COULD_NOT_RUN && why.message[0] != '\0') {
    cli_print_failure(&why);
  }
  return status;
}
