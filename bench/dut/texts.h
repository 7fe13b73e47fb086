// Names, paths and argument lists. One run makes a few hundred, so they are never freed singly:
// everything that these functions return lasts until the program ends.
#ifndef BENCH_DUT_TEXTS_H
#define BENCH_DUT_TEXTS_H

#include "vcd/io/failure.h"

// Takes over a block from allocate() or format_text(), and returns it.
__attribute__((returns_nonnull)) void *lasting(void *block);
#define TEXT(...) ((char *)lasting(format_text(__VA_ARGS__)))

// Returns a lasting array that has room for one more item and a zeroed one after it. `items` is
// NULL or an earlier result, and holds `count` items.
__attribute__((returns_nonnull)) void *with_room(void *items, size_t count, size_t item_size);
#define APPEND(items, count, ...)                                                                  \
  ((items) = with_room(items, count, sizeof(__typeof__(*(items)))),                                \
   (items)[(count)++] = (__VA_ARGS__))

// Starts zeroed. Once it has an item it ends with NULL, as an argv does.
typedef struct {
  const char **items;
  size_t count;
} text_list;

void list_add(text_list *list, const char *text);
void list_add_once(text_list *list, const char *text);
// Adds each of `more` with `prefix` in front of it.
void list_add_each(text_list *list, const char *prefix, text_list more);
void list_add_array(text_list *list, const char *const texts[]);
#define LIST_ADD(list, ...) list_add_array(list, (const char *const[]){__VA_ARGS__, NULL})
const char *list_joined(text_list list, const char *joint);

bool starts_with(const char *text, const char *prefix);
// What lies between the first `before` and the next of the characters in `ends`; NULL if `before`
// is not there.
const char *text_after(const char *text, const char *before, const char *ends);

// Splits "NAME=VALUE" and trims both. `example` is for the failure.
bool split_setting(const char *text, const char *example, const char **name, const char **value,
                   failure *why);

#endif
