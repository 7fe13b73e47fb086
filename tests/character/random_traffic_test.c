#include <stdlib.h>

#include "tests/character/module.h"
#include "tests/support/files.h"

// Plays the same bytes for every seed on either bus, and digests every answer and picture.
static uint64_t digest_of_run(lcdv_bus bus, unsigned seed) {
  bool in_nibbles = bus == LCDV_BUS_6800_4BIT;
  open_module("hd44780", bus, 5000, (lcdv_board){.glass = {.columns = 20, .rows = 4}});
  play(in_nibbles ? "+20ms c2 c2 c0" : "+20ms");
  uint64_t digest = 0;
  for (int step = 0; step < 400; step++) {
    char access = "ccddsr"[rand_r(&seed) % 6];
    unsigned byte = (unsigned)rand_r(&seed) % 256;
    byte >>= access == 'c' ? rand_r(&seed) % 7 : 0;
    if (access == 'c' && byte >> 5 == 1) {
      byte = in_nibbles ? byte & ~0x10U : byte | 0x10U;
    }
    lcdv_byte answer =
        play(text_of(in_nibbles ? "%c%X" : "%c%02X", access, byte >> 4 * in_nibbles));
    if (in_nibbles) {
      lcdv_byte low = play(text_of("%c%X", access, byte % 16));
      answer = (lcdv_byte){answer.value | low.value >> 4, answer.known | low.known >> 4};
    }
    digest = (digest * 31 + answer.value) * 31 + answer.known;
    const lcdv_picture *grid = module_grid();
    for (int i = 0; i < grid->width * grid->height; i++) {
      digest = digest * 3 + grid->dots[i / grid->width][i % grid->width];
    }
  }
  return digest;
}

Test(random_traffic, four_lines_and_eight_give_the_same_reads_and_pictures) {
  uint64_t previous = 0;
  for (unsigned seed = 1; seed <= 5; seed++) {
    uint64_t digest = digest_of_run(LCDV_BUS_6800, seed);
    cr_assert_eq(digest_of_run(LCDV_BUS_6800_4BIT, seed), digest, "seed %u", seed);
    cr_assert_neq(digest, previous);
    previous = digest;
  }
}

// Whatever came before, and wherever the trace began.
Test(random_traffic, the_start_up_nibbles_recover_from_any_strobes) {
  for (unsigned seed = 0; seed < 300; seed++) {
    unsigned state = seed;
    open_module("hd44780", LCDV_BUS_6800_4BIT, 5000, (lcdv_board){.start = (lcdv_start)(seed % 3)});
    for (unsigned strobe = 0; strobe < seed % 41; strobe++) {
      int wait = 1 << rand_r(&state) % 12;
      char access = "cccddsr"[rand_r(&state) % 7];
      play(text_of("+%dus %c%X", wait, access, (unsigned)rand_r(&state) % 16));
    }
    play("+5ms c3 c3 c3 c2 c2 c8 c0 cC c0 c1 c0 c6 d4 dF d4 dB");
    cr_assert_str_eq(line_of_text(1), "OK", "seed %u", seed);
  }
}
