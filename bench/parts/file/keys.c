// The keys of [part], [pins] and [geometry]. One table serves reading and printing.
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "bench/parts/file/draft.h"
#include "bench/parts/part_name.h"
#include "bench/parts/part_view.h"
#include "vcd/io/units.h"

enum { LOWEST_SUPPLY_MV = 500, HIGHEST_SUPPLY_MV = 12000, MAX_NAME = 30 };

typedef enum { FORMAT, BASE, NAME, NAMES, TEXT, BUSES, VOLTS, RESET, FLAG, NUMBER } value_type;

typedef struct {
  const char *section;
  const char *name;
  size_t offset; // in lcdv_part
  const char *comment;
  value_type type;
  int min, max; // of a NUMBER
} part_key;

#define AT(field) offsetof(lcdv_part, field)

static const part_key keys[] = {
    {"part", "format", 0, NULL, FORMAT},
    {"part", "base", 0, "the built-in part whose commands this one has", BASE},
    {"part", "id", AT(id), "the name in reports: give your chip its own", NAME},
    {"part", "aliases", 0, NULL, NAMES},
    {"part", "summary", AT(summary), NULL, TEXT},
    {"part", "buses", AT(buses), NULL, BUSES},
    {"part", "vdd_min", AT(vdd_min_mv), NULL, VOLTS},
    {"part", "vdd_max", AT(vdd_max_mv), NULL, VOLTS},
    {"pins", "reset", AT(reset), "none, low, picks-bus or mode-pins", RESET},
    {"pins", "cs", AT(has_cs), "an active-low select", FLAG},
    {"pins", "cs2", AT(has_cs2), "and an active-high one", FLAG},
    {"pins", "command_is_high", AT(command_is_high), "A0 high means a command", FLAG},
    {"pins", "status", AT(has_status), "a status byte can be read", FLAG},
    {"geometry", "segments", AT(geometry.segments), "segment outputs", NUMBER, 1, 256},
    {"geometry", "commons", AT(geometry.commons), "the icon common included", NUMBER, 0, 256},
    {"geometry", "columns", AT(geometry.columns), "of RAM", NUMBER, 1, 256},
    {"geometry", "lines", AT(geometry.lines), "of RAM, without the icon line", NUMBER, 1, 256},
    {"geometry", "duty", AT(geometry.duty), "lines scanned, likewise", NUMBER, 1, 256},
    {"geometry", "first_column", AT(geometry.first_column), "on the first segment", NUMBER, 0, 255},
    {"geometry", "icon", AT(geometry.icon), "an icon line follows the last page", FLAG},
};
_Static_assert(LCDV_COUNT(keys) <= MAX_KEYS, "the draft has a line number for each key");

static const char *const reset_names[] = {[LCDV_RESET_NONE] = "none",
                                          [LCDV_RESET_LOW] = "low",
                                          [LCDV_RESET_PICKS_BUS] = "picks-bus",
                                          [LCDV_RESET_MODE_PINS] = "mode-pins"};

bool is_key_section(const char *section) {
  for (size_t i = 0; i < LCDV_COUNT(keys); i++) {
    if (lcdv_same_name(keys[i].section, section)) {
      return true;
    }
  }
  return false;
}

// Keys above the first heading count as those of [part].
static bool is_in_section(const ini_line *line, const char *section) {
  return lcdv_same_name(line->section[0] != '\0' ? line->section : "part", section);
}

static const ini_line *part_line(part_draft *draft, const char *name) {
  for (size_t i = 0; i < draft->lines.count; i++) {
    const ini_line *line = &draft->lines.items[i];
    if (line->key != NULL && is_in_section(line, "part") && lcdv_same_name(line->key, name)) {
      draft->line = line->number;
      return line;
    }
  }
  return NULL;
}

