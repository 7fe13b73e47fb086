// Which rows of an AC table the reports list, and what they and `info` call each.
#include <criterion/criterion.h>
#include <string.h>

#include "tests/support/files.h"
#include "tests/timing/rig.h"

// The word by which the datasheets' parameter columns tell each symbol from its neighbours.
static const char *word_for(const read_row *row, lcdv_bus bus) {
  static const char *const listed[][2] = {{" tr tEr tR tr_CL ", "rise time"},
                                          {" tf tEf tF tf_CL ", "fall time"},
                                          {" tWLCL ", "CL low"},
                                          {" tWHCL ", "CL high"},
                                          {" t tER ", "reset time"}};
  static const char *const words[][2] = {
      [LCDV_CYCLE] = {"cycle", "clock period"},
      [LCDV_ACTIVE_WIDTH] = {"strobe width", "clock high"},
      [LCDV_IDLE_WIDTH] = {"between strobes", "clock low"},
      [LCDV_BOTH_WIDTHS] = {"strobe high and low", "clock high and low"},
      [LCDV_ADDRESS_SETUP] = {"address set-up"},
      [LCDV_ADDRESS_HOLD] = {"address hold"},
      [LCDV_DATA_SETUP] = {"data set-up"},
      [LCDV_DATA_HOLD] = {"data hold"},
      [LCDV_SELECT_SETUP] = {"select set-up"},
      [LCDV_SELECT_HOLD] = {"select hold"},
      [LCDV_SELECT_WIDTH] = {"select width"},
      [LCDV_DESELECT_WIDTH] = {"between selects"},
      [LCDV_CLOCK_TO_LATCH] = {"clock to latch"},
      [LCDV_LATCH_TO_CLOCK] = {"to shift clock"},
      [LCDV_LATCH_HIGH] = {"latch pulse high"},
      [LCDV_LATCH_LOW] = {"latch pulse low"},
      [LCDV_FRAME_SETUP] = {"frame start set-up"},
      [LCDV_FRAME_HOLD] = {"frame start hold"},
      [LCDV_ENABLE_SETUP] = {"enable set-up"},
      [LCDV_POLARITY_SKEW] = {"FR delay"},
      [LCDV_RESET_WIDTH] = {"reset pulse"},
      [LCDV_RESET_TIME] = {"reset time"},
      [LCDV_ACCESS_TIME] = {"access"},
      [LCDV_OUTPUT_HOLD] = {"output hold"},
      [LCDV_LISTED_ONLY] = {"delay"},
  };
  for (size_t i = 0; row->quantity == LCDV_LISTED_ONLY && i < LCDV_COUNT(listed); i++) {
    if (strstr(listed[i][0], text_of(" %s ", row->symbol)) != NULL) {
      return listed[i][1];
    }
  }
  const bool has_clock = bus == LCDV_BUS_SPI || bus == LCDV_BUS_SPI3 || bus == LCDV_BUS_STREAM;
  return words[row->quantity][has_clock && words[row->quantity][1] != NULL];
}

static void expect_label(const read_table *read, const lcdv_ac_row *row) {
  for (const read_row *each = read->rows; each < read->rows + read->row_count; each++) {
    if (each->quantity != row->quantity || strcmp(each->symbol, row->symbol) != 0) {
      continue;
    }
    const char *meaning = lcdv_row_meaning(row, read->bus);
    const char *word = word_for(each, read->bus);
    if (strstr(meaning, word) == NULL) {
      cr_expect_fail("%s: %s is called \"%s\", with no \"%s\"", read->name, row->symbol, meaning,
                     word);
    }
  }
}

Test(ac_tables, each_row_is_called_what_its_datasheet_calls_it) {
  cr_assert_not_null(read_table_at(0));
  for (size_t i = 0; read_table_at(i); i++) {
    const read_table *read = read_table_at(i);
    const lcdv_timing timing = lcdv_timing_for(read->part, read->bus, supply_of(read));
    const lcdv_ac_table *table = read->of_reset ? timing.reset_table : timing.bus_table;
    for (size_t row = 0; row < table->row_count; row++) {
      expect_label(read, &table->rows[row]);
    }
  }
}

// The host cannot break the chip's own output hold or an edge rate, and spi3 has no A0.
static bool has_a_margin(const read_row *row, lcdv_bus bus) {
  const bool of_a0 = row->quantity == LCDV_ADDRESS_SETUP || row->quantity == LCDV_ADDRESS_HOLD;
  return row->quantity != LCDV_OUTPUT_HOLD && row->quantity != LCDV_LISTED_ONLY &&
         !(of_a0 && bus == LCDV_BUS_SPI3);
}

Test(ac_tables, the_margins_are_those_of_the_rows_that_a_host_can_break) {
  cr_assert_not_null(read_table_at(0));
  for (size_t i = 0; read_table_at(i); i++) {
    const read_table *read = read_table_at(i);
    rig bench;
    rig_open(&bench, read);
    lcdv_margin margins[LCDV_MAX_MARGINS];
    const size_t count = lcdv_display_margins(bench.display, margins);
    for (const read_row *row = read->rows; row < read->rows + read->row_count; row++) {
      int listed = 0;
      for (size_t j = 0; j < count; j++) {
        listed += margins[j].row->quantity == row->quantity &&
                  strcmp(margins[j].row->symbol, row->symbol) == 0;
      }
      if (listed != has_a_margin(row, read->bus)) {
        cr_expect_fail("%s: %s is listed %d times", read->name, row->symbol, listed);
      }
    }
    rig_close(&bench);
  }
}
