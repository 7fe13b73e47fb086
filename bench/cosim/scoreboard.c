#include "bench/cosim/scoreboard.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#include "bench/cosim/rules.h"
#include "bench/stimulus/program.h"

static lcdv_findings *findings_of(scoreboard *self) {
  return lcdv_display_findings(self->display);
}

static const char *chip_name(const scoreboard *self, int chip) {
  return self->chips == 1 ? "the chip" : chip == 0 ? "chip 1" : "chip 2";
}

static lcdv_text cycle_text(lcdv_access access, lcdv_byte byte) {
  static const char *const names[] = {[LCDV_COMMAND] = "command",
                                      [LCDV_DATA_WRITE] = "data",
                                      [LCDV_STATUS_READ] = "a status read",
                                      [LCDV_DATA_READ] = "a data read"};
  lcdv_text out;
  snprintf(out.text, sizeof out.text, lcdv_is_read(access) ? "%s" : "%s %.8s", names[access],
           lcdv_byte_text(byte).text);
  return out;
}

static bool differ(lcdv_byte a, lcdv_byte b) {
  return ((a.value ^ b.value) & a.known & b.known) != 0;
}

// Every bit that `wanted` knows is known, and the same, in `seen`.
static bool satisfies(lcdv_byte seen, lcdv_byte wanted) {
  return (wanted.known & ~seen.known) == 0 && !differ(seen, wanted);
}

static lcdv_origin watch_cycle(void *context, int chip, const lcdv_cycle *cycle) {
  scoreboard *self = context;
  cycle_queue *queue = &self->queues[chip];
  if (queue->arrived == queue->sent) {
    lcdv_report(findings_of(self), &scoreboard_rules[RULE_TRANSFER], cycle->time,
                "%s received %s, which was never sent", chip_name(self, chip),
                cycle_text(cycle->access, cycle->byte).text);
    return self->latest_origin;
  }
  const sent_cycle *sent = &queue->cycles[queue->arrived % SCOREBOARD_CYCLES];
  if (sent->follows_polls && cycle->access == LCDV_STATUS_READ) {
    return sent->origin;
  }
  queue->arrived++;
  if (cycle->access != sent->access || !satisfies(cycle->byte, sent->byte)) {
    lcdv_report(findings_of(self), &scoreboard_rules[RULE_TRANSFER], cycle->time,
                "%s received %s where %s was sent", chip_name(self, chip),
                cycle_text(cycle->access, cycle->byte).text,
                cycle_text(sent->access, sent->byte).text);
  }
  self->latest_origin = sent->origin;
  return sent->origin;
}

scoreboard *scoreboard_open(lcdv_display *display) {
  const lcdv_board *board = lcdv_display_board(display);
  scoreboard *self = allocate(sizeof *self);
  self->display = display;
  self->chips = board->chips;
  lcdv_display_watch_cycles(display, watch_cycle, self);
  for (int chip = 0; chip < self->chips; chip++) {
    self->reference[chip] = allocated(lcdv_model_new(board, chip, NULL));
  }
  return self;
}

void scoreboard_close(scoreboard *self) {
  lcdv_display_watch_cycles(self->display, NULL, NULL);
  for (int chip = 0; chip < self->chips; chip++) {
    free(self->reference[chip]);
  }
  free(self);
}

void scoreboard_read_done(scoreboard *self, lcdv_byte byte, lcdv_time time) {
  if (self->reads_done == self->reads_sent) {
    report_at(findings_of(self), RULE_READ_DATA, time, self->latest_origin,
              "the master returned %s for a read that was never requested",
              lcdv_byte_text(byte).text);
    return;
  }
  const awaited_read *read = &self->reads[self->reads_done++ % SCOREBOARD_READS];
  uint8_t compared = read->reference.known & (uint8_t)~read->timed_bits;
  if (!satisfies(byte, (lcdv_byte){read->reference.value & compared, compared})) {
    report_at(findings_of(self), RULE_READ_DATA, time, read->origin,
              "the master read %s, and the reference model says %s", lcdv_byte_text(byte).text,
              lcdv_byte_text(read->reference).text);
  }
  uint8_t defined = byte.known & (read->reference.known | read->timed_bits);
  lcdv_byte result = {byte.value & defined, defined};
  if (!satisfies(result, read->expected)) {
    report_at(
        findings_of(self), read->access == LCDV_STATUS_READ ? RULE_EXPECT_STATUS : RULE_EXPECT_READ,
        time, read->origin, "read %s, expected %s%s", lcdv_byte_text(result).text,
        lcdv_byte_text(read->expected).text,
        read->expected.known & ~read->reference.known
            ? ": the datasheet leaves this value undefined, as for a dummy read or unwritten RAM"
            : "");
  }
}

