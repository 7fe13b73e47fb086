// For every part, bus and grade, at clocks from 1 to 250 MHz: the RTL with the planned counts
// passes the checker, and one clock less in any count that can be shortened does not.
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "bench/core/params.h"
#include "bench/cosim/cosim.h"
#include "bench/text/escape.h"
#include "c_model/character/family.h"

static const uint64_t clocks_hz[] = {1000000,  3579545,  8000000,   12000000,  27000000,
                                     33333000, 50000000, 100000000, 148500000, 250000000};

// The last two status strobes, and the first write strobe after them.
typedef struct {
  uint32_t level;
  lcdv_time starts[2], write_end;
  bool awaits_write;
} poll_watch;

typedef struct {
  master_simulator *master;
  const lcdv_part *part;
  lcdv_bus bus;
  int vdd_mv;
  core_params params;
  poll_watch polls;
  char name[100];
} trial;

static bool is_parallel(lcdv_bus bus) {
  return bus <= LCDV_BUS_6800_4BIT;
}

// Every order of two strobes: either direction, with A0 the same and changed.
static void write_parallel_traffic(FILE *out, const lcdv_part *part) {
  const bool is_character = part->family->text != NULL;
  const char *at = is_character ? "at 00" : "at 0 0";
  fprintf(out, "%s\ndata 55 AA\n%s\nread %s55 AA\n%s\nread ??\ndata 33\n", at, at,
          is_character ? "" : "?? ", at);
  if (part->has_status) {
    fprintf(out, "status ??\nstatus ??\n%s\nstatus ??\nread ??\nstatus ??\ndata 0F\n", at);
  }
  if (is_character) {
    // Only a host that ignores the busy time can send two bytes back to back.
    fprintf(out, "wait 1ms\nbusy ignore\n%s\ndata 55 AA\n%s\nstatus ??\nstatus ??\ndata 0F\n", at,
            at);
  }
  if (part->has_status) {
    fprintf(out, "busy poll\n%s\nread ??\ndata 11\n", at);
  }
}

static void write_serial_traffic(FILE *out, const master_setting *set) {
  const uint32_t period = set[SERIAL_CLOCK_HIGH].value + set[SERIAL_CLOCK_LOW].value;
  const uint32_t one_byte =
      set[SERIAL_SELECT_SETUP].value + 7 * period + set[SERIAL_CLOCK_HIGH].value;
  fputs("at 0 0\ndata 55 AA\nat 0 0\nchip 2\nat 0 0\ndata D5\nchip 1\nwait 1us\n", out);
  // Each byte is offered just too late to follow on, so the chip is deselected for the least time.
  fprintf(out, "data D5\nstall %u\ncmd 80\nstall %u\ndata 2A\nreset\ncmd 80\n", one_byte, one_byte);
}

static char *traffic_for(const trial *self) {
  text_buffer text;
  FILE *out = text_buffer_open(&text);
  fprintf(out, "%sreset\n", lcdv_bus_is_serial(self->bus) ? "chips 2\n" : "");
  if (is_parallel(self->bus)) {
    write_parallel_traffic(out, self->part);
  } else if (lcdv_bus_is_serial(self->bus)) {
    write_serial_traffic(out, self->params.plan.settings);
  } else {
    fputs("repeat 2\n  repeat 10\n    data 05 0A\n  end\n  cmd 05 06\nend\n", out);
  }
  return text_buffer_take(&text);
}

static void watch_polls(void *context, const lcdv_pin_event *pins, const lcdv_drive *drive) {
  (void)drive;
  poll_watch *watch = context;
  const uint32_t edges = (watch->level ^ pins->level) & LCDV_E;
  watch->level = pins->level;
  if ((edges & pins->level) && (pins->level & (LCDV_RW | LCDV_A0)) == LCDV_RW) {
    watch->starts[1] = watch->starts[0];
    watch->starts[0] = pins->time;
    watch->awaits_write = true;
  } else if (edges && !(pins->level & (LCDV_E | LCDV_RW)) && watch->awaits_write) {
    watch->write_end = pins->time;
    watch->awaits_write = false;
  }
}

