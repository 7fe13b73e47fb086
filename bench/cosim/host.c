#include "bench/cosim/host.h"

#include "bench/cosim/request.h"

void host_open(host *self, const link_setup *setup) {
  *self = (host){.scores = setup->scores, .board = lcdv_display_board(setup->display), .chips = 1};
  link_open(&self->link, setup);
}

static const lcdv_family *family_of(const host *self) {
  return self->board->part->family;
}

static unsigned all_chips(const host *self) {
  return self->board->chips == 2 ? 3 : 1;
}

void host_settle(host *self) {
  link_drain(&self->link);
  if (!self->link.is_hung) {
    scoreboard_check_arrivals(self->scores, self->link.now);
  }
  for (int chip = 0; chip < self->board->chips; chip++) {
    self->busy_until[chip] =
        lcdv_later(self->busy_until[chip], self->link.now + self->busy_for[chip]);
    self->busy_for[chip] = 0;
  }
}

static lcdv_time busy_time_left(const host *self, unsigned chips) {
  lcdv_time left = 0;
  for (int chip = 0; chip < self->board->chips; chip++) {
    if (chips >> chip & 1) {
      left = lcdv_later(left,
                        lcdv_later(self->busy_for[chip], self->busy_until[chip] - self->link.now));
    }
  }
  return left;
}

static void wait_out_busy_time(host *self, unsigned chips) {
  if (self->policy == BUSY_IGNORE || busy_time_left(self, chips) == 0) {
    return;
  }
  host_settle(self);
  lcdv_time left = busy_time_left(self, chips);
  if (self->policy != BUSY_COUNT) {
    link_idle_until(&self->link, self->link.now + left);
    return;
  }
  for (int64_t clocks = master_clocks_for(left, self->link.setup.clock_hz); clocks > 0;
       clocks -= MASTER_REQUEST_PAYLOAD) {
    uint32_t part = clocks < MASTER_REQUEST_PAYLOAD ? (uint32_t)clocks : MASTER_REQUEST_PAYLOAD;
    link_request(&self->link, MASTER_REQUEST_WAIT | part, 0);
  }
}

// Returns what a read drives. The reference has no clock of its own: it is as late as the host, or
// as late as it takes to be ready, if the host waits for that.
static lcdv_byte run_reference(host *self, int chip, lcdv_cycle cycle) {
  lcdv_model *model = self->scores->reference[chip];
  const lcdv_family *family = model->part->family;
  cycle.time = self->link.now;
  if (family->ready_at != NULL) {
    cycle.time = lcdv_later(cycle.time, model->now);
    if (self->policy != BUSY_IGNORE) {
      cycle.time = lcdv_later(cycle.time, family->ready_at(model));
    }
  }
  cycle.start = cycle.time;
  lcdv_byte answer = lcdv_is_read(cycle.access) ? lcdv_model_answer(model, cycle.access, cycle.time)
                                                : (lcdv_byte){0, 0};
  lcdv_effect effect;
  lcdv_model_cycle(model, &cycle, &effect);
  if (family->ready_at != NULL) {
    self->busy_for[chip] = lcdv_later(self->busy_for[chip], family->ready_at(model) - cycle.time);
  }
  if (self->announced_bytes[chip] != 0) {
    self->announced_bytes[chip]--;
  } else if (effect.is_operand && effect.command->purpose == LCDV_FOR_DATA_LENGTH &&
             self->board->bus == LCDV_BUS_SPI3) {
    self->announced_bytes[chip] = effect.byte.value + 1U;
  }
  return answer;
}

static void tell_scoreboard(host *self, int chip, const lcdv_cycle *cycle, bool follows_polls) {
  // The stream bus has only four lines, and FR may lawfully arrive after its LP pulse.
  lcdv_byte byte = cycle->byte;
  if (self->board->bus == LCDV_BUS_STREAM) {
    byte.known &= cycle->access == LCDV_COMMAND ? 0x0F & ~LCDV_LINE_FR : 0x0F;
  }
  scoreboard_send(self->scores, chip,
                  (sent_cycle){cycle->access, byte, follows_polls, self->link.origin});
}

// Sends a request with no regard to busy time. `expected` is for a read.
static void send(host *self, uint32_t request, lcdv_byte expected) {
  bool polls = (request & MASTER_REQUEST_POLL) != 0;
  lcdv_time busy_time = polls ? busy_time_left(self, self->chips) : 0;
  lcdv_cycle cycles[2];
  size_t count = request_cycles(self->board, request, cycles);
  lcdv_byte answer = {0, 0};
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    if (!request_reaches(self->board, request, chip)) {
      continue;
    }
    if (polls) {
      self->busy_for[chip] = 0;
    }
    for (size_t i = 0; i < count; i++) {
      tell_scoreboard(self, chip, &cycles[i], polls && i == 0);
      answer = join_answers(self->board, i, answer, run_reference(self, chip, cycles[i]));
    }
  }
  if (lcdv_is_read(cycles[0].access)) {
    bool is_timed = cycles[0].access == LCDV_STATUS_READ && self->policy == BUSY_IGNORE &&
                    family_of(self)->ready_at != NULL;
    scoreboard_await_read(self->scores, (awaited_read){cycles[0].access, answer, expected,
                                                       is_timed ? 0xFF : 0, self->link.origin});
  }
  link_request(&self->link, request, busy_time);
}

