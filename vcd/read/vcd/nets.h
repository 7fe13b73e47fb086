// The few nets that carry pins, found by identifier in one probe, and what their values mean.
#ifndef VCD_READ_VCD_NETS_H
#define VCD_READ_VCD_NETS_H

#include "vcd/read/vcd/header.h"

typedef struct watched_net {
  const char *id;
  size_t id_length;
  struct watched_net *same_key; // identifiers that differ only after their eighth character
  uint32_t pins;
  int bits[TRACE_INPUT_COUNT]; // the bit that each of those pins follows
  uint32_t levels[256];        // their levels for each small value without X or Z
} watched_net;

enum { NET_SLOT_BITS = 9, NET_SLOTS = 1 << NET_SLOT_BITS };

// No two keys share a slot. Slot 0 belongs to the key of an empty word, which is 0.
typedef struct {
  uint64_t multiplier;
  uint64_t keys[NET_SLOTS];
  watched_net *slots[NET_SLOTS];
  watched_net nets[TRACE_INPUT_COUNT];
  size_t count;
} net_table;

void net_table_build(net_table *table, const vcd_header *header, const pin_wiring *wiring);

static inline size_t net_slot(uint64_t multiplier, uint64_t key) {
  return (size_t)(key * multiplier >> (64 - NET_SLOT_BITS));
}

// Applies a value of any length, in nine-valued logic. False if it has another character.
bool net_apply(const watched_net *net, vcd_word value, lcdv_pin_event *pins);

#endif
