#include "c_model/bus/decoder.h"

#include <stdio.h>
#include <string.h>

void lcdv_port_blame(lcdv_port *port, lcdv_finding *finding) {
  if (finding != NULL && !port->in_flight && port->transfer.effect.complete) {
    lcdv_finding_label(finding, lcdv_describe(&port->transfer.effect).text, port->origin);
  }
}

// The second chip's decoder knows its own select and enable as CS and E.
static uint32_t board_pins(const lcdv_port *port, uint32_t pins) {
  if (port->chip == 0) {
    return pins;
  }
  uint32_t own = (pins & LCDV_CS ? LCDV_CS_B : 0U) | (pins & LCDV_E ? LCDV_E_B : 0U);
  own &= lcdv_display_wired(port->display);
  return (pins & ~((own & LCDV_CS_B ? LCDV_CS : 0U) | (own & LCDV_E_B ? LCDV_E : 0U))) | own;
}

void lcdv_port_judge(lcdv_port *port, lcdv_quantity quantity, lcdv_direction direction,
                     lcdv_time from, lcdv_time to, uint32_t from_pins, uint32_t to_pins) {
  lcdv_interval interval = {from, to, board_pins(port, from_pins), board_pins(port, to_pins)};
  lcdv_port_blame(port, lcdv_checker_judge(port->checker, quantity, direction, &interval));
}

void lcdv_port_report_unknown(lcdv_port *port, const lcdv_pin_event *event, uint32_t pins,
                              lcdv_time time, const char *when) {
  pins &= event->unknown;
  const char *state = (pins & ~event->floating) == 0 ? "not driven (Z)" : "unknown (X)";
  pins = board_pins(port, pins);
  char names[LCDV_PIN_COUNT * 6] = "";
  for (uint32_t rest = pins; rest != 0; rest &= rest - 1) {
    size_t length = strlen(names);
    snprintf(names + length, sizeof names - length, "%s%s", length != 0 ? ", " : "",
             lcdv_pin_name(rest));
  }
  lcdv_port_blame(port,
                  lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_UNKNOWN_LEVEL], time,
                              "%s %s %s %s", names, pins & (pins - 1) ? "are" : "is", state, when));
}

void lcdv_port_report_missed_edges(lcdv_port *port, uint32_t pin, lcdv_time time,
                                   const char *evidence) {
  lcdv_time period = port->board->sample_period;
  lcdv_finding *finding =
      lcdv_report(port->findings, &lcdv_bus_rules[LCDV_RULE_UNDERSAMPLED], time,
                  "%s %s, so samples %s apart may have missed edges, and what "
                  "is decoded may be wrong through no fault of the driver",
                  lcdv_pin_name(board_pins(port, pin)), evidence, lcdv_time_text(period).text);
  if (finding != NULL) {
    finding->resolving_period = lcdv_later(period / 4, 1);
  }
  port->findings->in_doubt = true;
}

void lcdv_port_report_undersampled(lcdv_port *port, uint32_t pin, lcdv_time time) {
  lcdv_port_report_missed_edges(port, pin, time, "keeps a level for only one sample");
}

bool lcdv_port_may_miss(const lcdv_port *port, lcdv_quantity quantity) {
  return port->board->sample_period >
         lcdv_timing_required(&port->board->timing, quantity, LCDV_WRITING);
}