uint64_t scoreboard_cancel(scoreboard *self, int chip) {
  cycle_queue *queue = &self->queues[chip];
  uint64_t missing = queue->sent - queue->arrived;
  queue->sent = queue->arrived;
  return missing;
}

void scoreboard_check_arrivals(scoreboard *self, lcdv_time time) {
  for (int chip = 0; chip < self->chips; chip++) {
    const cycle_queue *queue = &self->queues[chip];
    const sent_cycle *first = &queue->cycles[queue->arrived % SCOREBOARD_CYCLES];
    uint64_t missing = scoreboard_cancel(self, chip);
    if (missing != 0) {
      report_at(findings_of(self), RULE_TRANSFER, time, first->origin,
                "%s was sent, but never reached %s (%" PRIu64 " missing in all)",
                cycle_text(first->access, first->byte).text, chip_name(self, chip), missing);
    }
  }
  if (self->reads_done != self->reads_sent) {
    report_at(findings_of(self), RULE_READ_DATA, time,
              self->reads[self->reads_done % SCOREBOARD_READS].origin,
              "the master never returned the data of this read");
    self->reads_done = self->reads_sent;
  }
}

static void compare_registers(scoreboard *self, int chip, lcdv_time time) {
  const lcdv_model *model = lcdv_display_model(self->display, chip);
  lcdv_register seen[LCDV_MAX_REGISTERS];
  lcdv_register wanted[LCDV_MAX_REGISTERS];
  size_t count = model->part->family->registers(model, seen);
  model->part->family->registers(self->reference[chip], wanted);
  for (size_t i = 0; i < count; i++) {
    if (seen[i].value != wanted[i].value && seen[i].value != LCDV_REGISTER_UNKNOWN &&
        wanted[i].value != LCDV_REGISTER_UNKNOWN) {
      report_at(findings_of(self), RULE_REGISTER, time, (lcdv_origin){0},
                "%s is %d in %s, and %d in the reference model", seen[i].name, seen[i].value,
                chip_name(self, chip), wanted[i].value);
    }
  }
}

static void compare_memory(scoreboard *self, int chip, lcdv_memory memory, lcdv_time time) {
  const lcdv_model *model = lcdv_display_model(self->display, chip);
  const lcdv_family *family = model->part->family;
  bool has_pages = memory == LCDV_DISPLAY_RAM;
  for (int page = 0; page < (has_pages ? LCDV_PICTURE_MAX_HEIGHT : 1); page++) {
    for (int column = 0; column < LCDV_PICTURE_MAX_WIDTH; column++) {
      lcdv_byte seen;
      lcdv_byte wanted;
      bool exists = family->cell(model, memory, page, column, &seen) &&
                    family->cell(self->reference[chip], memory, page, column, &wanted);
      if (!exists && has_pages) {
        break; // only character memories have gaps
      }
      if (exists && differ(seen, wanted)) {
        report_at(findings_of(self), RULE_RAM, time, (lcdv_origin){0},
                  "%s is %s in %s, and %s in the reference model",
                  cell_name(memory, page, column).text, lcdv_byte_text(seen).text,
                  chip_name(self, chip), lcdv_byte_text(wanted).text);
      }
    }
  }
}

static void compare_pictures(scoreboard *self, int chip, lcdv_time time) {
  const lcdv_model *model = lcdv_display_model(self->display, chip);
  lcdv_picture *seen = &self->pictures[0];
  lcdv_picture *wanted = &self->pictures[1];
  model->part->family->render(model, seen);
  model->part->family->render(self->reference[chip], wanted);
  for (int y = 0; y < seen->height && y < wanted->height; y++) {
    for (int x = 0; x < seen->width && x < wanted->width; x++) {
      lcdv_dot dot = seen->dots[y][x];
      lcdv_dot other = wanted->dots[y][x];
      if (dot != other && dot != LCDV_DOT_UNKNOWN && other != LCDV_DOT_UNKNOWN) {
        report_at(findings_of(self), RULE_PICTURE, time, (lcdv_origin){0},
                  "dot %d %d is %s on %s, and %s in the reference model", x, y, dot_name(dot),
                  chip_name(self, chip), dot_name(other));
      }
    }
  }
}

void scoreboard_compare_state(scoreboard *self, lcdv_time time) {
  for (int chip = 0; chip < self->chips; chip++) {
    compare_registers(self, chip, time);
    for (lcdv_memory memory = LCDV_DISPLAY_RAM; memory <= LCDV_CGRAM; memory++) {
      compare_memory(self, chip, memory, time);
    }
    compare_pictures(self, chip, time);
  }
}
