#include "bench/regress/trial.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "bench/text/escape.h"

void trial_read_display(lcdv_display *display, trial_outcome *out) {
  const lcdv_findings *findings = lcdv_display_findings(display);
  *out = (trial_outcome){.transfers = lcdv_display_transfers(display)};
  for (size_t i = 0; i < findings->count && !out->has_failed; i++) {
    if (findings->items[i].severity == LCDV_ERROR) {
      out->has_failed = true;
      out->error = findings->items[i];
      out->error.origin = (lcdv_origin){0};
    }
  }
  out->margin_count = lcdv_display_margins(display, out->margins);
  for (size_t i = 0; i < out->margin_count; i++) {
    out->is_reported[i] = lcdv_finding_named(findings, out->margins[i].row->symbol) != NULL;
  }
}

bool trial_play(const trial *self, coverage_hits *hits, trial_outcome *out, failure *why) {
  const lcdv_board *target = self->target;
  stimulus_options options = {
      .chip = {.bus = lcdv_bus_name(target->bus), .vdd_mv = target->timing.vdd_mv},
      .part = target->part};
  stimulus script;
  if (!stimulus_parse(target->part->id, self->traffic, strlen(self->traffic), &options, &script,
                      why)) {
    return false;
  }
  // A master of its own, so that no run can depend on the one before it.
  cosim_setup setup = self->setup;
  setup.master = self->open_master != NULL ? self->open_master() : verilated_master_open();
  lcdv_display_setup display_setup = cosim_display_setup(&script, &setup);
  coverage_watch watch = {.hits = hits};
  if (hits != NULL) {
    display_setup.observer = coverage_observer(&watch);
  }
  lcdv_display *display = allocated(lcdv_display_new(&display_setup));
  watch.display = display;

  lcdv_time end = 0;
  bool ok = cosim_play(&script, &setup, display, NULL, &end, why) &&
            (hits == NULL || coverage_add_steps(hits, script.steps, why));
  lcdv_display_finish(display, end);
  trial_read_display(display, out);
  out->end = end;
  lcdv_display_free(display);
  setup.master->close(setup.master);
  stimulus_free(&script);
  return ok;
}

char *trial_stimulus(const trial *self, const char *part_file) {
  const lcdv_board *target = self->target;
  text_buffer buffer;
  FILE *out = text_buffer_open(&buffer);
  if (part_file != NULL) {
    fprintf(out, "part \"%s\"\n", part_file);
  } else {
    fprintf(out, "controller %s\n", target->part->id);
  }
  fprintf(out, "bus %s\nvdd %g\n", lcdv_bus_name(target->bus), target->timing.vdd_mv / 1000.0);
  for (const char *at = self->traffic; *at != '\0'; at++) {
    if (*at != '\n' || (at != self->traffic && at[-1] != '\n')) {
      fputc(*at, out);
    }
  }
  return text_buffer_take(&buffer);
}

static void put_time(FILE *out, lcdv_time time) {
  bool is_whole = time % LCDV_NS == 0;
  fprintf(out, "%" PRId64 "%s", is_whole ? time / LCDV_NS : time, is_whole ? "ns" : "ps");
}

static void put_skews(FILE *out, const lcdv_time skew[LCDV_PIN_COUNT]) {
  int together = 1; // data lines with the skew of D0
  while (together < 8 && skew[together] == skew[0]) {
    together++;
  }
  for (int bit = together == 8 ? 7 : 0; bit < LCDV_PIN_COUNT; bit++) {
    if (skew[bit] != 0) {
      fprintf(out, " --skew %s=", together == 8 && bit == 7 ? "d" : lcdv_pin_name(1U << bit));
      put_time(out, skew[bit]);
    }
  }
}

char *trial_options(const trial *self) {
  const cosim_setup *setup = &self->setup;
  text_buffer buffer;
  FILE *out = text_buffer_open(&buffer);
  bool is_whole = setup->clock_hz % 1000000 == 0;
  fprintf(out, "--clock %" PRIu64 "%s", setup->clock_hz / (is_whole ? 1000000 : 1),
          is_whole ? "MHz" : "Hz");
  if (self->margin != 0) {
    fputs(" --margin ", out);
    put_time(out, self->margin);
  }
  put_skews(out, setup->skew);
  master_plan usual;
  failure why;
  plan_master(self->target, setup->clock_hz, self->margin, &usual, &why);
  for (size_t i = 0; i < usual.setting_count; i++) {
    const master_setting *setting = &setup->plan.settings[i];
    if (setting->value != usual.settings[i].value) {
      fprintf(out, " --setting %s=%" PRIu32, setting->name, setting->value);
    }
  }
  return text_buffer_take(&buffer);
}
