#include "bench/dut/testbench.h"

// How often the bench looks up from the simulation, in periods of the fastest clock. Simulated
// time decides, so that every simulator stops at the same instant.
enum { CLOCKS_PER_LOOK = 65536, CLOCKS_PER_LOOK_FOR_PICTURE = 1024 };

static void apply_inputs(testbench *self, lcdv_time time) {
  const harness *board = self->board;
  link_orders *orders = &self->link.setup.orders;
  for (; self->next_change < board->change_count && board->changes[self->next_change].time <= time;
       self->next_change++) {
    const input_change *change = &board->changes[self->next_change];
    uint32_t bit = UINT32_C(1) << change->input % 32;
    uint32_t *word = &orders->inputs[change->input / 32];
    *word = change->level ? *word | bit : *word & ~bit;
    orders->changed = true;
  }
}

static void order_drive(testbench *self, lcdv_time time) {
  link_orders *orders = &self->link.setup.orders;
  shared_bus_refresh(&self->bus, self->display, time);
  lcdv_drive drive = self->bus.drive;
  uint32_t lines = drive.lines;
  uint32_t level = (drive.level ^ self->board->inverted) & lines;
  if (self->board->data == DATA_SPLIT) { // the pad reads whoever drives it
    level |= (self->pins.level ^ self->board->inverted) & ~self->pins.unknown & ~lines & LCDV_D;
    lines = 0;
  }
  orders->changed |= lines != orders->chip_lines || level != orders->chip_level;
  orders->chip_lines = (uint8_t)lines;
  orders->chip_level = (uint8_t)level;
  orders->wake = lcdv_earlier(self->next_duty, drive.until);
}

static void apply_enable(const harness *board, const link_watch *watch, lcdv_pin_event *pins) {
  uint32_t lines = board->driven & LCDV_D;
  uint32_t doubtful = (uint32_t)(watch->unknown >> LINK_WATCH_ENABLE) & lines;
  uint32_t high = (uint32_t)(watch->level >> LINK_WATCH_ENABLE);
  uint32_t off = (board->enable_is_low ? high : ~high) & lines & ~doubtful;
  pins->unknown |= off | doubtful;
  pins->floating |= off;
  pins->level &= ~pins->unknown;
}

static void on_pins(sim_link *link, int64_t time, const link_watch *watch) {
  testbench *self = (testbench *)link;
  const harness *board = self->board;
  lcdv_pin_event pins = {.time = time,
                         .unknown = (uint32_t)watch->unknown & board->driven,
                         .floating = (uint32_t)watch->floating & board->driven};
  pins.level = (((uint32_t)watch->level ^ board->inverted) & board->driven & ~pins.unknown) |
               board->tied_high;
  if (board->has_enable) {
    apply_enable(board, watch, &pins);
  } else if (board->data == DATA_SHARED) {
    shared_bus_isolate_host(&self->bus, &pins,
                            shared_bus_clashes(&self->bus, &pins) & board->driven);
  } else if (board->data == DATA_SPLIT) {
    // A port that can let go speaks for itself. Any other is taken to have a transceiver behind it.
    self->data_has_floated |= (pins.floating & LCDV_D) != 0;
    if (!self->data_has_floated) {
      shared_bus_isolate_host(&self->bus, &pins, 0);
    }
  }
  if (self->has_pins && pins.level == self->pins.level && pins.unknown == self->pins.unknown &&
      pins.floating == self->pins.floating) {
    return;
  }
  self->pins = pins;
  self->has_pins = true;
  self->seen_high |= pins.level;
  self->seen_low |= ~(pins.level | pins.unknown);
  lcdv_display_pins(self->display, &pins);
  if (link->setup.answers) {
    order_drive(self, time);
  }
}

static stop_reason reason_to_stop(testbench *self, lcdv_time time) {
  uint64_t transfers = lcdv_display_transfers(self->display);
  bool has_news = transfers != self->transfers_at_last_look;
  self->transfers_at_last_look = transfers;
  if (self->limits.until_expected && has_news && session_shows_expected(self->report)) {
    return PICTURE_APPEARED;
  }
  if (self->limits.until_idle != 0 && transfers != 0 &&
      time - lcdv_display_last_transfer_time(self->display) >= self->limits.until_idle) {
    return BUS_IS_IDLE;
  }
  return time >= self->limits.duration ? TIME_IS_UP : STILL_RUNNING;
}

static lcdv_time next_duty(const testbench *self, lcdv_time time) {
  lcdv_time next = lcdv_earlier(self->limits.duration, time + self->look_interval);
  if (self->next_change < self->board->change_count) {
    next = lcdv_earlier(next, self->board->changes[self->next_change].time);
  }
  if (self->limits.until_idle != 0) {
    bool has_begun = lcdv_display_transfers(self->display) != 0;
    lcdv_time since = has_begun ? lcdv_display_last_transfer_time(self->display) : time;
    next = lcdv_earlier(next, since + self->limits.until_idle);
  }
  return next;
}

static void show_progress(testbench *self, lcdv_time time) {
  if (time == 0) { // not before, since the build does not count
    self->meter = progress_start(self->meter.label);
    self->meter.logs = true;
  }
  progress_show(&self->meter, (double)time / (double)self->limits.duration, time,
                self->transfers_at_last_look);
}

static void on_wake(sim_link *link, int64_t time) {
  testbench *self = (testbench *)link;
  if (time >= self->next_duty) {
    lcdv_display_drive(self->display, time); // delivers the edges that skew has held back
    self->stopped = reason_to_stop(self, time);
    link->setup.orders.stop = self->stopped != STILL_RUNNING;
    apply_inputs(self, time);
    self->next_duty = link->setup.orders.wake = next_duty(self, time);
    show_progress(self, time);
  }
  if (link->setup.answers) {
    order_drive(self, time);
  }
}

void testbench_start(testbench *self, const harness *board, const duration_options *limits,
                     const session_setup *setup, session *report) {
  *self = (testbench){.link = {.setup = {.clock_count = board->clock_count,
                                         .input_count = board->input_count,
                                         .control_pins = board->driven & ~(uint32_t)LCDV_D,
                                         .answers = board->data != DATA_WRITE_ONLY},
                               .on_wake = on_wake,
                               .on_pins = on_pins,
                               .wave = setup->guest_wave.path},
                      .board = board,
                      .limits = *limits,
                      .expects_picture = setup->options->expect != NULL,
                      .report = report,
                      .display = session_display(report),
                      .bus = shared_bus_for(&setup->display),
                      .meter = {.label = setup->input}};
  uint64_t fastest_hz = 1000000;
  for (int i = 0; i < board->clock_count; i++) {
    self->link.setup.clock_hz[i] = board->clock_hz[i];
    fastest_hz = board->clock_hz[i] > fastest_hz ? board->clock_hz[i] : fastest_hz;
  }
  self->look_interval = (limits->until_expected ? CLOCKS_PER_LOOK_FOR_PICTURE : CLOCKS_PER_LOOK) *
                        LCDV_S / (lcdv_time)fastest_hz;
  apply_inputs(self, BEFORE_TIME_0);
}
