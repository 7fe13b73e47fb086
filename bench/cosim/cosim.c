#include "bench/cosim/cosim.h"

#include <string.h>

#include "bench/cosim/expectations.h"
#include "bench/cosim/host.h"

lcdv_display_setup cosim_display_setup(const stimulus *script, const cosim_setup *setup) {
  lcdv_display_setup display = {
      .board = script->board, .wired = setup->master != NULL ? link_wired_pins(&script->board) : 0};
  memcpy(display.skew, setup->skew, sizeof display.skew);
  return display;
}

static bool play_expectation(host *bus, session *reports, const step *next, failure *why) {
  lcdv_origin origin = bus->link.origin;
  if (reports == NULL && (next->kind == STEP_EXPECT_FINDING || next->kind == STEP_EXPECT_FRAME)) {
    return fail(why, "%s:%u: this expectation needs a report", origin.file, origin.line);
  }
  if (next->kind == STEP_EXPECT_FINDING) {
    session_expect_finding(reports, next->named.text, origin);
    return true;
  }
  host_settle(bus);
  if (bus->link.is_hung) {
    return true;
  }
  if (next->kind == STEP_EXPECT_FRAME) {
    return session_expect_picture(reports, next->named.text, bus->link.now, origin, why);
  }
  check_expectation(
      &(expectation_place){bus->link.setup.display, bus->chips, bus->link.now, origin}, next);
  return true;
}

static bool play_step(host *bus, session *reports, const step *next, failure *why) {
  switch (next->kind) {
  case STEP_WRITE:
    for (unsigned i = 0; i < next->write.count; i++) {
      host_write(bus, next->access, next->write.bytes[i], next->write.left - i);
    }
    break;
  case STEP_NIBBLE:
    host_write_nibble(bus, next->access, next->write.bytes[0]);
    break;
  case STEP_READ:
    host_read(bus, next->access, next->expected);
    break;
  case STEP_INTERRUPT:
    host_interrupt(bus, next->access, next->interrupt.byte, next->interrupt.clocks);
    break;
  case STEP_WAIT:
    host_wait(bus, next->amount);
    break;
  case STEP_STALL:
    link_stall(&bus->link, (uint64_t)next->amount);
    break;
  case STEP_RESET:
  case STEP_RESET_PULSE:
    host_reset(bus, next->kind == STEP_RESET);
    break;
  case STEP_POWER_ON:
    host_power_on(bus);
    break;
  case STEP_CHIPS:
    bus->chips = (unsigned)next->amount;
    break;
  case STEP_BUSY:
    bus->policy = (busy_policy)next->amount;
    break;
  default:
    return play_expectation(bus, reports, next, why);
  }
  return true;
}

static bool play_all(host *bus, const stimulus *script, session *reports, failure *why) {
  program_cursor cursor = {0};
  const step *next;
  if (!script->has_own_start) {
    host_reset(bus, true);
  }
  while (!bus->link.is_hung) {
    if (!program_next(script->steps, &cursor, &next, why)) {
      return false;
    }
    if (next == NULL) {
      break;
    }
    bus->link.origin = program_origin(script->steps, next);
    if (!play_step(bus, reports, next, why)) {
      return false;
    }
    if (bus->link.now > LCDV_TIME_MAX) {
      return fail(why, "%s:%u: the run passes the limit of 26 days of simulated time",
                  bus->link.origin.file, bus->link.origin.line);
    }
  }
  host_compare(bus);
  return true;
}

bool cosim_play(const stimulus *script, const cosim_setup *setup, lcdv_display *display,
                session *reports, lcdv_time *end, failure *why) {
  link_setup link = {.master = setup->master,
                     .plan = &setup->plan,
                     .clock_hz = setup->clock_hz,
                     .display = display,
                     .recorder = setup->recorder,
                     .scores = scoreboard_open(display)};
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    link.longest_skew = lcdv_later(link.longest_skew, setup->skew[bit]);
  }
  host bus;
  host_open(&bus, &link);
  bool ok = play_all(&bus, script, reports, why);
  *end = bus.link.now;
  scoreboard_close(link.scores);
  return ok;
}