// A real chip may turn ready just as the poll begins, which the virtual one does only by chance.
static bool hurries_after_polling(const trial *self) {
  const lcdv_time margin = lcdv_character_poll_margin(self->params.board);
  const lcdv_time start = self->polls.starts[self->bus == LCDV_BUS_6800_4BIT];
  return margin > 0 && self->polls.write_end - start < margin;
}

static lcdv_display *play(trial *self, const stimulus *script, const master_plan *plan) {
  const cosim_setup setup = {self->master, self->params.clock_hz, *plan};
  lcdv_display_setup wiring = cosim_display_setup(script, &setup);
  self->polls = (poll_watch){0};
  wiring.observer = (lcdv_observer){.context = &self->polls, .on_pins = watch_polls};
  lcdv_display *display = lcdv_display_new(&wiring);
  lcdv_time end;
  failure why;
  cr_assert(cosim_play(script, &setup, display, NULL, &end, &why), "%s", why.message);
  lcdv_display_finish(display, end);
  return display;
}

// The first finding that the master's timing is to blame for, or NULL.
static const lcdv_finding *masters_fault(lcdv_display *display) {
  const lcdv_findings *findings = lcdv_display_findings(display);
  for (const lcdv_finding *each = findings->items; each < findings->items + findings->count;
       each++) {
    const bool is_hosts = strcmp(each->rule, "access-while-busy") == 0;
    if (!is_hosts && (each->kind == LCDV_TIMING || each->severity == LCDV_ERROR ||
                      strcmp(each->rule, "ready-margin") == 0)) {
      return each;
    }
  }
  return NULL;
}

static int64_t clocks_of(const trial *self, lcdv_quantity quantity) {
  const lcdv_time limit = lcdv_timing_required(&self->params.board->timing, quantity, LCDV_WRITING);
  int64_t clocks = 1;
  while (clocks * LCDV_S < limit * (int64_t)self->params.clock_hz) {
    clocks++;
  }
  return clocks;
}

// No master with an edge for each phase can write faster than this.
static int64_t fastest_cycle(const trial *self) {
  return lcdv_later(clocks_of(self, LCDV_CYCLE),
                    clocks_of(self, LCDV_ACTIVE_WIDTH) + clocks_of(self, LCDV_IDLE_WIDTH));
}

static void check_margins(const trial *self, lcdv_display *display) {
  const core_params *params = &self->params;
  lcdv_margin margins[LCDV_MAX_MARGINS];
  const size_t count = lcdv_display_margins(display, margins);
  for (const lcdv_margin *margin = margins; margin < margins + count; margin++) {
    for (const rule_slack *rule = params->rules; rule < params->rules + params->rule_count;
         rule++) {
      if (rule->row == margin->row && (margin->count == 0 || margin->worst < rule->given)) {
        cr_assert_fail("%s: %s measures %s in %lu cases, but params promises %s", self->name,
                       rule->row->symbol, lcdv_time_text(margin->worst).text, margin->count,
                       lcdv_time_text(rule->given).text);
      }
    }
    if (margin->row == params->board->timing.rows[LCDV_CYCLE][LCDV_WRITING]) {
      cr_assert_leq(margin->worst, master_clocks_time(fastest_cycle(self), params->clock_hz) + 1,
                    "%s: a cycle of %s is not the fastest", self->name,
                    lcdv_time_text(margin->worst).text);
    }
  }
}

static int shorten_each_count(trial *self, const stimulus *script) {
  int shortened = 0;
  for (size_t i = 0; i < self->params.plan.setting_count; i++) {
    master_plan plan = self->params.plan;
    master_setting *setting = &plan.settings[i];
    if (setting->is_count && setting->value > setting->least) {
      setting->value--;
      lcdv_display *display = play(self, script, &plan);
      if (masters_fault(display) == NULL && !hurries_after_polling(self)) {
        cr_expect_fail("%s: %s = %u passes too", self->name, setting->name, setting->value);
      }
      lcdv_display_free(display);
      shortened++;
    }
  }
  return shortened;
}

