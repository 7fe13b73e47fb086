#include "vcd/read/vcd/nets.h"

#include <ctype.h>

#include "vcd/read/vcd/wide_loads.h"

static uint64_t key_of(const watched_net *net) {
  char padded[8] = {0};
  memcpy(padded, net->id, net->id_length < sizeof padded ? net->id_length : sizeof padded);
  return word_key(padded);
}

static watched_net *net_with_id(net_table *table, const char *id) {
  for (size_t i = 0; i < table->count; i++) {
    if (strcmp(table->nets[i].id, id) == 0) {
      return &table->nets[i];
    }
  }
  table->nets[table->count] = (watched_net){.id = id, .id_length = strlen(id)};
  return &table->nets[table->count++];
}

static bool place_nets(net_table *table) {
  memset(table->keys, 0, sizeof table->keys);
  memset(table->slots, 0, sizeof table->slots);
  for (watched_net *net = table->nets; net < table->nets + table->count; net++) {
    uint64_t key = key_of(net);
    size_t slot = net_slot(table->multiplier, key);
    if (slot == 0 || (table->slots[slot] && table->keys[slot] != key)) {
      return false;
    }
    net->same_key = table->slots[slot];
    table->slots[slot] = net;
    table->keys[slot] = key;
  }
  return true;
}

void net_table_build(net_table *table, const vcd_header *header, const pin_wiring *wiring) {
  for (int pin = 0; pin < TRACE_INPUT_COUNT; pin++) {
    if (!(wiring->driven >> pin & 1)) {
      continue;
    }
    watched_net *net = net_with_id(table, header->ids[wiring->sources[pin].signal]);
    int bit = wiring->sources[pin].bit;
    net->pins |= 1U << pin;
    net->bits[pin] = bit;
    for (uint32_t value = 0; bit < 8 && value < LCDV_COUNT(net->levels); value++) {
      net->levels[value] |= (value >> bit & 1) << pin;
    }
  }
  // Even with every pin on a net of its own, two multipliers in five fit.
  do {
    table->multiplier =
        (table->multiplier * UINT64_C(6364136223846793005) + UINT64_C(0x9E3779B97F4A7C15)) | 1;
  } while (!place_nets(table));
}

bool net_apply(const watched_net *net, vcd_word value, lcdv_pin_event *pins) {
  if (value.length == 0) {
    return false;
  }
  // A short value is extended with its first digit, but with 0 where that is 1.
  int extension = tolower((unsigned char)value.text[0]);
  extension = extension == '1' || extension == 'h' ? '0' : extension;
  pins->level &= ~net->pins;
  pins->unknown &= ~net->pins;
  pins->floating &= ~net->pins;
  for (uint32_t left = net->pins; left; left &= left - 1) {
    uint32_t pin = left & -left;
    size_t bit = (size_t)net->bits[__builtin_ctz(pin)];
    int digit =
        bit < value.length ? tolower((unsigned char)value.text[value.length - 1 - bit]) : extension;
    if (digit == '1' || digit == 'h') {
      pins->level |= pin;
    } else if (digit == 'x' || digit == 'z' || digit == 'u' || digit == 'w' || digit == '-') {
      pins->unknown |= pin;
      pins->floating |= digit == 'z' ? pin : 0;
    } else if (digit != '0' && digit != 'l') {
      return false;
    }
  }
  return true;
}
