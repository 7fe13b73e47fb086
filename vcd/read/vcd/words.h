// A VCD file as words between white space, a block at a time.
#ifndef VCD_READ_VCD_WORDS_H
#define VCD_READ_VCD_WORDS_H

#include <string.h>

#include "vcd/read/reader.h"

// This many bytes before and after a block may be read, so that scanning can go by wide loads.
enum { WORDS_MARGIN = 80 };

typedef struct {
  trace_input *input;
  char *storage;
  const char *next;  // where scanning goes on: at a word's start, or in white space
  const char *limit; // words before this are whole
  char *end;         // of what has been read
  bool at_end;       // nothing more follows the block
  uint64_t lines_before;
  size_t line_length; // since the last block that had a line ending
} vcd_words;

typedef struct {
  const char *text; // NULL at the end of the file
  size_t length;
} vcd_word;

void words_open(vcd_words *words, trace_input *input);
void words_close(vcd_words *words);

// Keeps what lies from `next` on, and reads more behind it. A last word that no white space follows
// stays beyond `limit`, since it may have been cut.
bool words_refill(vcd_words *words, failure *why);
// Counts such a last word as whole.
void words_accept_last(vcd_words *words);

// The word lasts until the next call.
bool words_next(vcd_words *words, vcd_word *word, failure *why);

uint64_t words_line_of(const vcd_words *words, const char *place);
// Puts "file:line: " in front of the message, and returns false.
bool words_locate(const vcd_words *words, const char *place, failure *why);

static inline bool is_blank(char letter) {
  return (unsigned char)letter <= ' ';
}

static inline vcd_word word_at(const char *text) {
  size_t length = 0;
  while (!is_blank(text[length])) {
    length++;
  }
  return (vcd_word){text, length};
}

static inline bool word_is(vcd_word word, const char *text) {
  return word.text && word.length == strlen(text) && memcmp(word.text, text, word.length) == 0;
}

// The start of a word, safe to print.
lcdv_text word_text(vcd_word word);

#endif
