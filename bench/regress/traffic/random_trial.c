#include "bench/regress/traffic/random_trial.h"

#include "bench/regress/traffic/writer.h"
#include "bench/text/escape.h"

enum { MEGAHERTZ = 1000000, SLOWEST_HZ = 32768, OCTAVES = 9 };
// A faster clock than this many to a byte, or to a reset, would only count for longer.
enum { MOST_BYTE_CLOCKS = 600, MOST_REQUEST_CLOCKS = 50000 };

static dice dice_for(const lcdv_board *target, int64_t seed) {
  dice self = {(uint64_t)seed};
  for (const char *letter = target->part->id; *letter != '\0'; letter++) {
    dice_mix(&self, (unsigned char)*letter);
  }
  dice_mix(&self, target->bus);
  dice_mix(&self, (uint64_t)target->timing.vdd_mv);
  return self;
}

// Round frequencies put edges exactly on limits, and the others leave fractions of a picosecond.
static uint64_t pick_clock(dice *rolls) {
  static const int round_megahertz[] = {1, 4, 8, 10, 12, 20, 25, 40, 48, 50, 100, 125, 200};
  if (dice_one_in(rolls, 16)) {
    return (uint64_t)dice_cornered(rolls, SLOWEST_HZ, MEGAHERTZ);
  }
  if (dice_one_in(rolls, 3)) {
    return (uint64_t)round_megahertz[dice_roll(rolls) % LCDV_COUNT(round_megahertz)] * MEGAHERTZ;
  }
  int least = MEGAHERTZ << dice_between(rolls, 0, OCTAVES - 1);
  return (uint64_t)dice_between(rolls, least, 2 * least);
}

static int64_t byte_clocks(const cosim_setup *setup) {
  return master_clocks_for(setup->plan.write_period, setup->clock_hz);
}

static bool pick_timing(dice *rolls, trial *out, failure *why) {
  cosim_setup *setup = &out->setup;
  out->margin = dice_one_in(rolls, 4) ? dice_between(rolls, 1, 200) * LCDV_NS : 0;
  for (setup->clock_hz = pick_clock(rolls);; setup->clock_hz /= 2) {
    bool fits = plan_master(out->target, setup->clock_hz, out->margin, &setup->plan, why);
    if (setup->clock_hz <= SLOWEST_HZ || (fits && byte_clocks(setup) <= MOST_BYTE_CLOCKS &&
                                          setup->plan.longest_request <= MOST_REQUEST_CLOCKS)) {
      return fits;
    }
  }
}

static void write_scene(writer *self) {
  const dialect *style = dialect_of(self->board->part);
  int total = 0;
  for (size_t i = 0; i < style->scene_count; i++) {
    total += style->scenes[i].weight;
  }
  const scene *chosen = style->scenes;
  for (int roll = dice_between(self->dice, 1, total); roll > chosen->weight; chosen++) {
    roll -= chosen->weight;
  }
  chosen->write(self);
  fputc('\n', self->out);
}

bool random_trial(const lcdv_board *target, int64_t seed, int64_t transfers, trial *out,
                  failure *why) {
  dice rolls = dice_for(target, seed);
  *out = (trial){.target = target};
  if (!pick_timing(&rolls, out, why)) {
    return false;
  }
  lcdv_board board = *target;
  board.chips = seed % 2 == 0 && board_can_have_two_chips(target) ? 2 : 1;
  text_buffer text;
  writer self = {.out = text_buffer_open(&text),
                 .dice = &rolls,
                 .board = &board,
                 .byte_clocks = (int)byte_clocks(&out->setup),
                 .clock_hz = (int64_t)out->setup.clock_hz,
                 .next_command = dice_roll(&rolls) % target->part->command_count};
  if (board.chips == 2) {
    write_line(&self, "chips 2\n");
  }
  if (target->part->family->text != NULL && dice_one_in(&rolls, 3)) {
    write_line(&self, "oscillator %dkHz\n", dice_cornered(&rolls, 190, 350));
  }
  write_line(&self, "reset\n");
  while (self.transfers < transfers) {
    write_scene(&self);
  }
  out->traffic = text_buffer_take(&text);
  return true;
}
