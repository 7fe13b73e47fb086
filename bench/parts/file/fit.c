// Refuses a part that could not exist, or that its base's commands could not drive.
#include "bench/parts/file/draft.h"
#include "bench/parts/part_view.h"

// Fails on the line of the last of `keys` that the file gives.
#define REFUSE(keys, ...) (blame_keys(draft, keys), fail(why, __VA_ARGS__))

enum { LINES_PER_PAGE = 8, LOW_COLUMN_VALUES = 16 };

static const lcdv_command *command_of(const lcdv_part *part, unsigned opcode) {
  for (size_t i = 0; i < part->command_count; i++) {
    if ((opcode & part->commands[i].mask) == part->commands[i].value) {
      return &part->commands[i];
    }
  }
  return NULL;
}

// How many different values the commands with this purpose can carry.
static int values_for(const lcdv_part *part, lcdv_purpose purpose) {
  int count = 0;
  for (unsigned opcode = 0; opcode <= UINT8_MAX; opcode++) {
    const lcdv_command *command = command_of(part, opcode);
    if (command != NULL && command->purpose == purpose) {
      count += command->operands > 0 ? UINT8_MAX + 1 : 1;
    }
  }
  return count;
}

static int page_count(const lcdv_geometry *geometry) {
  return geometry->lines / LINES_PER_PAGE + geometry->icon;
}

static bool check_addresses(part_draft *draft, failure *why) {
  const lcdv_part *base = draft->base;
  const lcdv_geometry *geometry = &draft->part.geometry;
  int columns = values_for(base, LCDV_FOR_COLUMN) +
                values_for(base, LCDV_FOR_COLUMN_HIGH) * LOW_COLUMN_VALUES;
  // A real chip may have a few columns that only counting up reaches.
  if (geometry->columns > columns && geometry->columns > base->geometry.columns) {
    return REFUSE("columns", "the commands of %s address %d columns, not %d", base->id, columns,
                  geometry->columns);
  }
  int pages = values_for(base, LCDV_FOR_PAGE);
  if (page_count(geometry) > pages) {
    return REFUSE("lines icon", "the commands of %s address %d pages, and these lines need %d",
                  base->id, pages, page_count(geometry));
  }
  return true;
}

static bool check_geometry(part_draft *draft, failure *why) {
  const lcdv_geometry *geometry = &draft->part.geometry;
  if (geometry->lines % LINES_PER_PAGE != 0) {
    return REFUSE("lines", "%d lines are not whole pages of 8; an icon line is `icon = yes`",
                  geometry->lines);
  }
  if (geometry->first_column + geometry->segments > geometry->columns) {
    return REFUSE("segments first_column columns",
                  "%d segments from column %d need more than the %d columns of RAM",
                  geometry->segments, geometry->first_column, geometry->columns);
  }
  if (geometry->duty > geometry->lines) {
    return REFUSE("duty lines", "a duty of %d needs more than the %d lines of RAM", geometry->duty,
                  geometry->lines);
  }
  if (geometry->commons > geometry->lines + geometry->icon) {
    return REFUSE("commons lines icon", "%d commons need more than the %d lines of RAM",
                  geometry->commons, geometry->lines + geometry->icon);
  }
  if (geometry->commons == 1 && geometry->icon) {
    return REFUSE("commons icon", "the only common would be the icon's");
  }
  return check_addresses(draft, why);
}

static bool check_pins(part_draft *draft, failure *why) {
  const lcdv_part *part = &draft->part;
  bool has_serial_bus = part->buses & (LCDV_ON_SPI | LCDV_ON_SPI3);
  if (part->has_cs2 && !part->has_cs) {
    return REFUSE("cs cs2", "cs2 is a second select, so it needs `cs = yes`");
  }
  if (part->reset == LCDV_RESET_NONE) {
    return REFUSE("reset", "%s is set up by its reset pin, so it needs one", draft->base->id);
  }
  if (part->reset == LCDV_RESET_PICKS_BUS && has_serial_bus) {
    return REFUSE("reset buses", "`reset = picks-bus` can pick only 8080 or 6800");
  }
  return true;
}

bool check_fit(part_draft *draft, failure *why) {
  const lcdv_part *part = &draft->part;
  if (part->vdd_min_mv > part->vdd_max_mv) {
    return REFUSE("vdd_min vdd_max", "vdd_min, %s, is above vdd_max, %s",
                  lcdv_volts_text(part->vdd_min_mv).text, lcdv_volts_text(part->vdd_max_mv).text);
  }
  // The other buses need commands of their own.
  bool has_pages = lcdv_command_for(part, LCDV_FOR_PAGE) != NULL;
  unsigned buses =
      draft->base->buses | (has_pages ? LCDV_ON_8080 | LCDV_ON_6800 | LCDV_ON_SPI : 0U);
  if (part->buses & ~buses) {
    return REFUSE("buses", "the commands of %s do not work on %s, only on %s", draft->base->id,
                  lcdv_bus_name(first_bus(part->buses & ~buses)), buses_phrase(buses, ", ").text);
  }
  if (has_pages) {
    return check_pins(draft, why) && check_geometry(draft, why);
  }
  return check_section_is_as_base(draft, "pins", why) &&
         check_section_is_as_base(draft, "geometry", why);
}
