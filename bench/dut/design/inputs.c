// Clocks, resets, ties and timed changes.
#include <ctype.h>
#include <string.h>

#include "bench/dut/design/harness.h"
#include "vcd/io/text_file.h"
#include "vcd/io/units.h"

enum { RESET_PERIODS = 8, MAX_BITS = 32 * LINK_INPUT_WORDS };

int harness_add_clock(harness *self, const char *name, const char *frequency, failure *why) {
  uint64_t hertz;
  if (!parse_frequency(frequency, &hertz, why)) {
    return -1;
  }
  if (hertz > LINK_MAX_HERTZ) {
    fail(why, "%s is over the limit of %s", frequency,
         lcdv_frequency_text((double)LINK_MAX_HERTZ).text);
    return -1;
  }
  int clock = 0;
  while (clock < self->clock_count && strcmp(self->clock_names.items[clock], name) != 0) {
    clock++;
  }
  if (clock == LINK_MAX_CLOCKS) {
    fail(why, "a design can have at most %d clocks", LINK_MAX_CLOCKS);
    return -1;
  }
  list_add_once(&self->clock_names, name);
  self->clock_count = (int)self->clock_names.count;
  self->clock_hz[clock] = hertz;
  return clock;
}

// Splits "PORT=VALUE" and finds the port.
static bool input_setting(const harness *self, const char *text, const char *form,
                          port_slice *slice, const char **value, failure *why) {
  const char *name;
  return split_setting(text, form, &name, value, why) &&
         port_slice_named(&self->ports, name, slice, why) &&
         (slice->port->direction != PORT_OUTPUT ||
          fail(why, "%s is an output of the design", slice->port->name));
}

static bool is_one_bit(port_slice slice, failure *why) {
  return slice.count == 1 ||
         fail(why, "%s has %d bits; name one, as in '%s'", port_slice_text(slice), slice.count,
              port_slice_text((port_slice){slice.port, slice.low, 1}));
}

static bool add_clock(harness *self, const char *text, failure *why) {
  port_slice slice;
  const char *frequency;
  if (!input_setting(self, text, "PORT=FREQ, as in clk=50MHz", &slice, &frequency, why) ||
      !is_one_bit(slice, why)) {
    return false;
  }
  int clock = harness_add_clock(self, port_slice_text(slice), frequency, why);
  slice.port->feeds[slice.low] = (feed){FED_BY_CLOCK, clock};
  return clock >= 0;
}

// Keeps the changes in time order; of two at one time, the later option wins.
static bool add_change(harness *self, port_slice slice, int bit, lcdv_time time, bool level,
                       failure *why) {
  feed *source = &slice.port->feeds[slice.low + bit];
  if (source->kind == FED_BY_CLOCK) {
    return fail(why, "%s is already a clock",
                port_slice_text((port_slice){slice.port, slice.low + bit, 1}));
  }
  if (source->kind == FED_BY_NOTHING) {
    if (self->input_count == MAX_BITS) {
      return fail(why, "at most %d input bits can be set", MAX_BITS);
    }
    *source = (feed){FED_BY_INPUT, self->input_count++};
  }
  input_change change = {time, source->index, level};
  APPEND(self->changes, self->change_count, change);
  for (size_t i = self->change_count - 1; i > 0 && self->changes[i - 1].time > time; i--) {
    self->changes[i] = self->changes[i - 1];
    self->changes[i - 1] = change;
  }
  return true;
}

static bool add_reset(harness *self, const char *text, failure *why) {
  port_slice slice;
  const char *level;
  if (!input_setting(self, text, "PORT=LEVEL, as in rst_n=0", &slice, &level, why) ||
      !is_one_bit(slice, why)) {
    return false;
  }
  bool active = strcmp(level, "1") == 0 || lcdv_same_name(level, "high");
  if (!active && strcmp(level, "0") != 0 && !lcdv_same_name(level, "low")) {
    return fail(why, "the active level is 0 or 1, not '%.60s'", level);
  }
  // An asynchronous reset needs an edge, so it starts inactive.
  return add_change(self, slice, 0, BEFORE_TIME_0, !active, why) &&
         add_change(self, slice, 0, 0, active, why) &&
         add_change(self, slice, 0, self->reset_time, !active, why);
}

// bits = bits * base + digit. False if that does not fit.
static bool shift_in(bool bits[], int count, unsigned base, unsigned digit) {
  unsigned carry = digit;
  for (int i = 0; i < count; i++) {
    carry += bits[i] * base;
    bits[i] = carry & 1;
    carry >>= 1;
  }
  return carry == 0;
}

