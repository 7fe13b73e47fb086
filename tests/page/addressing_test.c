// The address counter, the read latch and the status byte, with values from the datasheets.
#include <criterion/criterion.h>

#include "tests/page/chip.h"

Test(page_addressing, the_column_end_differs_by_series) {
  static const struct {
    const char *part;
    int columns;
    const char *last, *first, *next_page; // after a page of 11 and one more byte, 22
    int column;
  } cases[] = {
      {"s1d15605", 132, "22", "11", "??", 131}, {"s1d15705", 200, "22", "11", "??", 199},
      {"s1d15710", 256, "22", "11", "??", 255}, {"st7565r", 132, "22", "11", "??", 131},
      {"s1d15400", 80, "11", "11", "??", 80},   {"s1d15206", 80, "11", "11", "??", 80},
      {"s1d15300", 132, "11", "11", "??", 132}, {"s1d15602", 166, "11", "11", "??", 166},
      {"s6b0716", 132, "11", "11", "??", 132},  {"s6b0728", 132, "11", "11", "??", 132},
      {"s1d15a06", 102, "11", "11", "22", 1},   {"s1d15b01", 132, "11", "11", "22", 1},
      {"st7567", 132, "??", "??", "??", 131},   {"lcd65x132", 132, "??", "??", "??", 131},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    lcdv_model *model = chip_after(cases[i].part, "");
    for (int column = 0; column < cases[i].columns; column++) {
      page_play(model, "=11");
    }
    page_play(model, "=22");
    cr_expect_str_eq(ram_at(model, 0, cases[i].columns - 1), cases[i].last, "%s", cases[i].part);
    cr_expect_str_eq(ram_at(model, 0, 0), cases[i].first, "%s", cases[i].part);
    cr_expect_str_eq(ram_at(model, 1, 0), cases[i].next_page, "%s", cases[i].part);
    cr_expect_str_eq(ram_at(model, 0, cases[i].columns), "no cell", "%s", cases[i].part);
    cr_expect_eq(register_of(model, "column"), cases[i].column, "%s", cases[i].part);
  }
}

Test(page_addressing, only_one_carrying_part_runs_through_the_icon_page) {
  cr_assert_eq(register_of(chip_after("s1d15a06", "B7 16 05 =00"), "page"), 0);
  cr_assert_eq(register_of(chip_after("s1d15a06", "B8 16 05 =00"), "page"), LCDV_REGISTER_UNKNOWN);
  cr_assert_eq(register_of(chip_after("s1d15b01", "B7 18 03 read"), "page"), 8);
  cr_assert_eq(register_of(chip_after("s1d15b01", "B8 18 03 =00"), "page"), 0);
}

Test(page_addressing, a_dummy_read_is_due_after_an_address_and_after_a_write) {
  lcdv_model *model = chip_after("s1d15605", "=11 =22 =33 =44 =55 =66 00");
  cr_assert_str_eq(read_data(model), "??");
  cr_assert_str_eq(read_data(model), "11");
  page_play(model, "status");
  cr_assert_str_eq(read_data(model), "22");
  page_play(model, "=99");
  cr_assert_str_eq(ram_at(model, 0, 3), "99");
  cr_assert_str_eq(read_data(model), "??");
  cr_assert_str_eq(read_data(model), "55");
  page_play(model, "B0");
  cr_assert_str_eq(read_data(model), "??");
}

Test(page_addressing, read_modify_write_moves_on_writes_and_end_goes_back) {
  lcdv_model *model = chip_after("s1d15200", "05 =11 =22 05 E0 read");
  cr_assert_str_eq(read_data(model), "11");
  page_play(model, "=EE read");
  cr_assert_str_eq(read_data(model), "22");
  page_play(model, "=DD EE read");
  cr_assert_str_eq(read_data(model), "EE");
  cr_assert_str_eq(read_data(model), "DD");
}

Test(page_addressing, the_icon_page_has_one_bit_and_higher_pages_none) {
  lcdv_model *model = chip_after("s1d15605", "B8 =FF =FE B9 =FF B8 00 read");
  cr_assert_str_eq(read_data(model), "01");
  cr_assert_str_eq(ram_at(model, 8, 1), "00");
  cr_assert_str_eq(ram_at(model, 8, 2), "0000000x");
  cr_assert_str_eq(ram_at(model, 9, 2), "no cell");
  cr_assert_str_eq(ram_at(chip_after("s6b0728", "B8 =FE"), 8, 0), "FE");
}

Test(page_addressing, a_write_to_an_undefined_column_costs_the_page) {
  lcdv_model *model = chip_after("s1d15605", "=11 B1 =22 EE =33");
  cr_assert_str_eq(ram_at(model, 0, 0), "11");
  cr_assert_str_eq(ram_at(model, 1, 1), "??");
}

Test(page_addressing, the_length_command_makes_data_only_on_spi3) {
  lcdv_board board = {.part = page_part("s6b0728"), .bus = LCDV_BUS_SPI3};
  lcdv_model *model = chip_on_board(board, 0);
  page_play(model, "reset B1 10 08 70 01 AF E2 A7 70 FF 5A deselect A1");
  cr_assert_str_eq(ram_at(model, 1, 8), "AF");
  cr_assert_str_eq(ram_at(model, 1, 9), "E2");
  cr_assert_str_eq(ram_at(model, 1, 10), "5A");
  cr_assert_eq(register_of(model, "inverse"), 1);
  cr_assert_eq(register_of(model, "segments_reversed"), 1);
  cr_assert_eq(register_of(chip_after("s6b0728", "70 01 A7"), "inverse"), 1);
}

Test(page_addressing, status_bits_differ_by_series) {
  static const char *const cases[][3] = {
      {"s1d15605", "", "60"},    {"s1d15605", "A1 AF", "00"}, {"s1d15200", "AF", "40"},
      {"s1d15206", "", "68"},    {"s1d15206", "A5", "60"},    {"st7567", "", "20"},
      {"st7567", "A1 AF", "40"}, {"s1d15a06", "", "??"},      {"lcd65x132", "", "??"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    cr_expect_str_eq(read_status(chip_after(cases[i][0], cases[i][1])), cases[i][2], "%s after %s",
                     cases[i][0], cases[i][1]);
  }
}

Test(page_addressing, status_shows_a_reset_until_it_is_over) {
  lcdv_model *epson = chip_after("s1d15605", "");
  lcdv_model *sitronix = chip_after("st7567", "");
  epson->reset_until = sitronix->reset_until = LCDV_US;
  cr_assert_str_eq(read_status(epson), "F0");
  cr_assert_str_eq(read_status(sitronix), "30");
  page_play(epson, "+1");
  cr_assert_str_eq(read_status(epson), "60");
}

Test(page_addressing, a_real_chip_may_be_busy_or_still_resetting) {
  lcdv_model *model =
      chip_on_board((lcdv_board){.part = page_part("s1d15605"), .recorded = true}, 0);
  page_play(model, "reset E2");
  cr_assert_str_eq(read_status(model), "x11x0000");
  page_play(model, "B8 =FF 00 read");
  cr_assert_str_eq(read_status(model), "x1100000");
  cr_assert_str_eq(read_data(model), "xxxxxxx1");
}