bool read_base(part_draft *draft, failure *why) {
  const ini_line *format = part_line(draft, "format");
  int64_t version;
  if (format != NULL && !parse_integer(format->value, 1, PART_FILE_FORMAT, &version, why)) {
    return fail(why, "format '%.20s' is unknown: this version of lcdverify reads format %d",
                format->value, PART_FILE_FORMAT);
  }
  draft->line = 1;
  const ini_line *base = part_line(draft, "base");
  if (base == NULL || base->value[0] == '\0') {
    return fail(why, "no base: under [part], name the built-in part whose commands this one has, "
                     "as in `base = s1d15605`");
  }
  draft->base = built_in_part(base->value, why);
  if (draft->base == NULL) {
    return false;
  }
  draft->part = *draft->base;
  snprintf(draft->id, sizeof draft->id, "%s-custom", draft->base->id);
  draft->part.id = draft->id;
  draft->part.aliases = draft->aliases;
  draft->part.summary = "from a part file";
  return true;
}

static bool read_name(char *text, const char **name, failure *why) {
  for (char *letter = text; *letter != '\0'; letter++) {
    *letter = (char)tolower((unsigned char)*letter);
  }
  size_t length = strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789-_.");
  if (text[length] != '\0' || length > MAX_NAME) {
    return fail(why, "'%.60s' is not a name: use up to %d letters, digits and -_.", text, MAX_NAME);
  }
  *name = text;
  return true;
}

static bool read_aliases(part_draft *draft, char *text, failure *why) {
  size_t count = 0;
  for (char *word; (word = strtok_r(text, " ,", &text)) != NULL; count++) {
    if (count == MAX_ALIASES) {
      return fail(why, "a part has at most %d", MAX_ALIASES);
    }
    if (!read_name(word, &draft->aliases[count], why)) {
      return false;
    }
  }
  return true;
}

bool read_bus(const char *name, unsigned *buses, failure *why) {
  lcdv_bus bus;
  if (!lcdv_bus_named(name, &bus)) {
    return fail(why, "'%.60s' is not a bus: the buses are %s", name,
                buses_phrase(LCDV_ON_RESET - 1, ", ").text);
  }
  if (*buses & 1U << bus) {
    return fail(why, "the bus %s is named twice", lcdv_bus_name(bus));
  }
  *buses |= 1U << bus;
  return true;
}

static bool read_buses(char *text, unsigned *buses, failure *why) {
  *buses = 0;
  for (char *word; (word = strtok_r(text, " ,", &text)) != NULL;) {
    if (!read_bus(word, buses, why)) {
      return false;
    }
  }
  return *buses != 0 || fail(why, "a part needs at least one bus");
}

bool read_supply(const char *text, int *millivolts, failure *why) {
  if (!parse_volts(text, millivolts, why)) {
    return false;
  }
  return (*millivolts >= LOWEST_SUPPLY_MV && *millivolts <= HIGHEST_SUPPLY_MV) ||
         fail(why, "%s is not a logic supply: expected %s", lcdv_volts_text(*millivolts).text,
              supply_phrase(LOWEST_SUPPLY_MV, HIGHEST_SUPPLY_MV).text);
}

static bool read_reset(const char *text, lcdv_reset_style *style, failure *why) {
  for (*style = 0; *style < LCDV_COUNT(reset_names); ++*style) {
    if (lcdv_same_name(reset_names[*style], text)) {
      return true;
    }
  }
  return fail(why, "'%.60s' is not none, low, picks-bus or mode-pins", text);
}

static bool read_flag(const char *text, bool *flag, failure *why) {
  static const char *const words[] = {"no", "yes", "false", "true", "off", "on", "0", "1"};
  for (size_t i = 0; i < LCDV_COUNT(words); i++) {
    if (lcdv_same_name(words[i], text)) {
      *flag = i % 2;
      return true;
    }
  }
  return fail(why, "'%.60s' is neither yes nor no", text);
}

static bool read_number(const part_key *key, const char *text, int *number, failure *why) {
  int64_t value;
  if (!parse_integer(text, key->min, key->max, &value, why)) {
    return false;
  }
  *number = (int)value;
  return true;
}

static bool read_value(part_draft *draft, const part_key *key, char *text, failure *why) {
  void *field = (char *)&draft->part + key->offset;
  if (text[0] == '\0' && key->type != NAMES) {
    return fail(why, "the value is missing");
  }
  switch (key->type) {
  case NAME:
    return read_name(text, field, why);
  case NAMES:
    return read_aliases(draft, text, why);
  case TEXT:
    *(const char **)field = text;
    return true;
  case BUSES:
    return read_buses(text, field, why);
  case VOLTS:
    return read_supply(text, field, why);
  case RESET:
    return read_reset(text, field, why);
  case FLAG:
    return read_flag(text, field, why);
  case NUMBER:
    return read_number(key, text, field, why);
  default:
    return true; // read_base() has taken these
  }
}

