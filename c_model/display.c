// The display's life and its byte level: where cycles reach the models, from pins or directly.
#include <stdlib.h>

#include "c_model/bus/reads.h"
#include "c_model/display_state.h"

static const lcdv_decoder *decoder_of(lcdv_bus bus) {
  if (bus == LCDV_BUS_STREAM) {
    return &lcdv_stream_decoder;
  }
  return lcdv_bus_is_serial(bus) ? &lcdv_serial_decoder : &lcdv_parallel_decoder;
}

static bool open_port(lcdv_display *display, int chip) {
  const lcdv_board *board = &display->setup.board;
  lcdv_port *port = &display->ports[chip];
  *port = (lcdv_port){.display = display,
                      .board = board,
                      .checker = &display->checker,
                      .findings = &display->findings,
                      .model = lcdv_model_new(board, chip, &display->findings),
                      .state = calloc(1, display->decoder->state_size),
                      .chip = chip,
                      .transfer.chip = chip,
                      .read = LCDV_NOT_READING};
  return port->model != NULL && port->state != NULL;
}

lcdv_display *lcdv_display_new(const lcdv_display_setup *setup) {
  lcdv_display *display = calloc(1, sizeof *display);
  if (display == NULL) {
    return NULL;
  }
  display->setup = *setup;
  lcdv_board *board = &display->setup.board;
  display->chips = board->chips = board->chips == 2 ? 2 : 1;
  display->setup.wired &= lcdv_part_pins(board->part, board->bus, board->chips);
  display->unwired_levels = lcdv_part_rest_levels(board->part, board->bus) & ~display->setup.wired;
  display->decoder = decoder_of(board->bus);
  display->shown_drive.until = LCDV_NEVER;
  display->findings.on_occurrence = setup->observer.on_finding;
  display->findings.context = setup->observer.context;
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    display->is_skewed |= setup->skew[bit] != 0;
  }
  lcdv_checker_start(&display->checker, board, &display->findings);
  lcdv_reset_start(&display->reset, &display->checker, display->setup.wired);
  for (int chip = 0; chip < display->chips; chip++) {
    if (!open_port(display, chip)) {
      lcdv_display_free(display);
      return NULL;
    }
  }
  return display;
}

void lcdv_display_free(lcdv_display *display) {
  for (int chip = 0; display != NULL && chip < display->chips; chip++) {
    free(display->ports[chip].model);
    free(display->ports[chip].state);
  }
  free(display);
}

lcdv_byte lcdv_port_deliver(lcdv_port *port, const lcdv_cycle *cycle) {
  lcdv_display *display = port->display;
  lcdv_transfer *transfer = &port->transfer;
  if (display->watcher != NULL) {
    port->origin = display->watcher(display->watcher_context, port->chip, cycle);
  }
  if (transfer->effect.complete || !port->has_transfer) {
    transfer->start = cycle->start;
  }
  transfer->time = cycle->time;
  port->in_flight = false;
  port->has_transfer = true;
  lcdv_model_cycle(port->model, cycle, &transfer->effect);
  if (display->reset.is_watching) {
    lcdv_display_check_reset_is_known(display, cycle->time);
    lcdv_reset_check_cycle(&display->reset, cycle, &transfer->effect);
  }
  if (cycle->access == LCDV_STATUS_READ && !port->board->part->has_status) {
    lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_NO_STATUS], cycle->time,
                "%s has no status register, so this read returns nothing defined",
                port->board->part->id);
  }
  if (transfer->effect.complete) {
    display->transfers++;
    display->last_transfer_time = cycle->time;
    if (display->findings.any_awaits_transfer) {
      lcdv_findings_label(&display->findings, lcdv_describe(&transfer->effect).text, port->origin);
    }
    if (display->setup.observer.on_transfer != NULL) {
      display->setup.observer.on_transfer(display->setup.observer.context, transfer);
    }
  }
  return transfer->effect.byte;
}

