// The usage rules, and the way a fault reaches the report.
#include <stdarg.h>
#include <stdio.h>

#include "c_model/character/chip.h"

#define ERROR(name, meaning)                                                                       \
  { name, LCDV_PROTOCOL, LCDV_ERROR, meaning }
#define WARNING(name, meaning)                                                                     \
  { name, LCDV_PROTOCOL, LCDV_WARNING, meaning }

const lcdv_rule lcdv_character_rules[RULE_COUNT] = {
    [RULE_BUSY] = ERROR("access-while-busy", "access to a busy chip"),
    [RULE_BUSY_SLOWEST] = WARNING("busy-slow-oscillator", "wait too short for the slowest chip"),
    [RULE_READY_MARGIN] = WARNING("ready-margin", "access too soon after the busy flag fell"),
    [RULE_POWER_ON_BUSY] = ERROR("power-on-busy", "access during the power-on reset"),
    [RULE_POWER_ON_WAIT] = WARNING("power-on-wait", "short wait after power-on"),
    [RULE_START_UP_WAIT] = WARNING("start-up-wait", "start-up function sets too close together"),
    [RULE_LATE_FUNCTION_SET] = WARNING("late-function-set", "lines or font changed after start-up"),
    [RULE_NIBBLE_STEP] = ERROR("nibbles-out-of-step", "halves of different bytes were paired"),
    [RULE_HALF_BYTE] = WARNING("half-byte", "the run ends between two nibbles"),
    [RULE_BUS_WIDTH] = ERROR("bus-width", "host and chip disagree on the bus width"),
    [RULE_UNKNOWN_COMMAND] = WARNING("unknown-command", "code outside the command table"),
    [RULE_ADDRESS] = WARNING("no-such-address", "DDRAM address that does not exist"),
    [RULE_STALE_READ] = WARNING("read-without-address", "data read with no address set before it"),
    [RULE_SHIFT_AFTER_READ] = WARNING("shift-after-cgram-read", "display shift after a CGRAM read"),
};

static int penalty_for(character_rule rule) {
  if (rule == RULE_NIBBLE_STEP || rule == RULE_BUS_WIDTH) {
    return PENALTY_RULED_OUT;
  }
  return lcdv_character_rules[rule].severity == LCDV_ERROR ? PENALTY_ERROR : PENALTY_WARNING;
}

void lcdv_character_report(lcdv_model *model, const character_fault *fault) {
  const lcdv_rule *rule = &lcdv_character_rules[fault->rule];
  if (fault->is_wait) {
    lcdv_report_if_short(model->findings, rule, fault->time, fault->measured, fault->minimum,
                         model->board->sample_period, "%s", fault->message);
  } else {
    lcdv_report(model->findings, rule, fault->time, "%s", fault->message);
  }
}

static void file_fault(lcdv_model *model, const character_fault *fault, bool is_sure) {
  character_chip *chip = chip_of(model);
  if (chip->pairing.step == STEP_LOST && fault->rule != RULE_NIBBLE_STEP) {
    return; // whatever mispaired bytes do follows from that one fault
  }
  if (!state_of(model)->on_trial) {
    lcdv_character_report(model, fault);
    return;
  }
  int penalty = is_sure ? penalty_for(fault->rule) : 0;
  chip->penalty += penalty;
  chip->is_ruled_out |= penalty == PENALTY_RULED_OUT;
  if (penalty >= PENALTY_ERROR && !chip->has_unreported) {
    chip->has_unreported = true;
    chip->unreported = *fault;
  }
}

void lcdv_character_fault(lcdv_model *model, character_rule rule, const char *format, ...) {
  character_fault fault = {.rule = rule, .time = model->now};
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(fault.message, sizeof fault.message, format, arguments);
  va_end(arguments);
  file_fault(model, &fault, true);
}

lcdv_verdict lcdv_character_fault_if_short(lcdv_model *model, character_rule rule,
                                           lcdv_time measured, lcdv_time minimum,
                                           const char *format, ...) {
  lcdv_verdict verdict = lcdv_judge(measured, minimum, model->board->sample_period);
  if (verdict != LCDV_MET) {
    character_fault fault = {rule, model->now, true, measured, minimum};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault.message, sizeof fault.message, format, arguments);
    va_end(arguments);
    file_fault(model, &fault, verdict == LCDV_BROKEN);
  }
  return verdict;
}
