// Commands and their options as tables, from which parsing and help both follow.
#ifndef BENCH_CLI_COMMAND_H
#define BENCH_CLI_COMMAND_H

#include "c_model/pins.h"
#include "vcd/io/failure.h"

enum { EXIT_PASSED = 0, EXIT_ERRORS_FOUND = 1, EXIT_COULD_NOT_RUN = 2 };

typedef struct {
  const char *name;  // without the dashes
  const char *value; // "FILE"; NULL for a switch
  const char *help;
  // `field` is `offset` bytes into the group's struct. `text` is NULL for a switch, and outlives
  // the command.
  bool (*apply)(void *field, const char *text, failure *why);
  size_t offset;
} cli_option;

typedef struct {
  const char *title;
  const cli_option *options;
  size_t count;
} cli_group;

// A group as one command uses it: `offset` is where the group's struct lies in the command's own.
typedef struct {
  const cli_group *group;
  size_t offset;
} cli_section;

typedef struct {
  const char *const *items;
  size_t count;
} cli_list;

// Each file of bench/commands/ defines one of these, named command_FILE; the build collects them.
typedef struct {
  const char *name;
  const char *operands; // "FILE.stim..."
  const char *summary;
  const char *description; // for --help, with an example
  const cli_section *sections;
  size_t section_count;
  size_t options_size; // of the command's options struct, which starts zeroed
  // Returns the exit status. With EXIT_COULD_NOT_RUN, `why` is printed unless it is empty.
  int (*run)(void *options, cli_list operands, failure *why);
} cli_command;

// Fills `options` from arguments. Operands go to `operands`, which has room for all arguments.
bool cli_parse(const cli_command *command, cli_list arguments, void *options, const char **operands,
               size_t *operand_count, failure *why);
// Applies one option by name, as a project file does.
bool cli_apply(const cli_command *command, const char *name, const char *text, void *options,
               failure *why);

// Prints a failure on the standard error, for a command that goes on to its next input.
void cli_print_failure(const failure *why);

// Values of an option that may be given many times.
enum { CLI_MAX_REPEATS = 128 };
typedef struct {
  const char *items[CLI_MAX_REPEATS];
  size_t count;
} cli_repeated;

// Ready `apply` functions, by the type of their field.
bool cli_switch(void *field, const char *text, failure *why);    // bool
bool cli_text(void *field, const char *text, failure *why);      // const char *
bool cli_texts(void *field, const char *text, failure *why);     // cli_repeated
bool cli_time(void *field, const char *text, failure *why);      // lcdv_time
bool cli_frequency(void *field, const char *text, failure *why); // uint64_t, in hertz
bool cli_volts(void *field, const char *text, failure *why);     // int, in millivolts
bool cli_positive(void *field, const char *text, failure *why);  // int64_t, at least 1
bool cli_skew(void *field, const char *text, failure *why);      // lcdv_time[LCDV_PIN_COUNT]

#endif
