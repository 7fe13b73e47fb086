// A host that bit-bangs a display, written apart from the product's own bus master.
#ifndef TESTS_CAPTURE_SUPPORT_HOST_H
#define TESTS_CAPTURE_SUPPORT_HOST_H

#include "c_model/pins.h"

enum { HOST_MAX_EVENTS = 8192 };

typedef struct {
  uint32_t pins; // that are wired
  lcdv_pin_event events[HOST_MAX_EVENTS];
  size_t count;
  lcdv_time now;
  lcdv_time setup, strobe, hold; // the phases of one transfer, or of one serial bit
} host;

// Each meets the slowest grade of the part named, and lasts until the test ends.
host *host_4bit(void);   // hd44780
host *host_8080(void);   // s1d15605 at 3.3 V, as is the next
host *host_serial(void); // selected from its first byte on

void host_pause(host *self, lcdv_time time);
void host_set(host *self, uint32_t pins, uint32_t levels);
// `value` is 'x' or 'z'.
void host_unset(host *self, uint32_t pins, char value);

void host_nibble(host *self, bool is_data, unsigned nibble);
// On the 4-bit bus, a byte is followed by the longest wait that it needs.
void host_byte(host *self, bool is_data, unsigned byte);
void host_commands(host *self, const char *hex);
void host_data(host *self, const char *bytes);
// An 8080 read during which the wire shows `seen`.
void host_read_seeing(host *self, bool is_data, unsigned seen);

// The datasheet's start-up sequence, with the display switched on.
void host_start_up(host *self);
// host_start_up, then "Hello".
host *host_says_hello(host *self);
// Drops what came before `time`, as a capture that starts late does.
void host_cut_before(host *self, lcdv_time time);

#endif