static bool refuse_key(const ini_line *line, failure *why) {
  fail(why, "unknown key '%.60s': the keys here are", line->key);
  for (size_t i = 0; i < LCDV_COUNT(keys); i++) {
    if (is_in_section(line, keys[i].section)) {
      fail_append(why, " %s", keys[i].name);
    }
  }
  return false;
}

bool read_key(part_draft *draft, const ini_line *line, failure *why) {
  for (size_t i = 0; i < LCDV_COUNT(keys); i++) {
    const part_key *key = &keys[i];
    if (!lcdv_same_name(key->name, line->key)) {
      continue;
    }
    if (!is_in_section(line, key->section)) {
      return fail(why, "%s belongs under [%s]", key->name, key->section);
    }
    if (draft->key_lines[i] != 0) {
      return fail(why, "%s was already given on line %" PRIu64, key->name, draft->key_lines[i]);
    }
    draft->key_lines[i] = line->number;
    return read_value(draft, key, line->value, why) || fail_prefix(why, "%s: ", key->name);
  }
  return refuse_key(line, why);
}

void blame_keys(part_draft *draft, const char *names) {
  draft->line = 1;
  for (size_t length; (length = strcspn(names, " ")) > 0; names += length + (names[length] != 0)) {
    for (size_t i = 0; i < LCDV_COUNT(keys); i++) {
      bool is_named = strncmp(keys[i].name, names, length) == 0 && keys[i].name[length] == '\0';
      if (is_named && draft->key_lines[i] > draft->line) {
        draft->line = draft->key_lines[i];
      }
    }
  }
}

static phrase value_phrase(const part_key *key, const lcdv_part *part, const lcdv_part *base) {
  const void *field = (const char *)part + key->offset;
  phrase out = {""};
  const char *word = NULL;
  switch (key->type) {
  case NAMES:
    return aliases_phrase(part, " ");
  case BUSES:
    return buses_phrase(part->buses, " ");
  case VOLTS:
    return supply_phrase(*(const int *)field, *(const int *)field);
  case FORMAT:
  case NUMBER:
    snprintf(out.text, sizeof out.text, "%d",
             key->type == FORMAT ? PART_FILE_FORMAT : *(const int *)field);
    return out;
  case BASE:
    word = base->id;
    break;
  case RESET:
    word = reset_names[part->reset];
    break;
  case FLAG:
    word = *(const bool *)field ? "yes" : "no";
    break;
  default:
    word = *(const char *const *)field;
  }
  snprintf(out.text, sizeof out.text, "%s", word);
  return out;
}

bool check_section_is_as_base(part_draft *draft, const char *section, failure *why) {
  for (size_t i = 0; i < LCDV_COUNT(keys); i++) {
    phrase fixed = value_phrase(&keys[i], draft->base, draft->base);
    if (strcmp(keys[i].section, section) == 0 &&
        strcmp(value_phrase(&keys[i], &draft->part, draft->base).text, fixed.text) != 0) {
      draft->line = draft->key_lines[i];
      return fail(why, "%s must stay %s with the base %s: only page-addressed parts can change it",
                  keys[i].name, fixed.text, draft->base->id);
    }
  }
  return true;
}

void print_keys(FILE *out, const lcdv_part *part, const lcdv_part *base) {
  enum { COMMENT_COLUMN = 24 };
  for (const part_key *key = keys; key < keys + LCDV_COUNT(keys); key++) {
    if (key == keys || strcmp(key->section, key[-1].section) != 0) {
      fprintf(out, "\n[%s]\n", key->section);
    }
    phrase value = value_phrase(key, part, base);
    if (value.text[0] == '\0') {
      continue;
    }
    int width = fprintf(out, "%s = %s", key->name, value.text);
    if (key->comment != NULL) {
      fprintf(out, "%*s # %s", width < COMMENT_COLUMN ? COMMENT_COLUMN - width : 0, "",
              key->comment);
    }
    fputc('\n', out);
  }
}
