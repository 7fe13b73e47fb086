// Busy time. A simulated chip is the slowest that the datasheet allows, so a host that polls its
// busy flag is right for every module.
#include "c_model/character/chip.h"

const lcdv_character_grade *lcdv_character_grade_of(const lcdv_board *board) {
  const lcdv_character_grade *grades = traits_of(board->part)->grades;
  return board->timing.vdd_mv >= grades[0].vdd_min_mv ? &grades[0] : &grades[1];
}

static uint32_t typical_hz(const lcdv_board *board) {
  return board->oscillator_hz ? board->oscillator_hz : lcdv_character_grade_of(board)->typical_hz;
}

static uint32_t slowest_hz(const lcdv_board *board) {
  return board->oscillator_hz ? board->oscillator_hz : lcdv_character_grade_of(board)->slowest_hz;
}

// Rounds up to a whole nanosecond.
static lcdv_time divide(lcdv_time dividend, lcdv_time divisor) {
  return (dividend + divisor * LCDV_NS - 1) / (divisor * LCDV_NS) * LCDV_NS;
}

lcdv_time lcdv_character_typical(const lcdv_board *board, lcdv_time cost) {
  return divide(cost * LCDV_REFERENCE_HZ, typical_hz(board));
}

lcdv_time lcdv_character_slowest(const lcdv_board *board, lcdv_time cost) {
  return divide(cost * LCDV_REFERENCE_HZ, slowest_hz(board));
}

static lcdv_time half_clocks(const lcdv_board *board, int count) {
  return count ? divide(count * LCDV_S / 2, slowest_hz(board)) : 0;
}

lcdv_time lcdv_character_poll_margin(const lcdv_board *board) {
  if (board->part->family != &lcdv_character_family) {
    return 0;
  }
  return half_clocks(board, traits_of(board->part)->ready_margin_half_clocks);
}

// When the slowest chip finishes the operation in hand.
static lcdv_time latest_end(const lcdv_model *model) {
  const character_operation *operation = &chip_in(model)->operation;
  if (operation->seen_finished) {
    return operation->finished;
  }
  return operation->name ? operation->start + operation->longest : LCDV_LONG_AGO;
}

void lcdv_character_begin(lcdv_model *model, const char *name, lcdv_time cost) {
  lcdv_time longest = lcdv_character_slowest(model->board, cost);
  if (model->now + longest > latest_end(model)) {
    chip_of(model)->operation = (character_operation){name, model->now, cost, longest};
  }
}

bool lcdv_character_is_surely_busy(const lcdv_model *model, lcdv_time time) {
  const character_operation *operation = &chip_in(model)->operation;
  return operation->name && !operation->seen_finished &&
         lcdv_judge(time - operation->start, lcdv_character_typical(model->board, operation->cost),
                    model->board->sample_period) == LCDV_BROKEN;
}

static void check_margin(lcdv_model *model, const char *what) {
  lcdv_time margin = lcdv_character_poll_margin(model->board);
  lcdv_time waited = model->now - chip_of(model)->operation.finished;
  if (margin && waited < margin + model->board->sample_period) {
    lcdv_character_fault_if_short(
        model, RULE_READY_MARGIN, waited, margin,
        "%s %s after the busy flag fell: the chip needs half an oscillator period more, %s", what,
        lcdv_time_text(waited).text, lcdv_time_text(margin).text);
  }
}

// On four lines, a host that keeps its waits still meets a busy chip if the two split the nibbles
// differently.
static const char *other_cause(const lcdv_model *model) {
  const character_chip *chip = chip_in(model);
  if (chip->reg[REG_EIGHT_BIT]) {
    return model->board->bus == LCDV_BUS_6800_4BIT
               ? ". The chip is in 8-bit mode, so each nibble is a whole byte to it"
               : "";
  }
  return chip->pairing.step == STEP_DOUBTFUL
             ? ". No function set followed the switch to 4 bits, so the nibbles may be out of step"
             : "";
}

