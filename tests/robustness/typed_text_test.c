// Random text whose meaning is known beforehand must read as just that.
#include <criterion/criterion.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "bench/stimulus/stimulus.h"
#include "bench/text/escape.h"
#include "tests/robustness/support/dice.h"
#include "vcd/io/text_file.h"
#include "vcd/io/units.h"

static failure why;

// ---- Stimulus -----------------------------------------------------------------------------------

// Each function types some statements, and writes to `meant` what they send, unrolled. A data byte
// comes with the count that a spi3 length command would announce for it.
typedef struct {
  dice dice;
  FILE *typed;
} typist;

static void type_word(typist *self, const char *word) {
  static const char *const gaps[] = {" ", "\t", "  ", " \t", "\u00A0"};
  for (; *word != '\0'; word++) {
    fputc(*word >= 'a' && one_in(&self->dice, 3) ? *word - 'a' + 'A' : *word, self->typed);
  }
  fputs(ONE_OF(&self->dice, gaps), self->typed);
}

static void end_line(typist *self) {
  static const char *const ends[] = {"\n", "\r\n", "\r", " # \"end\n", "\n\n\t", "#\r\n  "};
  fputs(ONE_OF(&self->dice, ends), self->typed);
}

static void type_bytes(typist *self, FILE *meant) {
  static const char *const words[] = {"cmd", "data", "read"};
  static const char *const forms[] = {"%02X", "%x", "0x%02x", "0X%X", "%02Xh", "0%02xH"};
  const char *word = ONE_OF(&self->dice, words);
  type_word(self, word);
  uint8_t bytes[4 * 700];
  size_t count = 0;
  for (int64_t runs = 1 + roll(&self->dice, 4); runs > 0; runs--) {
    unsigned byte = (unsigned)roll(&self->dice, one_in(&self->dice, 2) ? 2 : 256);
    size_t times = 1 + (size_t)roll(&self->dice, one_in(&self->dice, 4) ? 700 : 2);
    fprintf(self->typed, ONE_OF(&self->dice, forms), byte);
    fprintf(self->typed, times > 1 ? "*%zu" : "", times);
    type_word(self, one_in(&self->dice, 2) ? "," : "");
    memset(bytes + count, (int)byte, times);
    count += times;
  }
  for (size_t i = 0; i < count; i++) {
    size_t left = *word == 'd' ? count - i : 0;
    fprintf(meant, "%c%02X/%zu ", *word, bytes[i], left < 256 ? left : 256);
  }
}

static void type_statements(typist *self, int depth, FILE *meant);

static void type_block(typist *self, int depth, FILE *meant) {
  bool is_repeat = one_in(&self->dice, 2);
  int64_t times = roll(&self->dice, is_repeat ? 4 : 2);
  type_word(self, is_repeat ? "repeat" : "on");
  if (is_repeat) {
    fprintf(self->typed, "%" PRId64, times);
  } else {
    type_word(self, times == 1 ? "spi, 8080" : "6800");
  }
  end_line(self);
  text_buffer body;
  type_statements(self, depth + 1, text_buffer_open(&body));
  char *once = text_buffer_take(&body);
  for (; times > 0; times--) {
    fputs(once, meant);
  }
  free(once);
  type_word(self, "end");
}

static void type_statements(typist *self, int depth, FILE *meant) {
  for (int64_t count = depth == 0 ? 5 : roll(&self->dice, 4); count > 0; count--) {
    if (depth < 4 && one_in(&self->dice, 2)) {
      type_block(self, depth, meant);
    } else {
      type_bytes(self, meant);
    }
    end_line(self);
  }
}

static char *played(const char *text, int seed) {
  stimulus script;
  stimulus_options options = {.chip = {.controller = "s1d15605", .bus = "8080"}};
  cr_assert(stimulus_parse("typed", text, strlen(text), &options, &script, &why), "seed %d: %s",
            seed, why.message);
  text_buffer sent;
  FILE *out = text_buffer_open(&sent);
  program_cursor cursor = {0};
  for (const step *next; program_next(script.steps, &cursor, &next, &why) && next != NULL;) {
    if (next->kind == STEP_READ) {
      fprintf(out, "r%02X/0 ", next->expected.value);
    }
    for (int i = 0; next->kind == STEP_WRITE && i < next->write.count; i++) {
      bool is_data = next->access == LCDV_DATA_WRITE;
      int left = is_data ? next->write.left - i : 0;
      fprintf(out, "%c%02X/%d ", is_data ? 'd' : 'c', next->write.bytes[i],
              left < 256 ? left : 256);
    }
  }
  stimulus_free(&script);
  return text_buffer_take(&sent);
}

