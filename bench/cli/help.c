#include "bench/cli/help.h"

#include <string.h>

enum { HELP_COLUMN = 28, LINE_WIDTH = 100 };

void help_print_overview(FILE *out, const cli_command *const commands[]) {
  fputs("Usage: lcdverify COMMAND [OPTION...]\n\n"
        "Checks the bus traffic of a small LCD controller against its datasheet.\n\nCommands:\n",
        out);
  for (; *commands != NULL; commands++) {
    fprintf(out, "  %-10s%s\n", (*commands)->name, (*commands)->summary);
  }
  fputs("\nlcdverify COMMAND --help describes one, and lcdverify --version gives the version.\n"
        "Exit status: 0 no errors, 1 errors found, 2 could not run.\n",
        out);
}

// Continues a line that has reached `column`, and breaks it between words.
static void print_wrapped(FILE *out, int column, const char *text) {
  if (column + 2 > HELP_COLUMN) {
    fputc('\n', out);
    column = 0;
  }
  while (*text != '\0') {
    int length = (int)strcspn(text, " \n");
    if (column > HELP_COLUMN && column + 1 + length > LINE_WIDTH) {
      fputc('\n', out);
      column = 0;
    }
    int gap = column < HELP_COLUMN ? HELP_COLUMN - column : 1;
    column += fprintf(out, "%*s%.*s", gap, "", length, text);
    text += length + (text[length] != '\0');
  }
  fputc('\n', out);
}

void help_print_command(FILE *out, const cli_command *command) {
  const char *operands = command->operands != NULL ? command->operands : "";
  const char *description = command->description != NULL ? command->description : command->summary;
  int length = (int)strlen(description);
  length -= length > 0 && description[length - 1] == '\n';
  fprintf(out, "Usage: lcdverify %s %s%s[OPTION...]\n\n%.*s\n", command->name, operands,
          *operands != '\0' ? " " : "", length, description);
  for (size_t i = 0; i < command->section_count; i++) {
    const cli_group *group = command->sections[i].group;
    fprintf(out, "\n%s:\n", group->title);
    for (size_t j = 0; j < group->count; j++) {
      const cli_option *option = &group->options[j];
      int column = fprintf(out, "  %s%s", option->name[1] != '\0' ? "--" : "-", option->name);
      column += option->value != NULL ? fprintf(out, " %s", option->value) : 0;
      print_wrapped(out, column, option->help);
    }
  }
}
