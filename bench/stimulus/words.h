// The words of one stimulus line. Each function takes from the front of the line, changing it.
#ifndef BENCH_STIMULUS_WORDS_H
#define BENCH_STIMULUS_WORDS_H

#include "vcd/io/failure.h"

typedef struct {
  char *rest;
} words;

// Cuts the comment, and turns no-break spaces and curly quotes into plain ones.
words words_of(char *line);

// The next word, or NULL. Spaces and commas separate words.
char *words_word(words *self);
bool words_are_left(words *self);
// Takes the next word only if it is this one, in any letter case.
bool words_take(words *self, const char *word);
// Everything that is left, as one value; without its double quotes, if it has them.
char *words_rest(words *self);
// Fails if anything is left.
bool words_end(words *self, failure *why);

// `what` names the missing or wrong item in a failure.
bool words_integer(words *self, const char *what, int min, int max, int *value, failure *why);
bool words_byte(words *self, const char *what, uint8_t *value, failure *why);
// A file name: a word, or anything in double quotes.
bool words_file(words *self, const char **name, failure *why);

// Text in double quotes. A \xNN escape comes out as TEXT_RAW_CODE plus that code.
enum { TEXT_RAW_CODE = 1 << 24, WORDS_MAX_TEXT = 1024 };
bool words_text(words *self, uint32_t characters[WORDS_MAX_TEXT], size_t *count, failure *why);

// One byte of a list: hex, with `?` for any nibble, and perhaps `*COUNT`.
bool parse_byte_run(const char *word, lcdv_byte *byte, int *count, failure *why);

enum { WORDS_MAX_BYTES = 1 << 20 }; // in one statement

#endif
