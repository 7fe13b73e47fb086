// Driving a display, at byte level and at pin level.
#include "c_model/api/handle.h"

#define SAME_PIN(name) _Static_assert((int)LCDVERIFY_PIN_##name == (int)LCDV_##name, #name)
SAME_PIN(D);
SAME_PIN(A0);
SAME_PIN(CS);
SAME_PIN(CS2);
SAME_PIN(RES);
SAME_PIN(WR);
SAME_PIN(RD);
SAME_PIN(E);
SAME_PIN(RW);
SAME_PIN(SCL);
SAME_PIN(SI);
SAME_PIN(CS_B);
SAME_PIN(E_B);
SAME_PIN(XSCL);
SAME_PIN(LP);
SAME_PIN(YD);
SAME_PIN(FR);
SAME_PIN(DOFF);
SAME_PIN(SHL);
SAME_PIN(EIO);
SAME_PIN(SR1);
SAME_PIN(SR2);

static const lcdv_rule time_backwards = {"time-backwards", LCDV_PROTOCOL, LCDV_ERROR,
                                         "pins were set at a time that had passed"};
static const lcdv_rule no_transfer = {"no-transfer", LCDV_PROTOCOL, LCDV_ERROR,
                                      "nothing reached the chip"};

static const lcdv_board *board_of(const lcdverify_display *display) {
  return lcdv_display_board(display->core);
}

lcdverify_time lcdverify_now(const lcdverify_display *display) {
  return display->now;
}

static void move_to(lcdverify_display *display, lcdv_time time) {
  display->now = lcdv_later(display->now, lcdv_earlier(time, LCDV_TIME_MAX));
  display->picture_is_current = false;
}

void lcdverify_wait(lcdverify_display *display, lcdverify_time duration) {
  move_to(display, display->now + lcdv_earlier(duration, LCDV_TIME_MAX));
}

void lcdverify_wait_ready(lcdverify_display *display) {
  const lcdv_family *family = board_of(display)->part->family;
  for (int chip = 0; chip < board_of(display)->chips; chip++) {
    if (family->ready_at != NULL && (display->selected >> chip & 1)) {
      move_to(display, family->ready_at(lcdv_display_model(display->core, chip)));
    }
  }
}

void lcdverify_select(lcdverify_display *display, unsigned chips) {
  display->selected = chips & (board_of(display)->chips == 2 ? 3U : 1U);
}

void lcdverify_reset(lcdverify_display *display) {
  const lcdv_board *board = board_of(display);
  if (!display->finished && board->part->reset != LCDV_RESET_NONE) {
    lcdverify_wait(display, lcdv_timing_required(&board->timing, LCDV_RESET_WIDTH, LCDV_WRITING));
    lcdv_display_reset(display->core, display->now);
    lcdverify_wait(display, lcdv_timing_required(&board->timing, LCDV_RESET_TIME, LCDV_WRITING));
  }
}

static lcdv_time cycle_time(const lcdv_board *board, lcdv_access access) {
  lcdv_time period = lcdv_timing_required(&board->timing, LCDV_CYCLE,
                                          lcdv_is_read(access) ? LCDV_READING : LCDV_WRITING);
  // Even where nothing is printed time must pass, or a busy poll would never end.
  return (period > 0 ? period : LCDV_US) * (lcdv_bus_is_serial(board->bus) ? 8 : 1);
}

static lcdv_byte strobe(lcdverify_display *display, lcdv_access access, lcdv_byte byte) {
  const lcdv_board *board = board_of(display);
  lcdv_cycle cycle = {.access = access, .byte = byte, .start = display->now};
  lcdverify_wait(display, cycle_time(board, access));
  cycle.time = display->now;
  lcdv_byte answer = {0};
  for (int chip = board->chips - 1; chip >= 0 && !display->finished; chip--) {
    if (display->selected >> chip & 1) {
      answer = lcdv_display_cycle(display->core, chip, &cycle);
    }
  }
  return answer;
}

static bool has_four_bits(const lcdverify_display *display) {
  return board_of(display)->bus == LCDV_BUS_6800_4BIT;
}

void lcdverify_write_nibble(lcdverify_display *display, int is_data, uint8_t nibble) {
  if (has_four_bits(display)) {
    strobe(display, is_data ? LCDV_DATA_WRITE : LCDV_COMMAND,
           (lcdv_byte){(uint8_t)(nibble << 4), 0xF0});
  }
}