static int try_clock(trial *self, uint64_t clock_hz, bool shortens) {
  snprintf(self->name, sizeof self->name, "%s on %s at %d mV and %lu Hz", self->part->id,
           lcdv_bus_name(self->bus), self->vdd_mv, clock_hz);
  failure why;
  lcdv_board board;
  cr_assert(choose_board(self->part, self->bus, self->vdd_mv, NULL, &board, &why) &&
                params_work_out(&board, clock_hz, 0, &self->params, &why),
            "%s: %s", self->name, why.message);

  char *text = traffic_for(self);
  const stimulus_options options = {.chip = {.controller = self->part->id,
                                             .bus = lcdv_bus_name(self->bus),
                                             .vdd_mv = self->vdd_mv}};
  stimulus script;
  cr_assert(stimulus_parse("traffic", text, strlen(text), &options, &script, &why), "%s: %s",
            self->name, why.message);

  lcdv_display *display = play(self, &script, &self->params.plan);
  const lcdv_finding *fault = masters_fault(display);
  if (fault != NULL) {
    cr_assert_fail("%s: %s: %s", self->name, fault->rule, fault->message);
  }
  cr_assert_not(hurries_after_polling(self), "%s", self->name);
  check_margins(self, display);
  lcdv_display_free(display);

  const int shortened = shortens ? shorten_each_count(self, &script) : 0;
  stimulus_free(&script);
  free(text);
  self->params.board = NULL;
  return shortened;
}

// Parts that share their AC tables and their pins get the same counts and the same checks.
static bool has_earlier_twin(size_t index, lcdv_bus bus) {
  const lcdv_part *part = lcdv_part_at(index);
  for (size_t i = 0; i < index; i++) {
    const lcdv_part *other = lcdv_part_at(i);
    if (other->ac == part->ac && (other->buses >> bus & 1) && other->family == part->family &&
        other->has_status == part->has_status &&
        lcdv_part_pins(other, bus, 1) == lcdv_part_pins(part, bus, 1)) {
      return true;
    }
  }
  return false;
}

// A supply that selects the grade, or 0 where the part's range or a narrower grade hides it.
static int supply_for(const lcdv_part *part, lcdv_bus bus, const lcdv_ac_table *table) {
  for (int mv = part->vdd_min_mv; mv <= part->vdd_max_mv; mv += 50) {
    if (lcdv_timing_for(part, bus, mv).bus_table == table) {
      return mv;
    }
  }
  return 0;
}

static void try_bus(lcdv_bus bus) {
  trial self = {.master = verilated_master_open(), .bus = bus};
  int grades = 0;
  int shortened = 0;
  for (size_t index = 0; (self.part = lcdv_part_at(index)) != NULL; index++) {
    const lcdv_ac_tables *ac = self.part->ac;
    // The turn after the last table is for a bus that has none.
    for (size_t i = 0; (self.part->buses >> bus & 1) && i <= ac->table_count; i++) {
      const lcdv_ac_table *table = i < ac->table_count ? &ac->tables[i] : NULL;
      self.vdd_mv = supply_for(self.part, bus, table);
      for (size_t k = 0; self.vdd_mv != 0 && k < LCDV_COUNT(clocks_hz); k++) {
        shortened += try_clock(&self, clocks_hz[k], table != NULL && !has_earlier_twin(index, bus));
      }
      grades += self.vdd_mv != 0;
    }
  }
  self.master->close(self.master);
  cr_log_info("%s: %d grades of parts, %d shortened counts", lcdv_bus_name(bus), grades, shortened);
  cr_assert_gt(shortened, 0);
}

Test(tightness, bus_8080) {
  try_bus(LCDV_BUS_8080);
}

Test(tightness, bus_6800) {
  try_bus(LCDV_BUS_6800);
}

Test(tightness, bus_6800_4bit) {
  try_bus(LCDV_BUS_6800_4BIT);
}

Test(tightness, bus_spi) {
  try_bus(LCDV_BUS_SPI);
}

Test(tightness, bus_spi3) {
  try_bus(LCDV_BUS_SPI3);
}

Test(tightness, bus_stream) {
  try_bus(LCDV_BUS_STREAM);
}
