// The parameters as a Verilog header.
#include <ctype.h>
#include <inttypes.h>

#include "bench/core/params.h"
#include "bench/text/escape.h"

enum { WAIT_BITS = 23 };

typedef struct {
  FILE *out;
  const char *prefix;
} header;

static int print_name(const header *self, const char *name) {
  int length = fprintf(self->out, "%s_", self->prefix);
  for (; *name != '\0'; name++, length++) {
    fputc(toupper((unsigned char)*name), self->out);
  }
  return length;
}

static void define(const header *self, const char *name, const char *value, const char *meaning) {
  fputs("`define ", self->out);
  const int length = print_name(self, name);
  fprintf(self->out, "%*s %-10s // %s\n", length < 20 ? 20 - length : 0, "", value, meaning);
}

static void define_number(const header *self, const char *name, int64_t value,
                          const char *meaning) {
  char text[24];
  snprintf(text, sizeof text, "%" PRId64, value);
  define(self, name, text, meaning);
}

static void print_slack(FILE *out, const core_params *params) {
  if (params->rule_count > 0) {
    fprintf(out, "//\n// %-9s %10s %12s %12s\n", "rule", "limit", "given", "slack");
  }
  for (size_t i = 0; i < params->rule_count; i++) {
    const rule_slack *rule = &params->rules[i];
    put_format(out, AS_LINE, "// %-9s %10s %12s %12s  %s", rule->row->symbol,
               lcdv_time_text(rule->limit).text, lcdv_time_text(rule->given).text,
               lcdv_time_text(rule->given - rule->limit).text,
               lcdv_row_meaning(rule->row, params->board->bus));
    fputc('\n', out);
  }
  fprintf(
      out,
      "//\n// Back-to-back data takes %s a %s. Slack must cover the board's skew between pins,\n"
      "// and on a read the way out through the pads and back: --margin adds to every limit.\n",
      lcdv_time_text(params->plan.write_period).text,
      params->board->bus == LCDV_BUS_STREAM ? "nibble" : "byte");
}

static void print_settings(const header *self, const master_plan *plan) {
  fputs("\n// The settings; times are in clocks.\n", self->out);
  for (size_t i = 0; i < plan->setting_count; i++) {
    char text[24];
    snprintf(text, sizeof text, "32'd%" PRIu32, plan->settings[i].value);
    define(self, plan->settings[i].name, text, plan->settings[i].meaning);
  }
  fprintf(self->out, "\n// All of them, for settings_i or AfterReset.\n`define %s_SETTINGS {",
          self->prefix);
  for (size_t i = SET_COUNT; i-- > 0;) {
    fputs((SET_COUNT - 1 - i) % 4 == 0 ? " \\\n  " : " ", self->out);
    if (i < plan->setting_count) {
      fputc('`', self->out);
      print_name(self, plan->settings[i].name);
    } else {
      fputs("32'd0", self->out);
    }
    fputs(i > 0 ? "," : "}\n", self->out);
  }
}

static void print_requests(const header *self, const lcdv_board *board) {
  const int command = board->part->command_is_high;
  FILE *out = self->out;
  fputs("\n// Requests to the first chip. A byte is 8 bits wide, and a wait 23.\n", out);
  fprintf(out, "`define %s_COMMAND(value) {2'b00, 1'b%d, 4'b0001, 15'd0, value}\n", self->prefix,
          command);
  fprintf(out, "`define %s_DATA(value)    {2'b00, 1'b%d, 4'b0001, 15'd0, value}\n", self->prefix,
          !command);
  fprintf(out, "`define %s_RESET          {2'b10, 28'd0}\n", self->prefix);
  fprintf(out, "`define %s_WAIT(value)    {2'b11, 5'd0, value}\n", self->prefix);
}

void params_print_header(FILE *out, const core_params *params, const char *prefix) {
  const header self = {out, prefix};
  params_print_title(out, "//", params);
  print_slack(out, params);

  char buses[] = "6'b000000";
  buses[sizeof buses - 2 - params->board->bus] = '1';
  fputs("\n// Parameters of lcdv_master.\n", out);
  define(&self, "buses", buses, lcdv_bus_name(params->board->bus));
  define_number(&self, "count_width", params->count_width, "bits of the longest bus count");
  define_number(&self, "pause_width", lcdv_later(params->pause_width, WAIT_BITS),
                "bits of the reset counts and of any wait");
  define_number(&self, "short_pause", params->pause_width,
                "a PauseWidth that holds only the reset and busy counts");
  define_number(&self, "clock_hz", (int64_t)params->clock_hz, "the clock that all this holds for");
  define_number(&self, "busy_clocks", params->busy_clocks,
                "to wait after a data byte or an address set");
  print_settings(&self, &params->plan);
  print_requests(&self, params->board);
}
