#include "bench/cli/chip_options.h"

#include "bench/parts/part_file.h"
#include "bench/parts/part_name.h"

static const cli_option chip_option_list[] = {
    {"controller", "PART", "the chip, as lcdverify list names it", cli_text,
     offsetof(chip_options, controller)},
    {"part", "FILE", "your own chip, from a part file", cli_text,
     offsetof(chip_options, part_file)},
    {"bus", "BUS", "8080, 6800, 6800-4bit, spi, spi3 or stream", cli_text,
     offsetof(chip_options, bus)},
    {"vdd", "VOLTS", "the logic supply, which picks the AC table; the slowest by default",
     cli_volts, offsetof(chip_options, vdd_mv)},
};

const cli_group chip_option_group = {"Chip", chip_option_list, LCDV_COUNT(chip_option_list)};

const lcdv_part *choose_part(const chip_options *options, failure *why) {
  if (options->part_file != NULL && options->controller != NULL) {
    fail(why, "give --controller or --part, not both");
    return NULL;
  }
  if (options->part_file != NULL) {
    return part_file_read(options->part_file, why);
  }
  if (options->controller == NULL) {
    fail(why, "no chip is named: give --controller PART (lcdverify list shows them)");
    return NULL;
  }
  return built_in_part(options->controller, why);
}

bool choose_bus(const lcdv_part *part, const char *name, lcdv_bus *bus, failure *why) {
  if (lcdv_bus_named(name, bus) && (part->buses >> *bus & 1)) {
    return true;
  }
  fail(why, "%s has no bus '%.60s'; it has", part->id, name);
  const char *joint = " ";
  for (lcdv_bus each = 0; each < LCDV_BUS_COUNT; each++) {
    if (part->buses >> each & 1) {
      fail_append(why, "%s%s", joint, lcdv_bus_name(each));
      joint = ", ";
    }
  }
  return false;
}

lcdv_bus default_bus(const lcdv_part *part) {
  return (lcdv_bus)__builtin_ctz(part->buses);
}

bool choose_timing(const lcdv_part *part, lcdv_bus bus, int vdd_mv, lcdv_timing *timing,
                   failure *why) {
  if (vdd_mv == 0 || (part->vdd_min_mv <= vdd_mv && vdd_mv <= part->vdd_max_mv)) {
    *timing = lcdv_timing_for(part, bus, vdd_mv);
    return true;
  }
  fail(why, "%s does not run at %s; it takes %s to %s", part->id, lcdv_volts_text(vdd_mv).text,
       lcdv_volts_text(part->vdd_min_mv).text, lcdv_volts_text(part->vdd_max_mv).text);
  const char *joint = ", with timing for ";
  for (size_t i = 0; part->ac != NULL && i < part->ac->table_count; i++) {
    const lcdv_ac_table *table = &part->ac->tables[i];
    if ((table->buses >> bus & 1) && !(table->buses & LCDV_ON_RESET)) {
      fail_append(why, "%s%s", joint, lcdv_grade_text(table).text);
      joint = ", ";
    }
  }
  return false;
}