Test(typed_text, any_nest_of_blocks_and_runs_in_any_spelling_sends_what_it_says) {
  for (int seed = 1; seed <= seed_count(300); seed++) {
    text_buffer typed;
    text_buffer meant;
    typist user = {dice_of(seed), text_buffer_open(&typed)};
    type_statements(&user, 0, text_buffer_open(&meant));
    char *text = text_buffer_take(&typed);
    char *expected = text_buffer_take(&meant);
    char *sent = played(text, seed);
    cr_assert(strcmp(sent, expected) == 0, "seed %d:\n%s", seed, text);
    free(text);
    free(expected);
    free(sent);
  }
}

Test(typed_text, a_run_fits_inside_the_deepest_nest_of_loops) {
  text_buffer typed;
  FILE *out = text_buffer_open(&typed);
  for (int i = 0; i <= 2 * PROGRAM_MAX_DEPTH; i++) {
    fputs(i < PROGRAM_MAX_DEPTH   ? "repeat 1\n"
          : i > PROGRAM_MAX_DEPTH ? "end\n"
                                  : "read 5*2\n",
          out);
  }
  char *text = text_buffer_take(&typed);
  char *sent = played(text, 0);
  cr_assert_str_eq(sent, "r05/0 r05/0 ");
  free(text);
  free(sent);
}

// ---- Times --------------------------------------------------------------------------------------

Test(typed_text, any_time_in_any_unit_reads_to_the_picosecond_or_is_over_the_limit) {
  static const struct {
    const char *name;
    int digits;
    uint64_t size;
  } units[] = {{"ps", 0, 1},       {"NS", 3, LCDV_NS}, {" us", 6, LCDV_US}, {"\u00B5s", 6, LCDV_US},
               {"ms", 9, LCDV_MS}, {"\tS", 12, LCDV_S}};
  for (int seed = 1; seed <= seed_count(20000); seed++) {
    dice chance = dice_of(seed);
    uint64_t meant = (uint64_t)roll(&chance, INT64_C(1) << 32) << 31;
    meant = (meant | (uint64_t)roll(&chance, INT64_C(1) << 31)) >> roll(&chance, 63);
    size_t unit = (size_t)roll(&chance, LCDV_COUNT(units));
    char text[64]; // the closing zero keeps a comma from looking like a mark of thousands
    snprintf(text, sizeof text, "%" PRIu64 "%c%0*" PRIu64 "0%s", meant / units[unit].size,
             one_in(&chance, 2) ? '.' : ',', units[unit].digits, meant % units[unit].size,
             units[unit].name);
    lcdv_time time = -1;
    bool is_read = parse_time(text, &time, &why);
    if (meant <= LCDV_TIME_MAX ? !is_read || (uint64_t)time != meant : is_read) {
      cr_assert_fail("%s read as %" PRId64 " ps", text, time);
    }
  }
}

// ---- Lines --------------------------------------------------------------------------------------

typedef struct {
  dice dice;
  const char *bytes;
  size_t left;
} trickle;

static long read_trickle(void *context, void *buffer, size_t size, failure *unused) {
  (void)unused;
  trickle *self = context;
  size_t count = 1 + (size_t)roll(&self->dice, 7);
  count = count < size ? count : size;
  count = count < self->left ? count : self->left;
  memcpy(buffer, self->bytes, count);
  self->bytes += count;
  self->left -= count;
  return (long)count;
}

Test(typed_text, lines_do_not_depend_on_how_a_pipe_divides_them) {
  static const char narrow[] = "\uFEFFa\r\n\r\n\u00B5\U0001F600\rb\n\rc";
  static const uint16_t wide[] = u"\uFEFFa\r\n\r\n\u00B5\U0001F600\rb\n\rc";
  static const char *const lines[] = {"a", "", "\u00B5\U0001F600", "b", "", "c", NULL};
  for (int seed = 1; seed <= seed_count(400); seed++) {
    trickle source = seed % 2 == 0 ? (trickle){dice_of(seed), narrow, sizeof narrow - 1}
                                   : (trickle){dice_of(seed), (const char *)wide, sizeof wide - 2};
    text_file *file = text_open_source(read_trickle, &source, "pipe");
    for (size_t i = 0; i < LCDV_COUNT(lines); i++) {
      char *line;
      if (!text_read_line(file, &line, &why) ||
          (line == NULL || lines[i] == NULL ? line != lines[i] : strcmp(line, lines[i]) != 0)) {
        cr_assert_fail("seed %d, line %zu", seed, i + 1);
      }
    }
    text_close(file);
  }
}
