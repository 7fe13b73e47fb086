// Display RAM as the host sees it: the address counter, the read latch and read-modify-write.
#include <string.h>

#include "c_model/page/state.h"

static int page_count(const page_state *state) {
  return state->pages + (state->geometry.icon ? 1 : 0);
}

// The bits of a page that RAM has: one on the icon page.
static uint8_t bits_of(const page_state *state, int page) {
  int lines = page == state->pages ? 1 : state->geometry.lines - 8 * page;
  return (uint8_t)(lines >= 8 ? 0xFF : (1U << lines) - 1);
}

bool lcdv_page_cell(const lcdv_model *model, lcdv_memory memory, int page, int column,
                    lcdv_byte *byte) {
  const page_state *state = page_view_of(model);
  if (memory != LCDV_DISPLAY_RAM || page < 0 || page >= page_count(state) || column < 0 ||
      column >= state->geometry.columns) {
    return false;
  }
  uint8_t bits = bits_of(state, page);
  lcdv_byte stored = state->ram[page][column];
  *byte = (lcdv_byte){stored.value & bits, (uint8_t)(stored.known | ~bits)};
  return true;
}

// ---- Setting the address ------------------------------------------------------------------------

void lcdv_page_set_page(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  page_state *state = page_state_of(model);
  int page = page_value(model, opcode, operand);
  if (page >= page_count(state)) {
    PAGE_REPORT(model, PAGE_RULE_NO_SUCH_PAGE,
                "page %d is selected, but the last page is %d; what is written there is lost", page,
                page_count(state) - 1);
  }
  state->registers[PAGE_PAGE] = page;
  state->latch = (lcdv_byte){0};
  state->carried_in_modify = false;
}

static void set_column_bits(lcdv_model *model, unsigned bits, int value) {
  page_state *state = page_state_of(model);
  int *modify = &state->registers[PAGE_MODIFY];
  if (*modify == 1 && !page_traits_of(model)->modify_allows_column_set) {
    PAGE_REPORT(model, PAGE_RULE_COLUMN_IN_MODIFY,
                "the column is set inside read-modify-write, which the datasheet forbids; send "
                "End (EE) first");
  }
  if (*modify == PAGE_UNKNOWN && state->joined_late) {
    *modify = 0; // or the host would not be setting the column
  }
  state->column.value = (int)((unsigned)state->column.value & 0xFF & ~bits) | value;
  state->column.unknown_bits &= ~bits;
  state->column.surplus = 0;
  state->latch = (lcdv_byte){0};
}

void lcdv_page_set_column(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  int column = page_value(model, opcode, operand);
  int last = page_view_of(model)->geometry.columns - 1;
  if (column > last) {
    PAGE_REPORT(model, PAGE_RULE_NO_SUCH_COLUMN,
                "column %d is selected, but the last column is %d; what is written there is lost",
                column, last);
  }
  set_column_bits(model, 0xFF, column);
}

// The halves are checked only at an access, since a good address can pass through a bad one.
void lcdv_page_set_column_high(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  int bits = page_traits_of(model)->column_has_7_bits ? 0x7 : 0xF;
  set_column_bits(model, 0xF0, (page_value(model, opcode, operand) & bits) << 4);
}

void lcdv_page_set_column_low(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  set_column_bits(model, 0x0F, page_value(model, opcode, operand));
}

void lcdv_page_begin_modify(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)operand;
  page_state *state = page_state_of(model);
  if (state->registers[PAGE_MODIFY] == 1) {
    PAGE_REPORT(model, PAGE_RULE_UNPAIRED_MODIFY,
                "%02X starts read-modify-write again, with no End (EE) since the last time",
                opcode);
  }
  state->registers[PAGE_MODIFY] = 1;
  state->saved_column = state->column;
  state->carried_in_modify = false;
}

// Many drivers send a lone End while starting up. That harms only those that go on to rely on the
// column, so the finding waits for the access.
void lcdv_page_end_modify(lcdv_model *model, uint8_t opcode, uint8_t operand) {
  (void)opcode, (void)operand;
  page_state *state = page_state_of(model);
  int modify = state->registers[PAGE_MODIFY];
  state->column = modify == 1 ? state->saved_column : (page_counter){.unknown_bits = 0xFF};
  state->lost_by_end = modify == 0;
  state->registers[PAGE_MODIFY] = 0;
  state->carried_in_modify = false;
  state->latch = (lcdv_byte){0};
}

// ---- Accesses -----------------------------------------------------------------------------------

static void carry(page_state *state, int pages_in_cycle) {
  int *page = &state->registers[PAGE_PAGE];
  *page = *page == PAGE_UNKNOWN || *page >= pages_in_cycle ? PAGE_UNKNOWN
                                                           : (*page + 1) % pages_in_cycle;
  state->column.value = 0;
  state->carried_in_modify = state->registers[PAGE_MODIFY] == 1;
}

