// A simulator shows the pins of one instant in several steps, and the display wants them as one
// event. So an instant is passed on when the next begins, and the module is asked to come back a
// picosecond after each change.
#include "bench/dropin/dropin.h"

#include <stdarg.h>
#include <stdio.h>

#include "bench/dropin/parameters.h"
#include "bench/dut/shared_bus.h"
#include "bench/dut/texts.h"

static const lcdv_rule rules[] = {
    {"read-needs-timing", LCDV_PROTOCOL, LCDV_ERROR, "a read under Verilator without --timing"},
};

const lcdv_rules dropin_rules = {rules, LCDV_COUNT(rules)};

typedef struct {
  dropin_setup setup;
  dropin_options options;
  reporter *reports;
  session *check; // NULL once finished
  shared_bus bus;
  int data_shift; // from d_io to the pin word

  uint32_t open; // the optional pins that nothing has driven yet
  uint32_t rest_levels;
  lcdv_pin_event wire; // as last seen
  bool wire_is_pending;
  lcdv_pin_event host; // as last passed on
  lcdv_time alarm;     // the step that was last asked for
  uint64_t errors;
} instance;

static struct {
  instance **items;
  size_t count;
  int exit_status;
} instances;

LCDV_PRINTF(2) static void say(const instance *self, const char *format, ...) {
  char text[sizeof(failure) + 256];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  self->setup.print(text);
}

static void worsen_exit_status(int status) {
  instances.exit_status = status > instances.exit_status ? status : instances.exit_status;
}

// The first occurrence goes into the log as it happens, among the testbench's own lines.
static void on_finding(void *context, const lcdv_finding *finding, lcdv_time time) {
  const instance *self = context;
  if (finding->count == 1 && !rule_is_waived(&self->options.report, finding->rule)) {
    say(self, "%s: %s at %s: %s: %s\n", self->setup.instance, lcdv_severity_name(finding->severity),
        lcdv_time_text(time).text, finding->rule, finding->message);
  }
}

int dropin_open(const dropin_setup *setup) {
  instance *self = lasting(allocate(sizeof *self));
  self->setup = *setup;
  self->setup.instance = TEXT("%s", setup->instance);
  session_setup check = {.input = self->setup.instance,
                         .via = setup->simulator,
                         .display.observer = {.context = self, .on_finding = on_finding},
                         .options = &self->options.session};
  failure why;
  if (!dropin_read_parameters(setup, &self->options, &check.display, &why) ||
      (self->reports = reporter_open("dut", &self->options.report, &why)) == NULL ||
      (self->check = session_open(self->reports, &check, &why)) == NULL) {
    reporter_abandon(self->reports);
    say(self, "%s: cannot start: %s\n", self->setup.instance, why.message);
    worsen_exit_status(EXIT_COULD_NOT_RUN);
    return -1;
  }
  self->bus = shared_bus_for(&check.display);
  self->bus.lead = 1; // or a clock edge at exactly the access time would race with the data
  const lcdv_board *board = &check.display.board;
  self->open = check.display.wired & ~lcdv_part_required_pins(board->part, board->bus);
  self->rest_levels = lcdv_part_rest_levels(board->part, board->bus);
  self->data_shift = board->bus == LCDV_BUS_6800_4BIT ? 4 : 0;
  self->wire.level = self->host.level = UINT32_MAX; // unlike any pins
  APPEND(instances.items, instances.count, self);
  return (int)instances.count - 1;
}

static instance *instance_of(int handle) {
  return handle >= 0 && (size_t)handle < instances.count ? instances.items[handle] : NULL;
}

static bool same_pins(const lcdv_pin_event *a, const lcdv_pin_event *b) {
  return a->level == b->level && a->unknown == b->unknown && a->floating == b->floating;
}

static void pass_on(instance *self) {
  lcdv_pin_event pins = self->wire;
  self->wire_is_pending = false;
  self->open &= pins.floating;
  pins.level |= self->rest_levels & self->open;
  pins.unknown &= ~self->open;
  pins.floating &= ~self->open;
  shared_bus_isolate_host(&self->bus, &pins, shared_bus_clashes(&self->bus, &pins));
  if (!same_pins(&pins, &self->host)) {
    self->host = pins;
    lcdv_display_pins(session_display(self->check), &pins);
  }
}

