#include "c_model/bus/framing.h"

bool lcdv_framing_began_idle(const lcdv_framing *framing) {
  return framing->count == 2 &&
         framing->first_edge_wait / 2 > framing->bits[1].time - framing->bits[0].time;
}

// True if one position has more than twice the votes of all the others together.
static bool clear_winner(const size_t votes[8], size_t *offset) {
  size_t total = 0;
  size_t best = 0;
  for (size_t i = 0; i < 8; i++) {
    total += votes[i];
    best = votes[i] > votes[best] ? i : best;
  }
  bool is_clear = votes[best] > 2 * (total - votes[best]);
  *offset = is_clear ? best : 0;
  return is_clear;
}

bool lcdv_framing_guess(const lcdv_framing *framing, size_t *offset) {
  const lcdv_pin_event *bits = framing->bits;
  size_t address_votes[8] = {0};
  size_t pause_votes[8] = {0};
  for (size_t i = 1; i < framing->count; i++) {
    address_votes[i % 8] += ((bits[i].level ^ bits[i - 1].level) & LCDV_A0) != 0;
    if (i >= 2 && i + 1 < framing->count) {
      lcdv_time around =
          lcdv_later(bits[i - 1].time - bits[i - 2].time, bits[i + 1].time - bits[i].time);
      pause_votes[i % 8] += bits[i].time - bits[i - 1].time > around + around / 3;
    }
  }
  return clear_winner(pause_votes, offset) || clear_winner(address_votes, offset);
}