static void advance(page_state *state, page_column_end end) {
  page_counter *column = &state->column;
  int last = state->geometry.columns - 1;
  bool carries = end == PAGE_END_CARRIES || end == PAGE_END_CARRIES_TO_ICON;

  if (column->unknown_bits != 0) {
    column->unknown_bits = 0xFF;
    if (carries) {
      state->registers[PAGE_PAGE] = PAGE_UNKNOWN;
      state->forgotten = false;
    }
  } else if (column->surplus > 0) {
    column->surplus = column->surplus % state->geometry.columns + 1;
  } else if (column->value < last) {
    column->value++;
  } else if (column->value == last && carries) {
    carry(state, end == PAGE_END_CARRIES ? state->pages : page_count(state));
  } else if (column->value == last) {
    column->surplus = 1;
    column->value += end == PAGE_END_RUNS_PAST ? 1 : 0;
  }
}

// Reports what is wrong with an access at the present address, but for running off the page.
static void check_access(lcdv_model *model, const char *access) {
  page_state *state = page_state_of(model);
  int column = page_column_of(state);
  if (column >= state->geometry.columns && state->column.surplus == 0) {
    PAGE_REPORT(model, PAGE_RULE_NO_SUCH_COLUMN, "a %s at column %d, but the last column is %d",
                access, column, state->geometry.columns - 1);
  }
  if (column == PAGE_UNKNOWN && state->lost_by_end) {
    PAGE_REPORT(model, PAGE_RULE_UNPAIRED_MODIFY,
                "a %s at an undefined column: End (EE) came with no read-modify-write (E0) whose "
                "column it could put back; set the column after it",
                access);
  }
  if (state->carried_in_modify) {
    PAGE_REPORT(model, PAGE_RULE_MODIFY_ACROSS_PAGES,
                "read-modify-write goes on into the next page; End puts back the column but not "
                "the page");
    state->carried_in_modify = false;
  }
}

static void report_surplus(lcdv_model *model) {
  static const char *const outcomes[] = {
      [PAGE_END_STICKS] = "the counter stays there, so this byte replaces the last one",
      [PAGE_END_RUNS_PAST] = "the counter does not wrap, so this byte is lost",
      [PAGE_END_UNDEFINED] = "the datasheet leaves open whether the counter stays or wraps",
  };
  PAGE_REPORT(model, PAGE_RULE_PAST_LAST_COLUMN,
              "a write after the last column (%d): %s; set the page and the column for each page",
              page_view_of(model)->geometry.columns - 1,
              outcomes[page_traits_of(model)->column_end]);
}

// A write that may or may not have hit a cell leaves that cell unknown.
static void forget(page_state *state, int page, int first_column, int count) {
  for (int each = 0; each < page_count(state); each++) {
    if (page == PAGE_UNKNOWN || page == each) {
      memset(&state->ram[each][first_column], 0, (size_t)count * sizeof(lcdv_byte));
    }
  }
}

void lcdv_page_write(lcdv_model *model, lcdv_byte byte) {
  page_state *state = page_state_of(model);
  page_column_end end = page_traits_of(model)->column_end;
  int columns = state->geometry.columns;
  int page = state->registers[PAGE_PAGE];
  int column = page_column_of(state);
  int surplus = state->column.surplus;

  check_access(model, "write");
  if (surplus > 0) {
    report_surplus(model);
  }
  state->plain_columns = 0;
  if (column == PAGE_UNKNOWN) {
    if (!state->forgotten) {
      forget(state, page, 0, columns);
    }
    state->forgotten = true;
  } else if (surplus > 0 && end == PAGE_END_UNDEFINED) {
    forget(state, page, column, 1);
    forget(state, page, surplus - 1, 1);
  } else if (column < columns && page == PAGE_UNKNOWN) {
    forget(state, page, column, 1);
  } else if (column < columns && page < page_count(state)) {
    state->ram[page][column] = byte;
    // The last column always comes this way, since it moves the counter in a way of its own.
    state->plain_columns = column < columns - 1 ? columns - 1 : 0;
  }
  state->latch = (lcdv_byte){0};
  advance(state, end);
}

// The host has been given the latch; this refills it. Reading up to the last column takes one read
// beyond it, so running off the page is no fault here.
void lcdv_page_read(lcdv_model *model) {
  page_state *state = page_state_of(model);
  page_column_end end = page_traits_of(model)->column_end;
  int page = state->registers[PAGE_PAGE];

  check_access(model, "read");
  if ((state->column.surplus > 0 && end == PAGE_END_UNDEFINED) ||
      !lcdv_page_cell(model, LCDV_DISPLAY_RAM, page, page_column_of(state), &state->latch)) {
    state->latch = (lcdv_byte){0};
  } else if (model->board->recorded) {
    state->latch.known &= bits_of(state, page); // a real chip may drive the others either way
  }
  if (state->registers[PAGE_MODIFY] == PAGE_UNKNOWN) {
    state->column = (page_counter){.unknown_bits = 0xFF};
  }
  if (state->registers[PAGE_MODIFY] != 1) {
    advance(state, end);
  }
}
