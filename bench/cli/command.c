#include "bench/cli/command.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bench/text/suggest.h"
#include "vcd/io/units.h"

// Also gives the option's field within `options`.
static const cli_option *find_option(const cli_command *command, const char *name, void *options,
                                     void **field, failure *why) {
  suggestion near = {.typed = name};
  for (size_t i = 0; i < command->section_count; i++) {
    const cli_section *section = &command->sections[i];
    for (size_t j = 0; j < section->group->count; j++) {
      const cli_option *option = &section->group->options[j];
      if (lcdv_same_name(option->name, name)) {
        *field = (char *)options + section->offset + option->offset;
        return option;
      }
      suggest_offer(&near, option->name);
    }
  }
  fail(why, "%s has no option --%.60s", command->name, name);
  if (!suggest_append(&near, "--", why)) {
    fail_append(why, "; see lcdverify %s --help", command->name);
  }
  return NULL;
}

static bool apply(const cli_option *option, void *field, const char *text, failure *why) {
  if (option->value == NULL && text != NULL) {
    return fail(why, "--%s takes no value", option->name);
  }
  if (option->value != NULL && (text == NULL || *text == '\0')) {
    return fail(why, "--%s needs a value: %s", option->name, option->value);
  }
  return option->apply(field, text, why) || fail_prefix(why, "--%s", option->name);
}

bool cli_apply(const cli_command *command, const char *name, const char *text, void *options,
               failure *why) {
  void *field = NULL;
  const cli_option *option = find_option(command, name, options, &field, why);
  return option != NULL && apply(option, field, text, why);
}

// Takes the option at `*index`, and its value from the next argument if need be.
static bool parse_option(const cli_command *command, cli_list arguments, size_t *index,
                         void *options, failure *why) {
  const char *argument = arguments.items[*index];
  bool is_long = argument[1] == '-';
  // A one-letter option may have its value joined to it, as compilers take -Ifolder.
  const char *start = argument + (is_long ? 2 : 1);
  size_t length = is_long ? strcspn(start, "=") : 1;
  const char *text = start[length] == '\0' ? NULL : start + length + is_long;
  char *name = format_text("%.*s", (int)length, start);
  void *field = NULL;
  const cli_option *option = find_option(command, name, options, &field, why);
  free(name);
  if (option == NULL) {
    return is_long ? false
                   : fail(why, "%s has no option %.60s; see lcdverify %s --help", command->name,
                          argument, command->name);
  }
  bool next_is_value =
      *index + 1 < arguments.count && strncmp(arguments.items[*index + 1], "--", 2) != 0;
  if (option->value != NULL && text == NULL && next_is_value) {
    text = arguments.items[++*index];
  }
  return apply(option, field, text, why);
}

bool cli_parse(const cli_command *command, cli_list arguments, void *options, const char **operands,
               size_t *operand_count, failure *why) {
  bool options_ended = false;
  *operand_count = 0;
  for (size_t i = 0; i < arguments.count; i++) {
    const char *argument = arguments.items[i];
    if (options_ended || argument[0] != '-' || argument[1] == '\0') {
      operands[(*operand_count)++] = argument;
    } else if (strcmp(argument, "--") == 0) {
      options_ended = true;
    } else if (!parse_option(command, arguments, &i, options, why)) {
      return false;
    }
  }
  return true;
}

bool cli_switch(void *field, const char *text, failure *why) {
  (void)text;
  (void)why;
  *(bool *)field = true;
  return true;
}

bool cli_text(void *field, const char *text, failure *why) {
  (void)why;
  *(const char **)field = text;
  return true;
}

bool cli_texts(void *field, const char *text, failure *why) {
  cli_repeated *values = field;
  if (values->count == CLI_MAX_REPEATS) {
    return fail(why, "given more than %d times", CLI_MAX_REPEATS);
  }
  values->items[values->count++] = text;
  return true;
}

bool cli_time(void *field, const char *text, failure *why) {
  return parse_time(text, field, why);
}

bool cli_frequency(void *field, const char *text, failure *why) {
  return parse_frequency(text, field, why);
}

bool cli_volts(void *field, const char *text, failure *why) {
  return parse_volts(text, field, why);
}

bool cli_positive(void *field, const char *text, failure *why) {
  return parse_integer(text, 1, INT64_MAX, field, why);
}

bool cli_skew(void *field, const char *text, failure *why) {
  const char *equals = strchr(text, '=');
  if (equals == NULL) {
    return fail(why, "'%.60s' is not ROLE=TIME, as in wr=20ns", text);
  }
  char *role = format_text("%.*s", (int)(equals - text), text);
  uint32_t pins = lcdv_pins_named(role);
  if (pins == 0) {
    fail(why, "there is no role '%.60s'; the roles are d", role);
    for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
      fail_append(why, " %s", lcdv_pin_name(UINT32_C(1) << bit));
    }
  }
  free(role);
  lcdv_time delay;
  if (pins == 0 || !parse_time(equals + 1, &delay, why)) {
    return false;
  }
  if (delay > LCDV_S) {
    return fail(why, "a delay of %s is over the limit of 1 s", lcdv_time_text(delay).text);
  }
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    if (pins >> bit & 1) {
      ((lcdv_time *)field)[bit] = delay;
    }
  }
  return true;
}

void cli_print_failure(const failure *why) {
  // Editors jump to a message that starts with "file:line:", so that one gets no name in front.
  const char *text = why->message;
  const char *colon = strchr(text, ':');
  size_t digits = colon != NULL ? strspn(colon + 1, "0123456789") : 0;
  bool has_place = digits != 0 && colon[1 + digits] == ':';
  fflush(stdout);
  fprintf(stderr, "%s%s\n", has_place ? "" : "lcdverify: ", text);
}
