#include "bench/report/record/traffic.h"

#include <stdio.h>
#include <stdlib.h>

#include "vcd/io/failure.h"

traffic *traffic_new(const lcdv_part *part) {
  traffic *self = allocate(sizeof *self);
  self->part = part;
  return self;
}

void traffic_free(traffic *self) {
  free(self);
}

static traffic_row *add_row(traffic *self, traffic_kind kind, lcdv_time time) {
  traffic_row *row = &self->tail[self->rows % TRAFFIC_TAIL];
  if (self->rows >= TRAFFIC_TAIL && self->kept_count < LCDV_COUNT(self->kept) &&
      (self->kept_count < TRAFFIC_HEAD || row->pinned)) {
    self->kept[self->kept_count++] = *row;
  }
  *row = (traffic_row){.kind = kind,
                       .time = time,
                       .index = self->transfers,
                       .pinned = self->rows < self->pinned_until};
  self->rows++;
  return row;
}

static void count_command(traffic *self, const lcdv_effect *effect) {
  if (effect->command == NULL || effect->is_operand) {
    return;
  }
  size_t row = (size_t)(effect->command - self->part->commands);
  if (row < self->part->command_count && row < LCDV_COUNT(self->command_counts)) {
    self->command_counts[row]++;
  }
}

void traffic_transfer(traffic *self, const lcdv_transfer *transfer) {
  const lcdv_effect *effect = &transfer->effect;
  traffic_row *row = &self->tail[(self->rows + TRAFFIC_TAIL - 1) % TRAFFIC_TAIL];
  bool continues = row->count > 0 && effect->access != LCDV_COMMAND &&
                   row->effect.access == effect->access && row->chip == transfer->chip;
  if (!continues) {
    row = add_row(self, TRAFFIC_TRANSFERS, transfer->time);
    row->chip = transfer->chip;
    row->effect = *effect;
  }
  if (row->count < TRAFFIC_ROW_BYTES) {
    row->bytes[row->count] = effect->byte;
  }
  row->count++;
  self->transfers++;
  count_command(self, effect);
}

void traffic_event(traffic *self, traffic_kind kind, const char *event, lcdv_time time) {
  if (kind == TRAFFIC_FINDING) {
    for (uint64_t back = 1; back <= TRAFFIC_CONTEXT && back <= self->rows; back++) {
      self->tail[(self->rows - back) % TRAFFIC_TAIL].pinned = true;
    }
    self->pinned_until = self->rows + 1 + TRAFFIC_CONTEXT;
  }
  traffic_row *row = add_row(self, kind, time);
  snprintf(row->event, sizeof row->event, "%s", event);
}

const traffic_row *traffic_row_at(const traffic *self, size_t position) {
  if (position < self->kept_count) {
    return &self->kept[position];
  }
  uint64_t oldest = self->rows > TRAFFIC_TAIL ? self->rows - TRAFFIC_TAIL : 0;
  uint64_t row = oldest + (position - self->kept_count);
  return row < self->rows ? &self->tail[row % TRAFFIC_TAIL] : NULL;
}
