#include "bench/cosim/direct.h"

#include "bench/cosim/request.h"

static void transfer(bus_link *self, uint32_t request) {
  lcdv_display *display = self->setup.display;
  const lcdv_board *board = lcdv_display_board(display);
  lcdv_cycle cycles[2];
  size_t count = request_cycles(board, request, cycles);
  lcdv_byte read = {0, 0};
  for (size_t i = 0; i < count; i++) {
    cycles[i].start = self->now;
    self->now += self->setup.plan->write_period / (lcdv_time)count;
    cycles[i].time = self->now;
    for (int chip = 0; chip < LCDV_MAX_CHIPS; chip++) {
      if (request_reaches(board, request, chip)) {
        read = join_answers(board, i, read, lcdv_display_cycle(display, chip, &cycles[i]));
      }
    }
  }
  if (lcdv_is_read(cycles[0].access)) {
    scoreboard_read_done(self->setup.scores, read, self->now);
  }
}

void direct_request(bus_link *self, uint32_t request, lcdv_time busy_time) {
  const lcdv_timing *timing = &lcdv_display_board(self->setup.display)->timing;
  switch (request & MASTER_REQUEST_OPERATION) {
  case MASTER_REQUEST_RESET:
    self->now += lcdv_timing_required(timing, LCDV_RESET_WIDTH, LCDV_WRITING);
    lcdv_display_reset(self->setup.display, self->now);
    self->now += lcdv_timing_required(timing, LCDV_RESET_TIME, LCDV_WRITING);
    break;
  case MASTER_REQUEST_WAIT:
    self->now += master_clocks_time(request & MASTER_REQUEST_PAYLOAD, self->setup.clock_hz);
    break;
  default:
    self->now += request & MASTER_REQUEST_POLL ? busy_time : 0;
    transfer(self, request);
  }
}
