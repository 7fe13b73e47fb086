// One row of an AC table in a part file: `tCCLW = active-width write min 60 ns`.
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "bench/parts/file/draft.h"
#include "bench/parts/part_view.h"
#include "vcd/io/text_file.h"
#include "vcd/io/units.h"

enum {
  PARALLEL = LCDV_ON_8080 | LCDV_ON_6800 | LCDV_ON_6800_4BIT,
  SERIAL = LCDV_ON_SPI | LCDV_ON_SPI3,
  ANY_BUS = PARALLEL | SERIAL | LCDV_ON_STREAM,
};
enum { MINIMUM = 1, MAXIMUM = 2, SIGNED = 4 };
enum { WRITES = 1 << LCDV_WRITING, READS = 1 << LCDV_READING };
enum { MAX_SYMBOL = 24 };

typedef struct {
  const char *name;
  unsigned buses;      // the tables that may hold it
  unsigned limits;     // those that mean something
  unsigned directions; // those that a parallel table may name
} quantity_word;

static const quantity_word quantities[] = {
    [LCDV_CYCLE] = {"cycle", ANY_BUS, MINIMUM, WRITES | READS},
    [LCDV_ACTIVE_WIDTH] = {"active-width", ANY_BUS, MINIMUM, WRITES | READS},
    [LCDV_IDLE_WIDTH] = {"idle-width", ANY_BUS, MINIMUM, WRITES | READS},
    [LCDV_BOTH_WIDTHS] = {"both-widths", ANY_BUS, MINIMUM, WRITES | READS},
    [LCDV_ADDRESS_SETUP] = {"address-setup", PARALLEL | SERIAL, MINIMUM, WRITES | READS},
    [LCDV_ADDRESS_HOLD] = {"address-hold", PARALLEL | SERIAL, MINIMUM, WRITES | READS},
    [LCDV_DATA_SETUP] = {"data-setup", ANY_BUS, MINIMUM, WRITES},
    [LCDV_DATA_HOLD] = {"data-hold", ANY_BUS, MINIMUM, WRITES},
    [LCDV_SELECT_SETUP] = {"select-setup", SERIAL, MINIMUM},
    [LCDV_SELECT_HOLD] = {"select-hold", SERIAL, MINIMUM},
    [LCDV_SELECT_WIDTH] = {"select-width", SERIAL, MINIMUM},
    [LCDV_DESELECT_WIDTH] = {"deselect-width", SERIAL, MINIMUM},
    [LCDV_CLOCK_TO_LATCH] = {"clock-to-latch", LCDV_ON_STREAM, MINIMUM},
    [LCDV_LATCH_TO_CLOCK] = {"latch-to-clock", LCDV_ON_STREAM, MINIMUM},
    [LCDV_LATCH_HIGH] = {"latch-high", LCDV_ON_STREAM, MINIMUM},
    [LCDV_LATCH_LOW] = {"latch-low", LCDV_ON_STREAM, MINIMUM},
    [LCDV_FRAME_SETUP] = {"frame-setup", LCDV_ON_STREAM, MINIMUM},
    [LCDV_FRAME_HOLD] = {"frame-hold", LCDV_ON_STREAM, MINIMUM},
    [LCDV_ENABLE_SETUP] = {"enable-setup", LCDV_ON_STREAM, MINIMUM},
    [LCDV_POLARITY_SKEW] = {"polarity-skew", LCDV_ON_STREAM, MINIMUM | MAXIMUM | SIGNED},
    [LCDV_RESET_WIDTH] = {"reset-width", LCDV_ON_RESET, MINIMUM},
    [LCDV_RESET_TIME] = {"reset-time", LCDV_ON_RESET, MINIMUM | MAXIMUM},
    [LCDV_ACCESS_TIME] = {"access-time", PARALLEL, MAXIMUM, READS},
    [LCDV_OUTPUT_HOLD] = {"output-hold", PARALLEL, MINIMUM | MAXIMUM, READS},
    [LCDV_LISTED_ONLY] = {"listed", ANY_BUS | LCDV_ON_RESET, MINIMUM | MAXIMUM | SIGNED},
};