lcdv_byte lcdv_display_cycle(lcdv_display *display, int chip, const lcdv_cycle *cycle) {
  lcdv_port *port = &display->ports[chip];
  lcdv_byte answer = lcdv_is_read(cycle->access)
                         ? lcdv_model_answer(port->model, cycle->access, cycle->start)
                         : (lcdv_byte){0, 0};
  lcdv_port_deliver(port, cycle);
  return answer;
}

void lcdv_display_reset(lcdv_display *display, lcdv_time time) {
  lcdv_reset_note_pulse(&display->reset);
  for (int chip = 0; chip < display->chips; chip++) {
    lcdv_model_reset(display->ports[chip].model, time);
  }
  if (display->setup.observer.on_reset != NULL) {
    display->setup.observer.on_reset(display->setup.observer.context, time);
  }
}

void lcdv_display_power_cycle(lcdv_display *display, lcdv_time time) {
  lcdv_display_catch_up(display, time);
  lcdv_reset_finish(&display->reset);
  display->setup.board.start = LCDV_START_POWER_ON;
  lcdv_reset_start(&display->reset, &display->checker, display->setup.wired);
  for (int chip = 0; chip < display->chips; chip++) {
    lcdv_model_power_on(display->ports[chip].model, time);
  }
  lcdv_display_restart_decoders(display, time);
  // A transfer that the power cut in two is lost, and is nobody's fault.
  for (int chip = 0; display->decoder->reset != NULL && chip < display->chips; chip++) {
    display->decoder->reset(&display->ports[chip], true, time);
  }
  if (display->setup.observer.on_power != NULL) {
    display->setup.observer.on_power(display->setup.observer.context, time);
  }
}

void lcdv_display_finish(lcdv_display *display, lcdv_time time) {
  const lcdv_board *board = &display->setup.board;
  lcdv_display_catch_up(display, LCDV_NEVER - 1);
  time = display->transfers != 0 ? lcdv_later(time, display->last_transfer_time) : time;
  for (int chip = 0; chip < display->chips; chip++) {
    lcdv_port *port = &display->ports[chip];
    if (display->decoder->finish != NULL && display->checker.event_count != 0) {
      display->decoder->finish(port, time);
    }
    port->model->now = time;
    if (board->part->family->finish != NULL) {
      board->part->family->finish(port->model);
    }
  }
  lcdv_display_check_silent_chips(display, time);
  lcdv_reset_finish(&display->reset);
  if (board->timing.uncovered && display->transfers != 0) {
    lcdv_report(&display->findings, &lcdv_bus_rules[LCDV_RULE_SUPPLY_UNCOVERED], 0,
                "the datasheet gives no bus timing at %s, and the chip may be slower there than "
                "the limits that were checked",
                lcdv_volts_text(board->timing.vdd_mv).text);
  }
  lcdv_findings_label(&display->findings, "", (lcdv_origin){0});
}

void lcdv_display_watch_cycles(lcdv_display *display, lcdv_cycle_watcher *watcher, void *context) {
  display->watcher = watcher;
  display->watcher_context = context;
}

const lcdv_board *lcdv_display_board(const lcdv_display *display) {
  return &display->setup.board;
}

uint32_t lcdv_display_wired(const lcdv_display *display) {
  return display->setup.wired;
}

const lcdv_model *lcdv_display_model(const lcdv_display *display, int chip) {
  return display->ports[chip].model;
}

lcdv_findings *lcdv_display_findings(lcdv_display *display) {
  return &display->findings;
}

uint64_t lcdv_display_transfers(const lcdv_display *display) {
  return display->transfers;
}

lcdv_time lcdv_display_last_transfer_time(const lcdv_display *display) {
  return display->last_transfer_time;
}

size_t lcdv_display_margins(const lcdv_display *display, lcdv_margin out[LCDV_MAX_MARGINS]) {
  return lcdv_checker_margins(&display->checker, out);
}
