// The list of signals that a reader builds from a header, within the limits.
#ifndef VCD_READ_SIGNAL_TABLE_H
#define VCD_READ_SIGNAL_TABLE_H

#include "vcd/io/failure.h"
#include "vcd/read/signals.h"

typedef struct name_block name_block;

// Zero is an empty table.
typedef struct {
  trace_signal *items;
  size_t count, capacity;
  name_block *blocks;
  size_t name_bytes;
} signal_table;

// `name` may end in a range, "db[7:4]"; its first `scope_length` characters are its scopes. The
// signal starts as a net of its own.
bool signal_table_add(signal_table *table, const char *name, size_t scope_length, int width,
                      failure *why);
// A copy that lasts as long as the table, or NULL past the limit.
const char *signal_table_keep(signal_table *table, const char *text, size_t length, failure *why);
void signal_table_free(signal_table *table);

#endif