// Moves `*text` past 0x, 0b or a Verilog size and base.
static unsigned take_base(const char **text) {
  const char *at = *text + strspn(*text, "0123456789");
  bool is_verilog = *at == '\'';
  if (!is_verilog && (at != *text + 1 || **text != '0')) {
    return 10;
  }
  int letter = tolower((unsigned char)at[is_verilog]);
  unsigned base = letter == (is_verilog ? 'h' : 'x') ? 16
                  : letter == 'b'                    ? 2
                  : letter == 'o'                    ? 8
                  : letter == 'd' && is_verilog      ? 10
                                                     : 0;
  *text = base != 0 ? at + is_verilog + 1 : *text;
  return base != 0 ? base : 10;
}

static bool parse_bits(const char *text, bool bits[], int count, failure *why) {
  size_t length = strlen(text);
  bool is_string = length >= 2 && text[0] == '"' && text[length - 1] == '"';
  const char *digits = is_string ? TEXT("%.*s", (int)length - 2, text + 1) : text;
  unsigned base = is_string ? 256 : take_base(&digits);
  bool sound = is_string || isxdigit((unsigned char)*digits);
  bool fits = true;
  for (; *digits != '\0' && sound; digits++) {
    int letter = (unsigned char)*digits;
    if (is_string || letter != '_') {
      int digit = is_string ? letter : isdigit(letter) ? letter - '0' : tolower(letter) - 'a' + 10;
      sound = (is_string || isxdigit(letter)) && (unsigned)digit < base;
      fits &= shift_in(bits, count, base, (unsigned)digit);
    }
  }
  if (!sound) {
    return fail(why, "'%.60s' is not a value such as 1, 200, 0xC8, 8'b1010 or \"text\"", text);
  }
  return fits || fail(why, "%.60s does not fit in %d bit%s", text, count, count == 1 ? "" : "s");
}

static bool add_setting(harness *self, const char *text, failure *why) {
  port_slice slice;
  const char *value;
  if (!input_setting(self, text, "PORT=VALUE or PORT=VALUE@TIME", &slice, &value, why)) {
    return false;
  }
  lcdv_time time = BEFORE_TIME_0;
  const char *at = strrchr(value, '@');
  if (at != NULL && strchr(at, '"') == NULL) {
    if (!parse_time(at + 1, &time, why)) {
      return false;
    }
    value = text_trim(TEXT("%.*s", (int)(at - value), value));
  }
  bool *bits = lasting(allocate((size_t)slice.count));
  bool sound = parse_bits(value, bits, slice.count, why);
  for (int bit = 0; bit < slice.count && sound; bit++) {
    sound = add_change(self, slice, bit, time, bits[bit], why);
  }
  return sound;
}

static bool add_each(harness *self, const char *option, text_list texts,
                     bool (*add)(harness *, const char *, failure *), failure *why) {
  for (size_t i = 0; i < texts.count; i++) {
    if (!add(self, texts.items[i], why)) {
      return fail_prefix(why, "--%s %s", option, texts.items[i]);
    }
  }
  return true;
}

bool harness_wire_inputs(harness *self, const wiring_options *options, failure *why) {
  if (!add_each(self, "clock", options->clocks, add_clock, why)) {
    return false;
  }
  if (options->resets.count != 0) {
    lcdv_time usual = self->clock_count == 0 ? LCDV_US : 0;
    for (int i = 0; i < self->clock_count; i++) {
      usual = lcdv_later(usual, RESET_PERIODS * LCDV_S / (lcdv_time)self->clock_hz[i]);
    }
    self->reset_time = options->reset_time != 0 ? options->reset_time : usual;
  }
  // Resets come last, so that one bit of a vector that --set ties can still be a reset.
  return add_each(self, "set", options->settings, add_setting, why) &&
         add_each(self, "reset", options->resets, add_reset, why);
}

text_list harness_open_inputs(const harness *self) {
  text_list open = {0};
  for (size_t i = 0; i < self->ports.count; i++) {
    design_port *port = &self->ports.items[i];
    if (port->direction != PORT_INPUT) {
      continue;
    }
    if (port->type == PORT_OTHER) {
      list_add(&open, port->name);
    }
    for (int low = 0; low < port->width; low++) {
      port_slice slice = {port, low, 0};
      for (; low < port->width && port->feeds[low].kind == FED_BY_NOTHING; low++) {
        slice.count++;
      }
      if (slice.count != 0) {
        list_add(&open, port_slice_text(slice));
      }
    }
  }
  return open;
}
