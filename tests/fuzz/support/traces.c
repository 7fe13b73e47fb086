#include "tests/fuzz/support/traces.h"

#include <stdlib.h>
#include <string.h>

#include "bench/check/check_trace.h"
#include "vcd/read/trace.h"

static bool mentions(const uint8_t *bytes, size_t size, const char *text) {
  return memmem(bytes, size, text, strlen(text)) != NULL;
}

// FST, zip and gzip are unpacked by other projects' code, and the first by another process.
static bool is_packed(const uint8_t *bytes, size_t size) {
  return size >= 2 && (memcmp(bytes, "\0\0", 2) == 0 || memcmp(bytes, "\xFE\0", 2) == 0 ||
                       memcmp(bytes, "PK", 2) == 0 || memcmp(bytes, "\x1F\x8B", 2) == 0);
}

static pin_wiring wire_first_signals(signal_list signals) {
  pin_wiring wiring = {0};
  for (size_t pin = 0; pin < LCDV_PIN_COUNT && signals.count > 0; pin++) {
    size_t signal = pin % signals.count;
    int width = signals.items[signal].width;
    int round = (int)(pin / signals.count);
    if (round < width) {
      wiring.driven |= UINT32_C(1) << pin;
      wiring.sources[pin] = (signal_bit){signal, round % 2 == 0 ? round : width - round};
    }
  }
  wiring.inverted = wiring.driven & 0x11111111;
  return wiring;
}

static bool read_events(trace *file, uint64_t rate_hz, failure *why) {
  pin_wiring wiring = wire_first_signals(trace_signals(file));
  if (!trace_start(file, &wiring, rate_hz, why)) {
    return false;
  }
  lcdv_time latest = -LCDV_TIME_MAX;
  for (trace_events events = {0}; !events.is_last;) {
    if (!trace_next(file, &events, why)) {
      return false;
    }
    for (const lcdv_pin_event *at = events.items; at < events.items + events.count; at++) {
      require(at->time >= latest && at->time <= LCDV_TIME_MAX, "a time out of order or range");
      require((at->level & at->unknown) == 0 && (at->floating & ~at->unknown) == 0,
              "a pin that is both known and unknown");
      latest = at->time;
    }
  }
  require(trace_facts_of(file)->end >= latest, "an event after the end");
  return true;
}

// A wave of our own names its part. For the others, a pin's name suggests one.
static const char *controller_for(const uint8_t *bytes, size_t size) {
  if (mentions(bytes, size, "controller=")) {
    return NULL;
  }
  if (mentions(bytes, size, "xscl")) {
    return "s1d15700";
  }
  return mentions(bytes, size, "cs") ? "st7565r" : "hd44780";
}

static void check(const char *name, const uint8_t *bytes, size_t size, uint64_t rate_hz) {
  check_options options = {.chip.controller = controller_for(bytes, size),
                           .rate_hz = rate_hz,
                           .initialised = size % 5 == 0};
  choose_outputs(size, &options.session, &options.report);
  options.session.sweep = size % 64 == 1;
  write_input(name, bytes, size);
  failure why = {{0}};
  reporter *reports = reporter_open("check", &options.report, &why);
  require(reports != NULL, "%s", why.message);
  if (check_trace(reports, &options, name, &why)) {
    require(reporter_finish(reports, &why) != EXIT_COULD_NOT_RUN, "%s", why.message);
  } else {
    require(why.message[0] != '\0', "a refusal without a cause");
    reporter_abandon(reports);
  }
}

void fuzz_trace(const char *name, const uint8_t *bytes, size_t size) {
  if (is_packed(bytes, size)) {
    return;
  }
  uint64_t rate_hz = size % 3 == 0 ? 24000000 : 0;
  failure why = {{0}};
  trace *file = trace_open_memory(bytes, size, name, &why);
  bool is_open = file != NULL;
  if (!is_open || !read_events(file, rate_hz, &why)) {
    require_named_refusal(&why, name);
  }
  trace_close(file);
  if (is_open) {
    check(name, bytes, size, rate_hz);
  }
}