static uint32_t in_pin_word(const instance *self, uint32_t bits) {
  return ((bits & ~(uint32_t)LCDV_D) | (bits << self->data_shift & LCDV_D)) & self->bus.wired;
}

// Returns whether the drive has changed.
static bool refresh_drive(instance *self, lcdv_time time) {
  lcdv_display *display = session_display(self->check);
  if (!self->setup.has_delays) {
    if (lcdv_display_drive(display, self->host.time).lines != 0) {
      lcdv_report(lcdv_display_findings(display), &rules[0], self->host.time,
                  "the chip cannot answer this read, since its access time is a delay");
    }
    return false;
  }
  lcdv_drive before = self->bus.drive;
  shared_bus_refresh(&self->bus, display, time);
  return before.lines != self->bus.drive.lines || before.level != self->bus.drive.level;
}

static dropin_answer advance(instance *self, lcdv_pin_event wire) {
  lcdv_time time = lcdv_later(wire.time, self->wire.time);
  if (self->wire_is_pending && time > self->wire.time) {
    pass_on(self);
  }
  wire = (lcdv_pin_event){time, in_pin_word(self, wire.level), in_pin_word(self, wire.unknown),
                          in_pin_word(self, wire.floating)};
  if (refresh_drive(self, time) || !same_pins(&wire, &self->wire)) {
    self->wire = wire;
    self->wire_is_pending = true;
  }
  self->errors = session_error_count(self->check);
  lcdv_drive drive = self->bus.drive;
  dropin_answer answer = {(drive.lines << 8 | drive.level) >> self->data_shift};
  lcdv_time due = self->wire_is_pending ? time + 1 : drive.until;
  if (due != LCDV_NEVER && due != self->alarm) {
    self->alarm = lcdv_earlier(due, time + LCDV_MS); // Verilator 5.006 counts a delay in 32 bits
    answer.delay_ns = (double)(self->alarm - time) / (double)LCDV_NS;
  }
  return answer;
}

dropin_answer dropin_step(int handle, lcdv_pin_event wire) {
  instance *self = instance_of(handle);
  if (self == NULL) {
    return (dropin_answer){.errors = 1};
  }
  dropin_answer answer = self->check != NULL ? advance(self, wire) : (dropin_answer){0};
  if (wire.level & DROPIN_FINISH) {
    dropin_finish(handle, wire.time);
    answer = (dropin_answer){0};
  }
  answer.errors = self->errors < INT32_MAX ? (int)self->errors : INT32_MAX;
  return answer;
}

static uint64_t errors_in(const run_result *result) {
  uint64_t count = 0;
  for (size_t i = 0; i < result->finding_count; i++) {
    const judged_finding *finding = &result->findings[i];
    if (finding->severity == LCDV_ERROR && finding->standing == FINDING_COUNTS) {
      count += finding->found.count;
    }
  }
  return count;
}

void dropin_finish(int handle, lcdv_time time) {
  instance *self = instance_of(handle);
  if (self == NULL || self->check == NULL) {
    return;
  }
  if (self->wire_is_pending) {
    pass_on(self);
  }
  failure why;
  run_result *result = session_conclude(self->check, lcdv_later(time, self->wire.time), &why);
  self->check = NULL;
  int status = EXIT_COULD_NOT_RUN;
  if (result == NULL) {
    reporter_abandon(self->reports);
  } else {
    self->errors = errors_in(result);
    reporter_add(self->reports, result);
    run_result_free(result);
    status = reporter_finish(self->reports, &why);
  }
  if (status == EXIT_COULD_NOT_RUN) {
    self->errors++;
    say(self, "lcdverify: %s\n", why.message);
  }
  worsen_exit_status(self->setup.fails_run ? status : EXIT_PASSED);
}

int dropin_finish_all(lcdv_time time) {
  for (size_t i = 0; i < instances.count; i++) {
    dropin_finish((int)i, time);
  }
  return instances.exit_status;
}
