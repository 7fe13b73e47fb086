#include "vcd/read/vcd/words.h"

#include <stdlib.h>

#include "vcd/read/limits.h"

// A block that stays in the second-level cache, behind room for the longest word carried over.
enum { BLOCK = 128 * 1024, CAPACITY = TRACE_MAX_WORD + BLOCK };

static char *block_of(const vcd_words *words) {
  return words->storage + WORDS_MARGIN;
}

void words_open(vcd_words *words, trace_input *input) {
  *words = (vcd_words){.input = input, .storage = allocate(CAPACITY + 2 * WORDS_MARGIN)};
  words->next = words->limit = words->end = block_of(words);
}

void words_close(vcd_words *words) {
  free(words->storage);
}

static uint64_t count_lines(const char *text, const char *end) {
  typedef signed char lanes __attribute__((vector_size(16)));
  enum { STRIDE = 4 * sizeof(lanes), ROUNDS = 31 }; // no lane counts past 127
  uint64_t count = 0;
  while (end - text >= ROUNDS * STRIDE) {
    lanes sums = {0};
    for (int round = 0; round < ROUNDS; round++, text += STRIDE) {
      lanes bytes[4];
      memcpy(bytes, text, sizeof bytes);
      sums -= ((bytes[0] == '\n') + (bytes[1] == '\n')) + ((bytes[2] == '\n') + (bytes[3] == '\n'));
    }
    for (size_t lane = 0; lane < sizeof sums; lane++) {
      count += (uint8_t)sums[lane];
    }
  }
  for (; text < end; text++) {
    count += *text == '\n';
  }
  return count;
}

uint64_t words_line_of(const vcd_words *words, const char *place) {
  return words->lines_before + count_lines(block_of(words), place) + 1;
}

bool words_locate(const vcd_words *words, const char *place, failure *why) {
  return fail_prefix(why, "%s:%llu: ", words->input->name,
                     (unsigned long long)words_line_of(words, place));
}

bool words_refill(vcd_words *words, failure *why) {
  char *block = block_of(words);
  size_t kept = (size_t)(words->end - words->next);
  uint64_t lines = count_lines(block, words->next);
  words->line_length = lines ? 0 : words->line_length + (size_t)(words->next - block);
  if (kept > TRACE_MAX_WORD || words->line_length > TRACE_MAX_VCD_LINE) {
    fail(why, "the line is too long: the limit is %d MiB for a word and %d MiB for a line",
         TRACE_MAX_WORD >> 20, TRACE_MAX_VCD_LINE >> 20);
    return words_locate(words, words->next, why);
  }
  words->lines_before += lines;
  memmove(block, words->next, kept);
  long count = byte_source_read(words->input->source, block + kept, BLOCK, why);
  if (count < 0) {
    return false;
  }
  words->at_end = count == 0;
  words->next = block;
  words->end = block + kept + count;
  *words->end = '\n';
  for (words->limit = words->end; words->limit > block && !is_blank(words->limit[-1]);) {
    words->limit--;
  }
  return true;
}

void words_accept_last(vcd_words *words) {
  words->limit = words->end;
}

bool words_next(vcd_words *words, vcd_word *word, failure *why) {
  for (;;) {
    while (words->next < words->limit && is_blank(*words->next)) {
      words->next++;
    }
    if (words->next < words->limit || (words->at_end && words->next < words->end)) {
      *word = word_at(words->next);
      words->next += word->length;
      return true;
    }
    if (words->at_end) {
      *word = (vcd_word){NULL, 0};
      return true;
    }
    if (!words_refill(words, why)) {
      return false;
    }
  }
}

lcdv_text word_text(vcd_word word) {
  lcdv_text shown = {{0}};
  for (size_t i = 0; i < word.length && i < sizeof shown.text - 1; i++) {
    shown.text[i] = (char)(word.text[i] > ' ' && word.text[i] < 0x7F ? word.text[i] : '?');
  }
  return shown;
}