static void check_wait(lcdv_model *model, const char *what, lcdv_time waited) {
  const lcdv_board *board = model->board;
  const character_operation *operation = &chip_of(model)->operation;
  lcdv_time typical = lcdv_character_typical(board, operation->cost);
  lcdv_verdict verdict = lcdv_character_fault_if_short(
      model, RULE_BUSY, waited, typical,
      "%s while busy, %s after %s, with %s left at %s: wait %s or poll the busy flag%s", what,
      lcdv_time_text(waited).text, operation->name,
      lcdv_time_text(lcdv_later(typical - waited, 0)).text,
      lcdv_frequency_text(typical_hz(board)).text, lcdv_time_text(operation->longest).text,
      other_cause(model));
  if (verdict != LCDV_BROKEN && operation->longest > typical) {
    lcdv_character_fault_if_short(
        model, RULE_BUSY_SLOWEST, waited, operation->longest,
        "%s %s after %s meets the typical oscillator (%s) but not the slowest (%s): wait %s, poll "
        "the busy flag, or state the module's own oscillator",
        what, lcdv_time_text(waited).text, operation->name,
        lcdv_frequency_text(typical_hz(board)).text, lcdv_frequency_text(slowest_hz(board)).text,
        lcdv_time_text(operation->longest).text);
  }
}

void lcdv_character_check_ready(lcdv_model *model, const lcdv_cycle *cycle) {
  const character_operation *operation = &chip_of(model)->operation;
  bool reads = lcdv_is_read(cycle->access);
  const char *what = reads ? "a read" : "a write";
  // A write takes effect as E falls, but a read needs its data from the rise.
  lcdv_time waited = (reads ? cycle->start : cycle->time) - operation->start;
  if (operation->seen_finished) {
    check_margin(model, what);
  } else if (operation->name && waited < operation->longest + model->board->sample_period) {
    check_wait(model, what, waited);
  }
}

void lcdv_character_saw_ready(lcdv_model *model, lcdv_time time) {
  character_chip *chip = chip_of(model);
  if (chip->operation.name) {
    chip->operation.finished = lcdv_earlier(time, latest_end(model));
    chip->operation.seen_finished = true;
  }
  chip->start_up.reset_is_over = true;
}

static lcdv_time reset_end(const lcdv_model *model, lcdv_time duration) {
  return chip_in(model)->start_up.reset_is_over ? LCDV_LONG_AGO
                                                : state_in(model)->powered_at + duration;
}

// A real chip may be quicker than the slowest, and its counter moves after its flag has fallen.
static uint8_t bits_of_a_real_chip(const lcdv_model *model, lcdv_time time) {
  const lcdv_board *board = model->board;
  const character_chip *chip = chip_in(model);
  if (!chip->operation.name && board->start != LCDV_START_POWER_ON) {
    return 0;
  }
  lcdv_time end =
      lcdv_later(latest_end(model), reset_end(model, lcdv_character_power_on_wait(board)));
  lcdv_time lag = half_clocks(board, traits_of(model->part)->address_lag_half_clocks);
  time -= board->sample_period;
  unsigned address_bits = chip->reg[REG_IN_CGRAM] ? CGRAM_SIZE - 1 : DDRAM_ADDRESSES - 1;
  return (uint8_t)((time >= end ? BUSY_FLAG : 0) | (time >= end + lag ? address_bits : 0));
}

lcdv_byte lcdv_character_status(const lcdv_model *model, lcdv_time time) {
  int address = chip_in(model)->reg[REG_ADDRESS];
  lcdv_byte status = address == UNSET ? (lcdv_byte){0, BUSY_FLAG} : lcdv_known((unsigned)address);
  if (model->board->recorded) {
    status.known &= bits_of_a_real_chip(model, time);
    status.value &= status.known;
  } else if (time < latest_end(model) ||
             time < reset_end(model, lcdv_character_reset_time(model->board))) {
    status.value |= BUSY_FLAG;
  }
  return status;
}

lcdv_time lcdv_character_ready_at(const lcdv_model *model) {
  return lcdv_later(latest_end(model) + lcdv_character_poll_margin(model->board),
                    lcdv_character_start_up_ready_at(model));
}
