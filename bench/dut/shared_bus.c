#include "bench/dut/shared_bus.h"

shared_bus shared_bus_for(const lcdv_display_setup *setup) {
  const lcdv_board *board = &setup->board;
  return (shared_bus){.kind = board->bus,
                      .wired = setup->wired,
                      .resting_high =
                          lcdv_part_rest_levels(board->part, board->bus) & ~setup->wired,
                      .drive = {.until = LCDV_NEVER}};
}

void shared_bus_refresh(shared_bus *self, lcdv_display *display, lcdv_time time) {
  lcdv_drive drive = lcdv_display_drive(display, time);
  if (drive.valid_from != 0 && time >= drive.valid_from - self->lead) {
    drive.level = (uint8_t)~drive.level;
    drive.unknown = 0;
  } else if (drive.valid_from != 0) {
    drive.until = lcdv_earlier(drive.until, drive.valid_from - self->lead);
  }
  drive.level &= drive.lines;
  // Verilator ORs two drivers, so it shows a clash only on a line that the chip pulls low. Wrong
  // data therefore keeps one line low: D6, which is neither a busy flag nor a status bit to poll.
  if (drive.unknown != 0 && drive.level == drive.lines) {
    drive.level &= (uint8_t)~0x40;
  }
  self->drive = drive;
}

uint32_t shared_bus_clashes(const shared_bus *self, const lcdv_pin_event *wire) {
  return (wire->unknown | (wire->level ^ self->drive.level)) & self->drive.lines;
}

static bool is_read_strobe(const shared_bus *self, const lcdv_pin_event *pins) {
  uint32_t high = (pins->level & self->wired) | self->resting_high;
  uint32_t low = ~(high | pins->unknown);
  bool is_selected = (low & (LCDV_CS | (self->wired & LCDV_CS_B))) && (high & LCDV_CS2);
  return is_selected &&
         (self->kind == LCDV_BUS_8080 ? (low & LCDV_RD) != 0
                                      : (high & LCDV_RW) && (high & (LCDV_E | LCDV_E_B)));
}

void shared_bus_isolate_host(shared_bus *self, lcdv_pin_event *pins, uint32_t clashes) {
  uint32_t lines = lcdv_bus_data_lines(self->kind);
  if (self->drive.lines == 0 && !is_read_strobe(self, pins)) {
    self->has_clashed = false;
    self->host_level = pins->level & lines;
    return;
  }
  self->has_clashed |= (clashes & lines) != 0;
  uint32_t released = self->has_clashed ? 0 : lines;
  pins->level = (pins->level & ~lines) | (self->host_level & ~released);
  pins->unknown = (pins->unknown & ~lines) | released;
  pins->floating = (pins->floating & ~lines) | released;
}
