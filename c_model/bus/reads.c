#include "c_model/bus/reads.h"

static lcdv_time access_time(const lcdv_port *port) {
  return lcdv_timing_required(&port->board->timing, LCDV_ACCESS_TIME, LCDV_READING);
}

void lcdv_read_open(lcdv_port *port, lcdv_access access, lcdv_time time) {
  port->read = (lcdv_read_window){.answer = lcdv_model_answer(port->model, access, time),
                                  .valid_from = time + access_time(port),
                                  .valid_until = LCDV_NEVER,
                                  .release = LCDV_NEVER};
}

void lcdv_read_close(lcdv_port *port, lcdv_time time) {
  const lcdv_timing *timing = &port->board->timing;
  port->read.valid_until = time + lcdv_timing_required(timing, LCDV_OUTPUT_HOLD, LCDV_READING);
  port->read.release = time + lcdv_timing_release(timing);
}

lcdv_drive lcdv_read_drive(const lcdv_port *port, lcdv_time time) {
  const lcdv_read_window *read = &port->read;
  if (read->release == LCDV_LONG_AGO || (time >= read->release && time > read->valid_until)) {
    return (lcdv_drive){.until = LCDV_NEVER};
  }
  uint8_t lines = (uint8_t)lcdv_bus_data_lines(port->board->bus);
  if (time >= read->valid_from && time <= read->valid_until) {
    return (lcdv_drive){lines, read->answer.value & lines, (uint8_t)(~read->answer.known & lines),
                        lcdv_earlier(read->valid_until + 1, LCDV_NEVER)};
  }
  bool will_be_valid = time < read->valid_from && read->valid_from <= read->valid_until;
  return (lcdv_drive){lines, (uint8_t)(~read->answer.value & lines), lines,
                      will_be_valid ? read->valid_from : lcdv_later(read->release, time + 1),
                      will_be_valid ? read->valid_from : 0};
}

static void report_host_driving(lcdv_port *port, lcdv_time time) {
  lcdv_port_blame(port, lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_CONTENTION], time,
                                    "the host drives the data bus during a read, against the chip: "
                                    "%s, or release the bus",
                                    port->board->bus == LCDV_BUS_8080
                                        ? "keep RD high unless a read is meant"
                                        : "set R/W low if a write is meant"));
}

bool lcdv_read_finds_host_driving(lcdv_port *port, const lcdv_pin_event *now) {
  if (now->time >= port->read.release ||
      !(lcdv_bus_data_lines(port->board->bus) & ~now->floating)) {
    return false;
  }
  if (port->read.release == LCDV_NEVER) {
    report_host_driving(port, now->time);
    return true;
  }
  lcdv_time needed = lcdv_timing_release(&port->board->timing);
  lcdv_time waited = needed - (port->read.release - now->time);
  lcdv_finding *finding =
      lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_CONTENTION], now->time,
                  "the host drives the data bus %s after a read, but the chip may take %s to "
                  "release it",
                  lcdv_time_text(waited).text, lcdv_time_text(needed).text);
  if (finding != NULL) {
    lcdv_set_measurement(finding, waited, needed);
    uint32_t strobe = port->board->bus == LCDV_BUS_8080 ? LCDV_RD : LCDV_E;
    lcdv_checker_illustrate(port->checker, finding,
                            &(lcdv_interval){now->time - waited, now->time, strobe, LCDV_D});
    lcdv_port_blame(port, finding);
  }
  return true;
}

lcdv_byte lcdv_read_compare(lcdv_port *port, const lcdv_recorded_read *read) {
  const lcdv_byte nothing = {0, 0};
  const lcdv_board *board = port->board;
  uint8_t lines = (uint8_t)lcdv_bus_data_lines(board->bus);
  uint8_t shown = (uint8_t)(lines & ~read->last.unknown);
  lcdv_byte seen = {(uint8_t)(read->last.level & shown), shown};
  lcdv_byte answer = port->read.answer;
  uint8_t compared = shown & answer.known;
  bool differs = ((seen.value ^ answer.value) & compared) != 0;
  bool is_exact = board->sample_period == 0;
  // An open bus reads all zeros in a two-state simulator, and all ones under pull-ups.
  bool may_be_open = !read->bus_can_float && (seen.value == 0 || seen.value == lines);

  if (read->host_set_data && shown != 0 && !may_be_open &&
      (differs || (is_exact && compared == 0))) {
    report_host_driving(port, read->start);
    return nothing;
  }
  if (lcdv_judge(read->end - read->start, access_time(port), board->sample_period) != LCDV_MET) {
    return nothing;
  }
  if (lines & answer.known & read->last.unknown & ~read->last.floating) {
    lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_CONTENTION], read->end,
                "the data bus is X at the end of a read: something drives it against the chip");
    return nothing;
  }
  if (read->host_set_data && may_be_open && is_exact) {
    if (differs) {
      lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_READ_UNANSWERED], read->end,
                  "the data bus stays at %s through a read that the chip would answer with %s: the "
                  "testbench has no chip, or the host holds the bus",
                  lcdv_byte_text(seen).text, lcdv_byte_text(answer).text);
    }
    return nothing;
  }
  if (differs) {
    lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_READ_DATA], read->end,
                "the trace reads %s where the model answers %s", lcdv_byte_text(seen).text,
                lcdv_byte_text(answer).text);
  }
  return seen;
}