static void write_byte(lcdverify_display *display, bool is_data, uint8_t byte) {
  if (has_four_bits(display)) {
    lcdverify_write_nibble(display, is_data, byte >> 4);
    lcdverify_write_nibble(display, is_data, byte & 0xF);
  } else {
    bool has_a0 = board_of(display)->bus != LCDV_BUS_SPI3;
    strobe(display, is_data && has_a0 ? LCDV_DATA_WRITE : LCDV_COMMAND, lcdv_known(byte));
  }
}

void lcdverify_write_command(lcdverify_display *display, uint8_t byte) {
  write_byte(display, false, byte);
}

void lcdverify_write_data(lcdverify_display *display, uint8_t byte) {
  write_byte(display, true, byte);
}

uint8_t lcdverify_read_nibble(lcdverify_display *display, int is_data) {
  lcdv_access access = is_data ? LCDV_DATA_READ : LCDV_STATUS_READ;
  return has_four_bits(display) ? strobe(display, access, (lcdv_byte){0}).value >> 4 : 0;
}

static uint8_t read_byte(lcdverify_display *display, lcdv_access access, uint8_t *known) {
  static const lcdv_rule no_reads = {"write-only-bus", LCDV_PROTOCOL, LCDV_ERROR,
                                     "a read on a bus that has none"};
  lcdv_bus bus = board_of(display)->bus;
  lcdv_byte byte = {0};
  if (lcdv_bus_is_serial(bus) || bus == LCDV_BUS_STREAM) {
    lcdv_report(lcdv_display_findings(display->core), &no_reads, display->now,
                "nothing can be read over the %s bus", lcdv_bus_name(bus));
  } else {
    byte = strobe(display, access, byte);
  }
  if (has_four_bits(display)) {
    lcdv_byte low = strobe(display, access, (lcdv_byte){0});
    byte.value = (uint8_t)((byte.value & 0xF0) | low.value >> 4);
    byte.known = (uint8_t)((byte.known & 0xF0) | low.known >> 4);
  }
  if (known != NULL) {
    *known = byte.known;
  }
  return byte.value;
}

uint8_t lcdverify_read_status(lcdverify_display *display, uint8_t *known) {
  return read_byte(display, LCDV_STATUS_READ, known);
}

uint8_t lcdverify_read_data(lcdverify_display *display, uint8_t *known) {
  return read_byte(display, LCDV_DATA_READ, known);
}

void lcdverify_set_pins(lcdverify_display *display, lcdverify_time time, uint32_t levels,
                        uint32_t floating, uint32_t unknown) {
  if (display->finished) {
    return;
  }
  if (time < display->now) {
    lcdv_report(lcdv_display_findings(display->core), &time_backwards, display->now,
                "lcdverify_set_pins() was given a time before the display's own, %s",
                lcdv_time_text(display->now).text);
  }
  move_to(display, time);
  unknown = (unknown | floating) & LCDV_ALL_PINS;
  lcdv_display_pins(display->core,
                    &(lcdv_pin_event){display->now, levels & LCDV_ALL_PINS & ~unknown, unknown,
                                      floating & LCDV_ALL_PINS});
}

uint8_t lcdverify_get_bus(lcdverify_display *display, lcdverify_time time, uint8_t *lines,
                          lcdverify_time *until) {
  lcdv_drive drive = {.until = LCDV_NEVER};
  if (!display->finished) {
    move_to(display, time);
    drive = lcdv_display_drive(display->core, display->now);
  }
  if (lines != NULL) {
    *lines = drive.lines;
  }
  if (until != NULL) {
    *until = drive.until == LCDV_NEVER ? LCDVERIFY_NEVER : drive.until;
  }
  return drive.level & drive.lines;
}

uint64_t lcdverify_finish(lcdverify_display *display) {
  if (!display->finished) {
    display->finished = true;
    display->picture_is_current = false;
    lcdv_display_finish(display->core, display->now);
    if (lcdv_display_transfers(display->core) == 0) {
      lcdv_report(lcdv_display_findings(display->core), &no_transfer, display->now,
                  "the run ended with no transfer, so nothing was checked");
    }
  }
  return lcdverify_error_count(display);
}
