#include "vcd/read/signal_table.h"

#include <stdlib.h>
#include <string.h>

#include "vcd/read/limits.h"

enum { BLOCK_SIZE = 8 * TRACE_MAX_NAME };

struct name_block {
  name_block *previous;
  size_t used;
  char text[BLOCK_SIZE];
};

const char *signal_table_keep(signal_table *table, const char *text, size_t length, failure *why) {
  table->name_bytes += length + 1;
  if (length > TRACE_MAX_NAME) {
    fail(why, "a name is longer than the limit of %d characters", TRACE_MAX_NAME);
    return NULL;
  }
  if (table->name_bytes > TRACE_MAX_NAME_BYTES) {
    fail(why, "the signals' names exceed the limit of %d MiB; dump fewer signals",
         TRACE_MAX_NAME_BYTES >> 20);
    return NULL;
  }
  if (!table->blocks || table->blocks->used + length >= BLOCK_SIZE) {
    name_block *block = allocate(sizeof *block);
    block->previous = table->blocks;
    table->blocks = block;
  }
  char *copy = table->blocks->text + table->blocks->used;
  *(char *)mempcpy(copy, text, length) = '\0';
  table->blocks->used += length + 1;
  return copy;
}

// Returns the length of the name without its range. Brackets that do not span the signal's width
// are part of the name, as in a memory's word mem[3].
static size_t split_range(const char *name, trace_signal *signal) {
  const char *open = strrchr(name + signal->scope_length, '[');
  if (!open || open == name + signal->scope_length) {
    return strlen(name);
  }
  char *end = NULL;
  long left = strtol(open + 1, &end, 10);
  long right = *end == ':' ? strtol(end + 1, &end, 10) : left;
  if (end == open + 1 || strcmp(end, "]") != 0 || left != (int)left || right != (int)right ||
      labs(left - right) + 1 != signal->width) {
    return strlen(name);
  }
  signal->has_range = true;
  signal->left = (int)left;
  signal->right = (int)right;
  return (size_t)(open - name);
}

bool signal_table_add(signal_table *table, const char *name, size_t scope_length, int width,
                      failure *why) {
  if (table->count == TRACE_MAX_SIGNALS) {
    return fail(why, "there are more signals than the limit of %d; dump fewer", TRACE_MAX_SIGNALS);
  }
  trace_signal signal = {.scope_length = scope_length, .width = width};
  signal.net = (uint32_t)table->count;
  signal.name = signal_table_keep(table, name, split_range(name, &signal), why);
  if (!signal.name) {
    return false;
  }
  if (table->count == table->capacity) {
    table->capacity = table->capacity ? 2 * table->capacity : 64;
    table->items = reallocate(table->items, table->capacity * sizeof signal);
  }
  table->items[table->count++] = signal;
  return true;
}

void signal_table_free(signal_table *table) {
  while (table->blocks) {
    name_block *previous = table->blocks->previous;
    free(table->blocks);
    table->blocks = previous;
  }
  free(table->items);
}
