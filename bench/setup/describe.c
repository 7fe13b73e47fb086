// Usage: describe man|bash
// Prints the part of the man page, or of the bash completion, that follows from the option tables.
#include <stdio.h>
#include <string.h>

#include "bench/cli/dispatch.h"
#include "c_model/model.h"

static const char *dashes(const cli_option *option) {
  return option->name[1] != '\0' ? "--" : "-";
}

static const char *operands_of(const cli_command *command) {
  return command->operands != NULL ? command->operands : "";
}

// ---- The man page -------------------------------------------------------------------------------

// Roff would turn these into typographic signs, which a shell does not take when they are pasted.
static void put_roff(const char *text, size_t length) {
  static const char special[] = "\\-'`~^\"";
  static const char *const escapes[] = {"\\e", "\\-", "\\(aq", "\\(ga", "\\(ti", "\\(ha", "\\(dq"};
  for (size_t i = 0; i < length && text[i] != '\0'; i++) {
    const char *found = strchr(special, text[i]);
    if (found != NULL) {
      fputs(escapes[found - special], stdout);
    } else {
      putchar(text[i] == '\n' ? ' ' : text[i]);
    }
  }
}

static void put_between(const char *before, const char *text, const char *after) {
  fputs(before, stdout);
  put_roff(text, SIZE_MAX);
  fputs(after, stdout);
}

// A blank line parts paragraphs, and indented lines are an example.
static void print_description(const char *text) {
  bool in_example = false;
  bool in_paragraph = false;
  while (*text != '\0') {
    size_t length = strcspn(text, "\n");
    if (in_example && *text != ' ') {
      puts(".EE");
    }
    if (length > 0) {
      fputs(in_paragraph ? "" : ".PP\n", stdout);
      fputs(*text == ' ' && !in_example ? ".EX\n\\&" : "\\&", stdout);
      put_roff(text, length);
      putchar('\n');
    }
    in_example = *text == ' ';
    in_paragraph = length > 0;
    text += length + (text[length] != '\0');
  }
  fputs(in_example ? ".EE\n" : "", stdout);
}

static void print_group(const cli_group *group) {
  for (const cli_option *option = group->options; option < group->options + group->count;
       option++) {
    put_between(".TP\n\\fB", dashes(option), "");
    put_between("", option->name, "\\fR");
    if (option->value != NULL) {
      put_between(" \\fI", option->value, "\\fR");
    }
    put_between("\n\\&", option->help, "\n");
  }
}

static bool takes(const cli_command *command, const cli_group *group) {
  for (size_t i = 0; i < command->section_count; i++) {
    if (command->sections[i].group == group) {
      return true;
    }
  }
  return false;
}

// The first command that takes the group, or NULL if no second one does.
static const cli_command *first_sharer(const cli_group *group) {
  const cli_command *first = NULL;
  for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
    if (takes(*each, group)) {
      if (first != NULL) {
        return first;
      }
      first = *each;
    }
  }
  return NULL;
}

static void print_command(const cli_command *command) {
  printf(".SS %s\n\\fBlcdverify %s\\fR", command->name, command->name);
  if (*operands_of(command) != '\0') {
    put_between(" \\fI", command->operands, "\\fR");
  }
  puts(" [\\fIOPTION\\fR...]");
  print_description(command->description != NULL ? command->description : command->summary);
  size_t shared = 0;
  for (size_t i = 0; i < command->section_count; i++) {
    const cli_group *group = command->sections[i].group;
    if (first_sharer(group) != NULL) {
      put_between(shared++ == 0 ? ".PP\nShared options: " : "; ", group->title, "");
    }
  }
  fputs(shared != 0 ? ".\n" : "", stdout);
  for (size_t i = 0; i < command->section_count; i++) {
    if (first_sharer(command->sections[i].group) == NULL) {
      print_group(command->sections[i].group);
    }
  }
}

static void print_shared_group(const cli_group *group) {
  put_between(".SS ", group->title, "\n");
  const char *joint = "For";
  for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
    if (takes(*each, group)) {
      printf("%s \\fB%s\\fR", joint, (*each)->name);
      joint = ",";
    }
  }
  puts(".");
  print_group(group);
}

static void print_man(void) {
  for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
    printf(".TP 10\n.B %s\n", (*each)->name);
    put_between("", (*each)->summary, "\n");
  }
  puts(".SH COMMANDS");
  for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
    print_command(*each);
  }
  puts(".SH SHARED OPTIONS");
  for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
    for (size_t i = 0; i < (*each)->section_count; i++) {
      const cli_group *group = (*each)->sections[i].group;
      const cli_command *first = first_sharer(group);
      if (first != NULL && first == *each) {
        print_shared_group(group);
      }
    }
  }
}

// ---- The completion -----------------------------------------------------------------------------

// The option's placeholder. Only its help says which simulators a command's --sim has.
static void print_value(const cli_option *option) {
  static const char *const simulators[] = {"verilator", "icarus", "ghdl", "model"};
  if (strcmp(option->name, "sim") != 0) {
    fputs(option->value != NULL ? option->value : "", stdout);
    return;
  }
  for (size_t i = 0; i < LCDV_COUNT(simulators); i++) {
    if (strstr(option->help, simulators[i]) != NULL) {
      printf("%s|", simulators[i]);
    }
  }
}

static void print_entries(const cli_command *command) {
  printf("  ['%s']='%s'\n", command->name, operands_of(command));
  for (size_t i = 0; i < command->section_count; i++) {
    const cli_group *group = command->sections[i].group;
    for (const cli_option *option = group->options; option < group->options + group->count;
         option++) {
      printf("  ['%s %s%s']='", command->name, dashes(option), option->name);
      print_value(option);
      puts("'");
    }
  }
}

static void print_bash(void) {
  fputs("_lcdverify_parts='", stdout);
  for (size_t i = 0; lcdv_part_at(i) != NULL; i++) {
    printf(" %s", lcdv_part_at(i)->id);
    for (const char *const *alias = lcdv_part_at(i)->aliases; alias != NULL && *alias != NULL;
         alias++) {
      printf(" %s", *alias);
    }
  }
  fputs("'\n_lcdverify_buses='", stdout);
  for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    printf(" %s", lcdv_bus_name(bus));
  }
  fputs("'\n_lcdverify_roles='d=", stdout);
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    printf(" %s=", lcdv_pin_name(UINT32_C(1) << bit));
  }
  puts("'\ndeclare -gA _lcdverify_takes=(");
  for (const cli_command *const *each = cli_commands; *each != NULL; each++) {
    print_entries(*each);
  }
  puts(")");
}

int main(int argc, char **argv) {
  bool is_man = argc == 2 && strcmp(argv[1], "man") == 0;
  if (!is_man && (argc != 2 || strcmp(argv[1], "bash") != 0)) {
    fputs("Usage: describe man|bash\n", stderr);
    return EXIT_COULD_NOT_RUN;
  }
  (is_man ? print_man : print_bash)();
  return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_PASSED : EXIT_COULD_NOT_RUN;
}
