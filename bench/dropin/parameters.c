#include "bench/dropin/parameters.h"

#include <string.h>

#include "bench/dut/texts.h"
#include "vcd/io/text_file.h"

static const cli_option wiring_list[] = {{"skew", "ROLE=TIME", "", cli_skew, 0}};
static const cli_group wiring_group = {"Wiring", wiring_list, LCDV_COUNT(wiring_list)};

static const cli_section sections[] = {
    {&chip_option_group, offsetof(dropin_options, chip)},
    {&module_option_group, offsetof(dropin_options, module)},
    {&session_option_group, offsetof(dropin_options, session)},
    {&report_option_group, offsetof(dropin_options, report)},
    {&wiring_group, offsetof(dropin_options, skew)},
};

// Named after the command whose --help explains these options.
static const cli_command syntax = {
    .name = "dut", .sections = sections, .section_count = LCDV_COUNT(sections)};

// Words are separated by spaces, unless single quotes hold them together.
static void add_words(text_list *words, const char *text) {
  while (*(text += strspn(text, " \t")) != '\0') {
    bool quoted = *text == '\'';
    size_t length = strcspn(text += quoted, quoted ? "'" : " \t");
    list_add(words, TEXT("%.*s", (int)length, text));
    text += length + (text[length] != '\0');
  }
}

static void add_if_given(text_list *words, const char *option, const char *value) {
  value = text_trim(TEXT("%s", value));
  if (*value != '\0') {
    list_add(words, TEXT("--%s=%s", option, value));
  }
}

static bool parse(const dropin_setup *setup, dropin_options *options, failure *why) {
  text_list words = {0};
  add_if_given(&words, "controller", setup->part);
  add_if_given(&words, "bus", setup->bus);
  add_if_given(&words, "vdd", setup->vdd != 0 ? TEXT("%.3f", setup->vdd) : "");
  add_if_given(&words, "frame", setup->frame);
  add_if_given(&words, "expect", setup->expect);
  add_words(&words, setup->options);
  const char **operands = lasting(allocate((words.count + 1) * sizeof *operands));
  size_t count;
  return cli_parse(&syntax, (cli_list){words.items, words.count}, options, operands, &count, why) &&
         (count == 0 || fail(why, "'%.60s' in Options is not an option", operands[0]));
}

bool dropin_read_parameters(const dropin_setup *setup, dropin_options *options,
                            lcdv_display_setup *display, failure *why) {
  if (!parse(setup, options, why)) {
    return false;
  }
  if (options->chip.controller == NULL && options->chip.part_file == NULL) {
    return fail(why, "name the chip with the parameter Part, as in .Part(\"hd44780\")");
  }
  const lcdv_part *part = choose_part(&options->chip, why);
  if (part == NULL) {
    return false;
  }
  lcdv_bus bus = default_bus(part);
  if ((options->chip.bus != NULL && !choose_bus(part, options->chip.bus, &bus, why)) ||
      !choose_board(part, bus, options->chip.vdd_mv, &options->module, &display->board, why)) {
    return false;
  }
  int lines = __builtin_popcount(lcdv_bus_data_lines(bus));
  if (lines != 0 && lines != setup->data_bits) {
    return fail(why, "d_io has %d bits and the bus %d: give .Bus(\"%s\"), in just those letters",
                setup->data_bits, lines, lcdv_bus_name(bus));
  }
  display->wired =
      lcdv_part_pins(part, bus, display->board.chips) & ~(uint32_t)(LCDV_SR1 | LCDV_SR2);
  memcpy(display->skew, options->skew, sizeof display->skew);
  return true;
}