static const char *const direction_names[] = {[LCDV_WRITING] = "write", [LCDV_READING] = "read"};

// A reset table may name buses too, but holds only the rows of the reset pin.
static unsigned kind_of_table(unsigned buses) {
  return buses & LCDV_ON_RESET ? LCDV_ON_RESET : buses;
}

static const lcdv_ac_row *row_of_base(const lcdv_part *base, unsigned buses, const char *symbol) {
  for (size_t i = 0; i < base->ac->table_count; i++) {
    const lcdv_ac_table *table = &base->ac->tables[i];
    for (size_t k = 0; k < table->row_count; k++) {
      if (kind_of_table(table->buses) & buses && lcdv_same_name(table->rows[k].symbol, symbol)) {
        return &table->rows[k];
      }
    }
  }
  return NULL;
}

static bool starts_with_word(const char *text, const char *word) {
  size_t length = strlen(word);
  return strncasecmp(text, word, length) == 0 && !isalpha((unsigned char)text[length]);
}

// Steps over `word` if the text starts with it.
static bool take_word(char **text, const char *word) {
  if (!starts_with_word(*text, word)) {
    return false;
  }
  *text += strlen(word);
  *text += **text == ',' && (*text)[1] == ' ';
  *text += **text == ' ';
  return true;
}

static bool take_quantity(char **text, lcdv_quantity *quantity) {
  for (lcdv_quantity each = 0; each < LCDV_COUNT(quantities); each++) {
    if (take_word(text, quantities[each].name)) {
      *quantity = each;
      return true;
    }
  }
  return false;
}

static bool refuse_quantity(unsigned buses, const char *problem, failure *why) {
  fail(why, "%s; a table for %s takes", problem, buses_phrase(buses, " and ").text);
  for (size_t i = 0; i < LCDV_COUNT(quantities); i++) {
    if ((quantities[i].buses & buses) == buses) {
      fail_append(why, " %s", quantities[i].name);
    }
  }
  return false;
}

static bool starts_limits(const char *text) {
  return !isalpha((unsigned char)*text) || starts_with_word(text, "min") ||
         starts_with_word(text, "max");
}

// The words before the limits. A symbol of the base needs none.
static bool read_meaning(char **text, unsigned buses, const lcdv_ac_row *known, lcdv_ac_row *row,
                         failure *why) {
  if (take_quantity(text, &row->quantity)) {
    row->direction = take_word(text, direction_names[LCDV_WRITING])   ? LCDV_WRITING
                     : take_word(text, direction_names[LCDV_READING]) ? LCDV_READING
                                                                      : LCDV_EITHER_WAY;
  } else if (known != NULL && starts_limits(*text)) {
    row->quantity = known->quantity;
    row->direction = known->direction;
    row->label = known->label;
  } else {
    return refuse_quantity(buses, "say first what it limits", why);
  }
  const quantity_word *quantity = &quantities[row->quantity];
  if ((quantity->buses & buses) != buses) {
    return refuse_quantity(buses, "that quantity does not belong here", why);
  }
  unsigned directions = buses & ~(unsigned)PARALLEL ? 0 : quantity->directions;
  return row->direction == LCDV_EITHER_WAY || directions & 1U << row->direction ||
         fail(why, "%s has no separate %s value on %s", quantity->name,
              direction_names[row->direction], buses_phrase(buses, " and ").text);
}

static bool read_limit(char *text, const quantity_word *quantity, unsigned which, lcdv_time *time,
                       failure *why) {
  if (!(quantity->limits & which)) {
    return fail(why, "%s takes no %s", quantity->name, which == MINIMUM ? "min" : "max");
  }
  text = text_trim(text);
  size_t length = strlen(text);
  if (length > 0 && text[length - 1] == ',') {
    text[length - 1] = '\0';
  }
  if (!(quantity->limits & SIGNED ? parse_signed_time : parse_time)(text, time, why)) {
    return false;
  }
  return (*time <= LCDV_S && *time >= -LCDV_S) ||
         fail(why, "%s is over the limit of 1 s", lcdv_time_text(*time).text);
}

