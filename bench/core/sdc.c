// The parameters as SDC constraints. The chip has no clock, so what matters is the skew between the
// pins, and on a read the round trip through the pads.
#include "bench/core/params.h"
#include "bench/text/escape.h"

static double nanoseconds(lcdv_time time) {
  return (double)time / LCDV_NS;
}

static bool has_reads(lcdv_bus bus) {
  return bus != LCDV_BUS_STREAM && !lcdv_bus_is_serial(bus);
}

static const char *output_ports(lcdv_bus bus) {
  static const char *const ports[LCDV_BUS_COUNT] = {
      [LCDV_BUS_8080] = "lcd_a0* lcd_wr* lcd_rd* lcd_d*",
      [LCDV_BUS_6800] = "lcd_a0* lcd_e* lcd_rw* lcd_d*",
      [LCDV_BUS_6800_4BIT] = "lcd_a0* lcd_e* lcd_rw* lcd_d*",
      [LCDV_BUS_SPI] = "lcd_a0* lcd_scl* lcd_si*",
      [LCDV_BUS_SPI3] = "lcd_scl* lcd_si*",
      [LCDV_BUS_STREAM] = "lcd_xscl* lcd_lp* lcd_yd* lcd_fr* lcd_shl* lcd_d*",
  };
  return ports[bus];
}

// How much skew between pins the rule can take.
static lcdv_time skew_allowed_by(const core_params *params, const rule_slack *rule) {
  const lcdv_time slack = rule->given - rule->limit;
  const lcdv_bus bus = params->board->bus;
  switch (rule->row->quantity) {
  case LCDV_CYCLE: // on the other buses these lie between edges of one pin
  case LCDV_IDLE_WIDTH:
  case LCDV_BOTH_WIDTHS:
  case LCDV_ACTIVE_WIDTH: {
    // A late select cuts into the strobe.
    const uint32_t setup = params->plan.settings[PARALLEL_ADDRESS_SETUP].value;
    return has_reads(bus) && params->board->part->has_cs
               ? slack + master_clocks_time(setup, params->clock_hz)
               : LCDV_NEVER;
  }
  case LCDV_SELECT_WIDTH:
  case LCDV_DESELECT_WIDTH:
  case LCDV_LATCH_HIGH:
  case LCDV_LATCH_LOW:
  case LCDV_RESET_WIDTH:
    return LCDV_NEVER;
  case LCDV_ACCESS_TIME:
    return slack / 2; // the other half is for the way back
  default:
    return slack;
  }
}

static void print_outputs(FILE *out, const core_params *params) {
  const char *reason = "one clock, as no rule is tighter";
  lcdv_time skew = master_clocks_time(1, params->clock_hz);
  for (size_t i = 0; i < params->rule_count; i++) {
    const lcdv_time allowed = skew_allowed_by(params, &params->rules[i]);
    if (allowed < skew) {
      skew = allowed;
      reason = params->rules[i].row->symbol;
    }
  }
  put_format(out, AS_LINE, "# Every output reaches the chip within one window. Its width: %s.",
             reason);
  fputs(skew < 2 * LCDV_NS ? "\n# No device meets so narrow a window: give --margin 20ns.\n" : "\n",
        out);
  fprintf(out,
          "set lcd_skew %.3f\n"
          "set lcd_latest [expr {$lcd_earliest + $lcd_skew}]\n"
          "set_output_delay -clock $lcd_clock -min [expr {-$lcd_earliest}] $lcd_outputs\n"
          "set_output_delay -clock $lcd_clock -max [expr {$lcd_period - $lcd_latest}] "
          "$lcd_outputs\n",
          nanoseconds(skew));
}

static void print_inputs(FILE *out, const core_params *params) {
  const lcdv_timing *timing = &params->board->timing;
  const lcdv_time strobe =
      master_clocks_time(params->plan.settings[PARALLEL_READ_STROBE].value, params->clock_hz);
  fprintf(out,
          "\n# Read data is taken at the clock edge that ends the strobe. Drop this part from a\n"
          "# write-only design.\n"
          "set lcd_inputs [get_ports {lcd_d*}]\n"
          "set lcd_access_slack %.3f\n"
          "set lcd_output_hold %.3f\n"
          "set_input_delay -clock $lcd_clock -min [expr {$lcd_earliest + $lcd_output_hold}] "
          "$lcd_inputs\n"
          "set_input_delay -clock $lcd_clock -max "
          "[expr {$lcd_period + $lcd_latest - $lcd_access_slack}] $lcd_inputs\n",
          nanoseconds(strobe - lcdv_timing_required(timing, LCDV_ACCESS_TIME, LCDV_READING)),
          nanoseconds(lcdv_timing_required(timing, LCDV_OUTPUT_HOLD, LCDV_READING)));
}

void params_print_sdc(FILE *out, const core_params *params) {
  const lcdv_board *board = params->board;
  params_print_title(out, "#", params);
  fprintf(out,
          "# Times are in ns. Set the port names, and lcd_earliest to the device's shortest\n"
          "# clock-to-pad time. Drop create_clock if the design declares its clock elsewhere.\n"
          "set lcd_clock lcd_clock\n"
          "set lcd_period %.3f\n"
          "set lcd_earliest 0.000\n"
          "set lcd_outputs [get_ports {%s%s%s}]\n"
          "create_clock -name $lcd_clock -period $lcd_period [get_ports {clk_i}]\n\n",
          nanoseconds(master_clocks_time(1, params->clock_hz)),
          board->part->reset != LCDV_RESET_NONE ? "lcd_res* " : "",
          board->part->has_cs ? "lcd_cs* " : "", output_ports(board->bus));
  print_outputs(out, params);
  if (has_reads(board->bus)) {
    print_inputs(out, params);
  }
}
