#include "c_model/bus/delay_line.h"

void lcdv_delay_line_start(lcdv_delay_line *line, const lcdv_time delays[LCDV_PIN_COUNT],
                           const lcdv_pin_event *first) {
  line->tap_count = 0;
  line->count = 0;
  line->arrived = *first;
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    size_t i = 0;
    while (i < line->tap_count && line->taps[i].delay != delays[bit]) {
      i++;
    }
    if (i == line->tap_count) {
      line->taps[line->tap_count++] = (lcdv_tap){.delay = delays[bit]};
    }
    line->taps[i].pins |= UINT32_C(1) << bit;
  }
}

bool lcdv_delay_line_push(lcdv_delay_line *line, const lcdv_pin_event *event) {
  bool had_room = true;
  for (size_t i = 0; i < line->tap_count; i++) {
    if (line->count - line->taps[i].next == LCDV_DELAY_LINE_EVENTS) {
      line->taps[i].next++;
      had_room = false;
    }
  }
  line->ring[line->count++ % LCDV_DELAY_LINE_EVENTS] = *event;
  return had_room;
}

static lcdv_time arrival(const lcdv_delay_line *line, const lcdv_tap *tap) {
  return tap->next == line->count
             ? LCDV_NEVER
             : line->ring[tap->next % LCDV_DELAY_LINE_EVENTS].time + tap->delay;
}

lcdv_time lcdv_delay_line_next_time(const lcdv_delay_line *line) {
  lcdv_time time = LCDV_NEVER;
  for (size_t i = 0; i < line->tap_count; i++) {
    time = lcdv_earlier(time, arrival(line, &line->taps[i]));
  }
  return time;
}

const lcdv_pin_event *lcdv_delay_line_pop(lcdv_delay_line *line) {
  lcdv_pin_event *pins = &line->arrived;
  pins->time = lcdv_delay_line_next_time(line);
  for (size_t i = 0; i < line->tap_count; i++) {
    lcdv_tap *tap = &line->taps[i];
    while (arrival(line, tap) == pins->time) {
      const lcdv_pin_event *event = &line->ring[tap->next++ % LCDV_DELAY_LINE_EVENTS];
      pins->level ^= (pins->level ^ event->level) & tap->pins;
      pins->unknown ^= (pins->unknown ^ event->unknown) & tap->pins;
      pins->floating ^= (pins->floating ^ event->floating) & tap->pins;
    }
  }
  return pins;
}