static void transfer(host *self, lcdv_access access, uint8_t byte, lcdv_byte expected) {
  uint32_t request = request_for(self->board, self->chips, access, byte);
  // Two chips cannot be polled at once, and a status read could not be told from its own polls.
  if (self->policy == BUSY_POLL && self->chips != 3 && access != LCDV_STATUS_READ) {
    request |= MASTER_REQUEST_POLL;
  } else if (family_of(self)->ready_at != NULL) {
    wait_out_busy_time(self, self->chips);
  }
  send(self, request, expected);
}

static void announce_data(host *self, lcdv_access access, unsigned count) {
  if (self->board->bus != LCDV_BUS_SPI3 || access != LCDV_DATA_WRITE ||
      self->announced_bytes[self->chips == 2] != 0) {
    return;
  }
  const lcdv_command *length = lcdv_command_for(self->board->part, LCDV_FOR_DATA_LENGTH);
  if (length != NULL) {
    transfer(self, LCDV_COMMAND, length->value, (lcdv_byte){0, 0});
    transfer(self, LCDV_COMMAND, (uint8_t)(count < 256 ? count - 1 : 255), (lcdv_byte){0, 0});
  }
}

void host_write(host *self, lcdv_access access, uint8_t byte, unsigned left) {
  announce_data(self, access, left);
  transfer(self, access, byte, (lcdv_byte){0, 0});
}

void host_write_nibble(host *self, lcdv_access access, uint8_t high_nibble) {
  wait_out_busy_time(self, self->chips);
  send(self, request_for(self->board, self->chips, access, high_nibble) | MASTER_REQUEST_NIBBLE,
       (lcdv_byte){0, 0});
}

void host_read(host *self, lcdv_access access, lcdv_byte expected) {
  transfer(self, access, 0, expected);
}

void host_wait(host *self, lcdv_time time) {
  host_settle(self);
  link_idle_until(&self->link, self->link.now + time);
}

static void cycle_power(host *self) {
  if (self->link.now != 0) {
    lcdv_display_power_cycle(self->link.setup.display, self->link.now);
  }
  for (int chip = 0; chip < self->board->chips; chip++) {
    lcdv_model *model = self->scores->reference[chip];
    lcdv_model_power_on(model, self->link.now);
    self->announced_bytes[chip] = 0;
    self->busy_for[chip] = 0;
    self->busy_until[chip] =
        family_of(self)->ready_at != NULL ? family_of(self)->ready_at(model) : 0;
  }
}

static void wake(host *self) {
  lcdv_wake_step steps[LCDV_MAX_WAKE_STEPS];
  size_t count = family_of(self)->wake != NULL ? family_of(self)->wake(self->board, steps) : 0;
  for (size_t i = 0; i < count; i++) {
    host_wait(self, steps[i].wait);
    if (steps[i].sends) {
      send(self,
           request_for(self->board, all_chips(self), LCDV_COMMAND, steps[i].command) |
               MASTER_REQUEST_NIBBLE,
           (lcdv_byte){0, 0});
    }
  }
}

static void reset_references(host *self) {
  for (int chip = 0; chip < self->board->chips; chip++) {
    lcdv_model_reset(self->scores->reference[chip], self->link.now);
    self->announced_bytes[chip] = 0;
  }
}

void host_compare(host *self) {
  host_settle(self);
  if (self->link.now != 0 && !self->link.is_hung) {
    scoreboard_compare_state(self->scores, self->link.now);
  }
}

void host_power_on(host *self) {
  host_compare(self);
  cycle_power(self);
}

void host_reset(host *self, bool wakes) {
  host_compare(self);
  if (self->board->part->reset == LCDV_RESET_NONE) {
    cycle_power(self);
  } else {
    link_request(&self->link, MASTER_REQUEST_RESET, 0);
    reset_references(self);
  }
  if (wakes) {
    wake(self);
  }
}

void host_interrupt(host *self, lcdv_access access, uint8_t byte, uint32_t clocks) {
  announce_data(self, access, 1);
  wait_out_busy_time(self, self->chips);
  host_compare(self);
  uint32_t request = request_for(self->board, self->chips, access, byte);
  lcdv_cycle cycles[2];
  size_t count = request_cycles(self->board, request, cycles);
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    for (size_t i = 0; i < count && request_reaches(self->board, request, chip); i++) {
      tell_scoreboard(self, chip, &cycles[i], false);
    }
  }
  link_request(&self->link, request, 0);
  link_stall(&self->link, clocks);
  bool has_pin = self->board->part->reset != LCDV_RESET_NONE;
  if (!has_pin) {
    cycle_power(self);
  }
  link_abort(&self->link);
  if (has_pin) {
    link_request(&self->link, MASTER_REQUEST_RESET, 0);
  }
  link_drain(&self->link);
  // Whether the transfer beat the reset is for the pins to decide, and the reference follows them.
  for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
    if (request_reaches(self->board, request, chip) && scoreboard_cancel(self->scores, chip) == 0 &&
        has_pin) {
      run_reference(self, chip, cycles[0]);
    }
  }
  if (has_pin) {
    reset_references(self);
  }
  wake(self);
}
