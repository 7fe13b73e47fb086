// The bench's master has every bus and can read. A user's leaves out what the board does not need.
#include <criterion/criterion.h>

#include "c_model/pins.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static void expect_same_as_full(int bus, unsigned other_buses, bool write_only) {
  const char *program = scratch_path("bench.vvp");
  ASSERT_STATUS(RUN("iverilog", "-g2012", "-y", "rtl", text_of("-Pone_bus_bench.Bus=%d", bus),
                    text_of("-Pone_bus_bench.OtherBuses=%u", other_buses),
                    text_of("-Pone_bus_bench.WriteOnly=%d", write_only), "-o", program,
                    "tests/master/one_bus_bench.v"),
                0);
  const outcome result = RUN("vvp", "-n", program);
  cr_assert_eq(result.status, 0, "%s: %s%s", lcdv_bus_name(bus), result.out, result.err);
}

Test(one_bus_master, acts_as_the_full_one_does_on_that_bus) {
  for (int bus = 0; bus < LCDV_BUS_COUNT; bus++) {
    expect_same_as_full(bus, 0, false);
  }
}

Test(one_bus_master, without_reads_it_writes_alike_and_answers_a_read_with_00) {
  expect_same_as_full(LCDV_BUS_8080, 0, true);
  expect_same_as_full(LCDV_BUS_6800_4BIT, 0, true);
  expect_same_as_full(LCDV_BUS_SPI, 0, true);
}

Test(one_bus_master, a_second_kind_of_bus_changes_nothing) {
  expect_same_as_full(LCDV_BUS_8080, 1U << LCDV_BUS_STREAM, false);
  expect_same_as_full(LCDV_BUS_SPI, 1U << LCDV_BUS_STREAM, false);
  expect_same_as_full(LCDV_BUS_SPI, 1U << LCDV_BUS_6800, false);
}
