// A master that is wrong in one way must fail the scoreboard. The faults are made between the real
// RTL and the bench, so the checker sees them only on the pins.
#include <criterion/criterion.h>

#include "bench/cosim/cosim.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

typedef enum { NO_FAULT, FLIP_DATA_BIT, DROP_WRITE, REPEAT_WRITE, NEVER_READY } fault;

typedef struct {
  master_simulator outer;
  master_simulator *inner;
  fault kind;
  bool has_struck;
} faulty_master;

enum { VICTIM = 0x22 };

static uint32_t run_faulty(master_simulator *outer, uint64_t quiet, uint32_t limit) {
  faulty_master *self = (faulty_master *)outer;
  master_simulator *inner = self->inner;
  master_simulator wanted = *outer;
  wanted.run = inner->run;
  wanted.close = inner->close;
  *inner = wanted;
  bool strikes = !self->has_struck && (outer->request & MASTER_REQUEST_VALID) &&
                 (outer->request & MASTER_REQUEST_PAYLOAD) == VICTIM;
  if (strikes) {
    inner->request = self->kind == FLIP_DATA_BIT ? outer->request ^ 0x10
                     : self->kind == DROP_WRITE  ? MASTER_REQUEST_VALID | MASTER_REQUEST_WAIT | 1
                     : self->kind == NEVER_READY ? 0
                                                 : outer->request;
  }
  uint32_t clocks = inner->run(inner, quiet, limit);
  outer->watch = inner->watch;
  if (strikes && (inner->watch & MASTER_WATCH_TAKEN)) {
    self->has_struck = true;
    outer->watch &= self->kind == REPEAT_WRITE ? ~MASTER_WATCH_TAKEN : UINT64_MAX;
  }
  return clocks;
}

static const lcdv_findings *play_with(fault kind, const char *bus) {
  const char *text = "controller s1d15605\nreset\ncmd 24 81 20 2F AF\nat 0 0\ndata 00*4\nat 0 0\n"
                     "data 11\ndata 22\ndata 33\n";
  failure why;
  stimulus script;
  cr_assert(stimulus_parse("case.stim", text, strlen(text), &(stimulus_options){.chip.bus = bus},
                           &script, &why),
            "%s", why.message);
  keep(script.steps);
  faulty_master master = {.outer.run = run_faulty, .inner = verilated_master_open(), .kind = kind};
  cosim_setup setup = {.master = &master.outer, .clock_hz = 50000000};
  cr_assert(plan_master(&script.board, setup.clock_hz, 0, &setup.plan, &why));
  lcdv_display_setup display_setup = cosim_display_setup(&script, &setup);
  lcdv_display *display = keep(lcdv_display_new(&display_setup));
  lcdv_time end;
  cr_assert(cosim_play(&script, &setup, display, NULL, &end, &why), "%s", why.message);
  master.inner->close(master.inner);
  return lcdv_display_findings(display);
}

static const lcdv_finding *must_have(const lcdv_findings *findings, const char *rule) {
  const lcdv_finding *finding = lcdv_finding_named(findings, rule);
  cr_assert_not_null(finding, "no finding of %s", rule);
  cr_assert_eq(finding->severity, LCDV_ERROR);
  return finding;
}

static const char *const buses[] = {"8080", "6800", "spi"};

Test(faulty_master, without_a_fault_there_is_no_finding) {
  for (size_t i = 0; i < LCDV_COUNT(buses); i++) {
    cr_assert_eq(play_with(NO_FAULT, buses[i])->count, 0);
  }
}

Test(faulty_master, a_flipped_bit_fails_the_transfer_the_ram_and_the_picture) {
  for (size_t i = 0; i < LCDV_COUNT(buses); i++) {
    const lcdv_findings *findings = play_with(FLIP_DATA_BIT, buses[i]);
    const lcdv_finding *transfer = must_have(findings, "transfer");
    ASSERT_CONTAINS(transfer->message, "data 32 where data 22 was sent");
    cr_assert_eq(transfer->origin.line, 8);
    cr_assert_eq(transfer->count, 1);
    ASSERT_CONTAINS(must_have(findings, "state-ram")->message, "page 0, column 1 is 32");
    ASSERT_CONTAINS(must_have(findings, "state-picture")->message, "dot 1 4 is on");
  }
}

Test(faulty_master, a_dropped_transfer_is_reported_at_its_line) {
  for (size_t i = 0; i < LCDV_COUNT(buses); i++) {
    const lcdv_findings *findings = play_with(DROP_WRITE, buses[i]);
    ASSERT_CONTAINS(must_have(findings, "transfer")->message, "data 33 where data 22 was sent");
    cr_assert_eq(must_have(findings, "transfer")->origin.line, 8);
    ASSERT_CONTAINS(must_have(findings, "state-register")->message, "column is 2");
  }
}

Test(faulty_master, a_repeated_transfer_is_reported) {
  const lcdv_findings *findings = play_with(REPEAT_WRITE, "8080");
  ASSERT_CONTAINS(must_have(findings, "transfer")->message, "data 22 where data 33 was sent");
}

Test(faulty_master, a_master_that_hangs_ends_in_a_time_out) {
  const lcdv_findings *findings = play_with(NEVER_READY, "8080");
  cr_assert_eq(must_have(findings, "time-out")->origin.line, 8);
  cr_assert_eq(findings->count, 1);
}
