#include "tests/capture/support/host.h"

#include <criterion/criterion.h>

#include "tests/support/files.h"

static host *new_host(uint32_t pins, uint32_t levels, int setup_ns, int strobe_ns, int hold_ns) {
  host *self = keep(calloc(1, sizeof *self));
  self->pins = pins;
  self->events[self->count++].level = levels;
  self->setup = setup_ns * LCDV_NS;
  self->strobe = strobe_ns * LCDV_NS;
  self->hold = hold_ns * LCDV_NS;
  return self;
}

host *host_4bit(void) {
  return new_host(LCDV_A0 | LCDV_E | LCDV_RW | 0xF0, 0, 310, 730, 490);
}

host *host_8080(void) {
  return new_host(LCDV_A0 | LCDV_CS | LCDV_RES | LCDV_WR | LCDV_RD | LCDV_D,
                  LCDV_CS | LCDV_RES | LCDV_WR | LCDV_RD, 130, 290, 170);
}

host *host_serial(void) {
  return new_host(LCDV_A0 | LCDV_CS | LCDV_RES | LCDV_SCL | LCDV_SI, LCDV_CS | LCDV_RES | LCDV_SCL,
                  310, 290, 270);
}

void host_pause(host *self, lcdv_time time) {
  self->now += time;
}

static lcdv_pin_event *event_now(host *self, uint32_t cleared) {
  if (self->events[self->count - 1].time != self->now) {
    cr_assert_lt(self->count, HOST_MAX_EVENTS);
    self->events[self->count] = self->events[self->count - 1];
    self->events[self->count++].time = self->now;
  }
  lcdv_pin_event *event = &self->events[self->count - 1];
  event->level &= ~cleared;
  event->unknown &= ~cleared;
  event->floating &= ~cleared;
  return event;
}

void host_set(host *self, uint32_t pins, uint32_t levels) {
  event_now(self, pins)->level |= levels & pins;
}

void host_unset(host *self, uint32_t pins, char value) {
  lcdv_pin_event *event = event_now(self, pins);
  event->unknown |= pins;
  event->floating |= value == 'z' ? pins : 0;
}

static void pulse(host *self, uint32_t pin, uint32_t active) {
  host_pause(self, self->setup);
  host_set(self, pin, active);
  host_pause(self, self->strobe);
  host_set(self, pin, ~active);
  host_pause(self, self->hold);
}

void host_nibble(host *self, bool is_data, unsigned nibble) {
  host_set(self, LCDV_A0 | 0xF0, (is_data ? LCDV_A0 : 0) | nibble << 4);
  pulse(self, LCDV_E, LCDV_E);
}

static void shift_out(host *self, unsigned byte) {
  host_pause(self, self->setup);
  for (int bit = 7; bit >= 0; bit--) {
    host_set(self, LCDV_SCL | LCDV_SI, byte >> bit & 1 ? LCDV_SI : 0);
    host_pause(self, self->strobe);
    host_set(self, LCDV_SCL, LCDV_SCL);
    host_pause(self, self->hold);
  }
}

void host_byte(host *self, bool is_data, unsigned byte) {
  if (self->pins & LCDV_E) {
    host_nibble(self, is_data, byte >> 4);
    host_nibble(self, is_data, byte & 15);
    host_pause(self, !is_data && byte < 4 ? 2300 * LCDV_US : 61 * LCDV_US);
    return;
  }
  host_set(self, LCDV_A0 | LCDV_CS, is_data ? LCDV_A0 : 0);
  if (self->pins & LCDV_SCL) {
    shift_out(self, byte);
  } else {
    host_set(self, LCDV_D, byte);
    pulse(self, LCDV_WR, 0);
  }
}

void host_commands(host *self, const char *hex) {
  for (char *end = NULL; *hex; hex = end) {
    host_byte(self, false, (unsigned)strtoul(hex, &end, 16));
  }
}

void host_data(host *self, const char *bytes) {
  for (; *bytes; bytes++) {
    host_byte(self, true, (unsigned char)*bytes);
  }
}

void host_read_seeing(host *self, bool is_data, unsigned seen) {
  host_set(self, LCDV_A0, is_data ? LCDV_A0 : 0);
  host_unset(self, LCDV_D, 'z');
  host_pause(self, self->setup);
  host_set(self, LCDV_RD, 0);
  host_pause(self, 100 * LCDV_NS);
  host_set(self, LCDV_D, seen);
  host_pause(self, self->strobe);
  host_set(self, LCDV_RD, LCDV_RD);
  host_pause(self, 30 * LCDV_NS);
  host_unset(self, LCDV_D, 'z');
  host_pause(self, self->hold);
}

void host_start_up(host *self) {
  if (self->pins & LCDV_E) {
    static const int waits_us[] = {45000, 4200, 150, 150};
    for (size_t i = 0; i < LCDV_COUNT(waits_us); i++) {
      host_pause(self, waits_us[i] * LCDV_US);
      host_nibble(self, false, i < 3 ? 3 : 2);
    }
    host_pause(self, 150 * LCDV_US);
    host_commands(self, "28 08 01 06 0C");
    return;
  }
  for (int level = 0; level < 2; level++) {
    host_pause(self, 5 * LCDV_US);
    host_set(self, LCDV_RES & self->pins, level ? LCDV_RES : 0);
  }
  host_pause(self, 5 * LCDV_US);
  host_commands(self, "A2 A0 C0 25 81 20 2F AF B0 10 00");
}

host *host_says_hello(host *self) {
  host_start_up(self);
  host_data(self, "Hello");
  return self;
}

void host_cut_before(host *self, lcdv_time time) {
  size_t first = 0;
  while (first + 1 < self->count && self->events[first + 1].time <= time) {
    first++;
  }
  self->count -= first;
  memmove(self->events, self->events + first, self->count * sizeof *self->events);
  self->events[0].time = time;
}