// `min TIME`, `max TIME`, both, or a bare time where only one of them can be meant.
static bool read_limits(char *text, lcdv_ac_row *row, failure *why) {
  const quantity_word *quantity = &quantities[row->quantity];
  char *max = strcasestr(text, "max");
  if (max != NULL) {
    *max = '\0';
    if (!read_limit(max + strlen("max"), quantity, MAXIMUM, &row->max, why)) {
      return false;
    }
  }
  if (take_word(&text, "min")) {
    return read_limit(text, quantity, MINIMUM, &row->min, why);
  }
  if (max != NULL) {
    return text[0] == '\0' || fail(why, "expected `min TIME` or nothing before max");
  }
  if (quantity->limits == MINIMUM) {
    return read_limit(text, quantity, MINIMUM, &row->min, why);
  }
  if (quantity->limits == MAXIMUM || row->quantity == LCDV_RESET_TIME) {
    return read_limit(text, quantity, MAXIMUM, &row->max, why);
  }
  return fail(why, "%s needs `min TIME`, `max TIME` or both", quantity->name);
}

static bool check_limits(const lcdv_ac_row *row, failure *why) {
  bool has_both = row->min != LCDV_NO_LIMIT && row->max != LCDV_NO_LIMIT;
  if (has_both && row->min > row->max) {
    return fail(why, "min %s is above max %s", lcdv_time_text(row->min).text,
                lcdv_time_text(row->max).text);
  }
  return row->quantity != LCDV_POLARITY_SKEW || (has_both && row->min <= 0 && row->max >= 0) ||
         fail(why, "polarity-skew needs a window around 0, as in `min -300 ns max 300 ns`");
}

static bool is_symbol(const char *text) {
  size_t length = 0;
  while (isalnum((unsigned char)text[length]) || text[length] == '_') {
    length++;
  }
  return isalpha((unsigned char)text[0]) && text[length] == '\0' && length <= MAX_SYMBOL;
}

bool read_ac_row(const lcdv_part *base, unsigned buses, const ini_line *line, lcdv_ac_row *row,
                 failure *why) {
  if (!is_symbol(line->key)) {
    return fail(why, "'%.60s' is not a symbol: use up to %d letters, digits and _, as in tPW80_W",
                line->key, MAX_SYMBOL);
  }
  buses = kind_of_table(buses);
  const lcdv_ac_row *known = row_of_base(base, buses, line->key);
  // The base's spelling keeps a rule's name the same in whatever letter case the file has it.
  *row = (lcdv_ac_row){.symbol = known != NULL ? known->symbol : line->key,
                       .min = LCDV_NO_LIMIT,
                       .max = LCDV_NO_LIMIT};
  char *text = line->value;
  return (read_meaning(&text, buses, known, row, why) && read_limits(text, row, why) &&
          check_limits(row, why)) ||
         fail_prefix(why, "%s: ", row->symbol);
}

void print_ac_row(FILE *out, const lcdv_ac_row *row) {
  char meaning[32];
  snprintf(meaning, sizeof meaning, "%s %s", quantities[row->quantity].name,
           row->direction != LCDV_EITHER_WAY ? direction_names[row->direction] : "");
  fprintf(out, "%-7s = %-19s", row->symbol, meaning);
  if (row->min != LCDV_NO_LIMIT) {
    fprintf(out, " min %s", lcdv_time_text(row->min).text);
  }
  if (row->max != LCDV_NO_LIMIT) {
    fprintf(out, " max %s", lcdv_time_text(row->max).text);
  }
  fputc('\n', out);
  if (row->label != NULL) {
    fprintf(out, "%s.label = %s\n", row->symbol, row->label);
  }
  if (row->inferred != NULL) {
    fprintf(out, "%s.inferred = %s\n", row->symbol, row->inferred);
  }
}
