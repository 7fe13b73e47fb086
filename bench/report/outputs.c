#include "bench/report/outputs.h"

#include <stdlib.h>

#include "bench/picture/picture_file.h"

static bool claim(outputs *self, file_kind kind, const char *option, const char *path,
                  failure *why) {
  self->paths[kind] = file_names_claim(self->names, option, path, self->tag, why);
  return self->paths[kind] != NULL;
}

static bool open_frame(outputs *self, const char *path, failure *why) {
  if (has_extension(path, ".gif")) {
    self->animation = animation_new();
    self->scratch = allocate(sizeof *self->scratch);
  } else if (!has_extension(path, ".png") && !has_extension(path, ".pbm")) {
    return fail(why, "--frame %s: the name must end in .png, .pbm or .gif", path);
  }
  return claim(self, FILE_FRAME, "--frame", path, why) &&
         output_open(&self->frame, self->paths[FILE_FRAME], why);
}

static bool open_wave(outputs *self, const char *path, const session_setup *setup, failure *why) {
  if (!has_extension(path, ".vcd") && !has_extension(path, ".fst")) {
    return fail(why, "--wave %s: the name must end in .vcd or .fst", path);
  }
  if (!claim(self, FILE_WAVE, "--wave", path, why)) {
    return false;
  }
  char *view = path_with_ending(self->paths[FILE_WAVE], ".gtkw");
  self->paths[FILE_VIEW] = file_names_claim(self->names, "the view of --wave", view, NULL, why);
  free(view);
  if (self->paths[FILE_VIEW] == NULL) {
    return false;
  }
  self->wave = wave_open(self->paths[FILE_WAVE], self->paths[FILE_VIEW], &setup->display, why);
  if (self->wave != NULL) {
    wave_add_guest(self->wave, setup->guest_wave);
  }
  return self->wave != NULL;
}

static bool open_log(outputs *self, const char *path, const session_setup *setup, failure *why) {
  if (!claim(self, FILE_LOG, "--log", path, why) ||
      !output_open(&self->log_file, self->paths[FILE_LOG], why)) {
    return false;
  }
  self->log = stimulus_log_new(self->log_file.stream, setup->input, &setup->display.board);
  return true;
}

bool outputs_open(outputs *self, const session_setup *setup, const session_options *options,
                  failure *why) {
  self->next = setup->display.observer;
  if (self->policy->html != NULL) {
    self->traffic = traffic_new(setup->display.board.part);
  }
  if (options->diff != NULL && !has_extension(options->diff, ".png")) {
    return fail(why, "--diff %s: the name must end in .png", options->diff);
  }
  if (options->sweep && (self->tape = tape_new(why)) == NULL) {
    return false;
  }
  return (options->frame == NULL || open_frame(self, options->frame, why)) &&
         (options->wave == NULL || open_wave(self, options->wave, setup, why)) &&
         (options->log == NULL || open_log(self, options->log, setup, why));
}

static void on_pins(void *context, const lcdv_pin_event *pins, const lcdv_drive *drive) {
  outputs *self = context;
  if (self->wave != NULL) {
    wave_pins(self->wave, pins, drive);
  }
  if (self->tape != NULL) {
    tape_pins(self->tape, pins);
  }
  if (self->next.on_pins != NULL) {
    self->next.on_pins(self->next.context, pins, drive);
  }
}

static void on_transfer(void *context, const lcdv_transfer *transfer) {
  outputs *self = context;
  if (self->wave != NULL) {
    wave_transfer(self->wave, transfer);
  }
  if (self->log != NULL) {
    stimulus_log_transfer(self->log, transfer);
  }
  if (self->traffic != NULL) {
    traffic_transfer(self->traffic, transfer);
  }
  if (self->animation != NULL && animation_step(self->animation)) {
    lcdv_display_picture(self->display, self->scratch);
    animation_add(self->animation, self->scratch, transfer->time);
  }
  if (self->next.on_transfer != NULL) {
    self->next.on_transfer(self->next.context, transfer);
  }
}

static void on_reset(void *context, lcdv_time time) {
  outputs *self = context;
  if (self->wave != NULL) {
    wave_reset(self->wave, time);
  }
  if (self->log != NULL) {
    stimulus_log_reset(self->log, time);
  }
  if (self->traffic != NULL) {
    traffic_event(self->traffic, TRAFFIC_RESET, "reset", time);
  }
  if (self->next.on_reset != NULL) {
    self->next.on_reset(self->next.context, time);
  }
}

static void on_power(void *context, lcdv_time time) {
  outputs *self = context;
  if (self->wave != NULL) {
    wave_power(self->wave, time);
  }
  if (self->log != NULL) {
    stimulus_log_power(self->log, time);
  }
  if (self->traffic != NULL) {
    traffic_event(self->traffic, TRAFFIC_RESET, "power on", time);
  }
  if (self->tape != NULL) {
    tape_power(self->tape, time);
  }
  if (self->next.on_power != NULL) {
    self->next.on_power(self->next.context, time);
  }
}

static void on_finding(void *context, const lcdv_finding *finding, lcdv_time time) {
  outputs *self = context;
  if (!rule_is_waived(self->policy, finding->rule)) {
    if (self->wave != NULL) {
      wave_finding(self->wave, finding, time);
    }
    if (self->traffic != NULL && finding->count == 1) {
      traffic_event(self->traffic, TRAFFIC_FINDING, finding->rule, time);
    }
  }
  if (self->next.on_finding != NULL) {
    self->next.on_finding(self->next.context, finding, time);
  }
}

lcdv_observer outputs_observer(outputs *self) {
  bool pins = self->wave != NULL || self->tape != NULL;
  bool findings = self->wave != NULL || self->traffic != NULL;
  if (!pins && !findings && self->log == NULL && self->animation == NULL) {
    return self->next;
  }
  return (lcdv_observer){.context = self,
                         .on_pins = pins || self->next.on_pins != NULL ? on_pins : NULL,
                         .on_transfer = on_transfer,
                         .on_reset = on_reset,
                         .on_power = on_power,
                         .on_finding = on_finding};
}

static bool finish_frame(outputs *self, const run_result *result, failure *why) {
  FILE *stream = self->frame.stream;
  bool ok = true;
  if (self->animation != NULL) {
    ok = animation_write(self->animation, result->glass, result->end, stream, why);
  } else if (has_extension(self->paths[FILE_FRAME], ".png")) {
    ok = picture_write_png(stream, result->glass, why);
  } else {
    picture_write_pbm(stream, result->glass);
  }
  return ok && output_commit(&self->frame, why);
}

static bool finish_log(outputs *self, failure *why) {
  stimulus_log_finish(self->log);
  return output_commit(&self->log_file, why);
}

bool outputs_finish(outputs *self, run_result *result, failure *why) {
  if ((self->wave != NULL && !wave_finish(self->wave, result->end, why)) ||
      (self->log != NULL && !finish_log(self, why)) ||
      (self->frame.stream != NULL && !finish_frame(self, result, why))) {
    return false;
  }
  for (int kind = 0; kind < FILE_KINDS; kind++) {
    result->files[kind] = self->paths[kind];
    self->paths[kind] = NULL;
  }
  result->traffic = self->traffic;
  self->traffic = NULL;
  return true;
}

bool outputs_write_difference(outputs *self, const char *path, run_result *result, failure *why) {
  output_file file = {0};
  bool ok = claim(self, FILE_DIFF, "--diff", path, why) &&
            output_open(&file, self->paths[FILE_DIFF], why) &&
            picture_write_png(file.stream, &result->comparison->difference, why) &&
            output_commit(&file, why);
  output_discard(&file);
  if (ok) {
    result->files[FILE_DIFF] = copy_text(self->paths[FILE_DIFF]);
  }
  return ok;
}

void outputs_release(outputs *self) {
  output_discard(&self->frame);
  output_discard(&self->log_file);
  animation_free(self->animation);
  wave_free(self->wave);
  traffic_free(self->traffic);
  tape_free(self->tape);
  for (int kind = 0; kind < FILE_KINDS; kind++) {
    free(self->paths[kind]);
  }
  free(self->log);
  free(self->scratch);
  free(self->tag);
}
