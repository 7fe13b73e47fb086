// What each datasheet says of a part that a stimulus file cannot show: its size, supply and pins.
#include <criterion/criterion.h>

#include "c_model/part.h"

enum {
  PARALLEL = LCDV_ON_8080 | LCDV_ON_6800,
  WITH_SPI = PARALLEL | LCDV_ON_SPI,
  CS = 1,
  CS2 = 2,
  STATUS = 4,
  USUAL = CS | CS2 | STATUS,
};

typedef struct {
  const char *id;
  const char *old_name;
  int segments, commons; // the icon common included
  int duty;              // the most lines of a whole module, without the icon line
  int vdd_min_mv, vdd_max_mv;
  unsigned buses;
  lcdv_reset_style reset;
  int features;
} facts;

static const facts page_parts[] = {
    {"s1d15200", "sed1520", 61, 16, 32, 2400, 7000, PARALLEL, LCDV_RESET_PICKS_BUS, CS | STATUS},
    {"s1d15201", "sed1521", 80, 0, 32, 2400, 7000, PARALLEL, LCDV_RESET_PICKS_BUS, CS | STATUS},
    {"s1d15202", "sed1522", 69, 8, 16, 2400, 7000, PARALLEL, LCDV_RESET_PICKS_BUS, CS | STATUS},
    {"s1d15210", NULL, 80, 0, 32, 2400, 6000, PARALLEL, LCDV_RESET_PICKS_BUS, CS | STATUS},
    {"s1d15400", "sed1540", 73, 4, 4, 2400, 7000, PARALLEL, LCDV_RESET_PICKS_BUS, CS | STATUS},
    {"s1d15206", "sed1526", 80, 17, 16, 2400, 6000, WITH_SPI, LCDV_RESET_MODE_PINS, USUAL},
    {"s1d15208", "sed1528", 64, 33, 32, 2400, 6000, WITH_SPI, LCDV_RESET_MODE_PINS, USUAL},
    {"s1d15300", "sed1530", 100, 33, 32, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15300-d10", NULL, 100, 33, 32, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15301", "sed1531", 132, 0, 64, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15302", "sed1532", 100, 33, 64, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15302-d11", NULL, 100, 33, 64, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15303", "sed1533", 116, 17, 16, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15304", "sed1534", 124, 9, 8, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15305", "sed1535", 98, 35, 34, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15600", "sed1560", 102, 65, 64, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15601", "sed1561", 134, 33, 32, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15602", "sed1562", 150, 17, 16, 2400, 6000, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15605", "sed1565", 132, 65, 64, 1800, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15606", "sed1566", 132, 49, 48, 1800, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15607", "sed1567", 132, 33, 32, 1800, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15608", "sed1568", 132, 55, 54, 1800, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15609", "sed1569", 132, 53, 52, 1800, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15705", "sed1575", 168, 65, 64, 2400, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15707", "sed1577", 200, 33, 32, 2400, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15708", "sed1578", 200, 17, 16, 3600, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15710", "sed157a", 224, 65, 64, 1800, 5500, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s1d15a06", "sed15a6", 102, 55, 54, 1800, 3600, WITH_SPI, LCDV_RESET_LOW, CS},
    {"s1d15b01", "sed15b1", 132, 65, 64, 1700, 5500, WITH_SPI, LCDV_RESET_LOW, CS},
    {"s6b0716", NULL, 100, 33, 32, 2400, 3600, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"s6b0728", NULL, 132, 128, 128, 2400, 3600, WITH_SPI | LCDV_ON_SPI3, LCDV_RESET_LOW, USUAL},
    {"lcd65x132", NULL, 132, 65, 64, 2400, 3600, WITH_SPI, LCDV_RESET_LOW, CS},
    {"lcd65x132-duty55", NULL, 132, 55, 54, 2400, 3600, WITH_SPI, LCDV_RESET_LOW, CS},
    {"lcd65x132-duty49", NULL, 132, 49, 48, 2400, 3600, WITH_SPI, LCDV_RESET_LOW, CS},
    {"lcd65x132-duty33", NULL, 132, 33, 32, 2400, 3600, WITH_SPI, LCDV_RESET_LOW, CS},
    {"st7565r", NULL, 132, 65, 64, 2400, 3300, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"st7565p", NULL, 132, 65, 64, 1800, 3300, WITH_SPI, LCDV_RESET_LOW, USUAL},
    {"st7567", NULL, 132, 65, 64, 1800, 3300, WITH_SPI, LCDV_RESET_LOW, CS | STATUS},
};

#define EXPECT_SAME(field, wanted)                                                                 \
  cr_expect_eq((int)part->field, (int)(wanted), "%s: " #field " is %d, not %d", part->id,          \
               (int)part->field, (int)(wanted))

static void expect_size_and_supply(const lcdv_part *part, const facts *read) {
  EXPECT_SAME(geometry.segments, read->segments);
  EXPECT_SAME(geometry.commons, read->commons);
  EXPECT_SAME(geometry.duty, read->duty);
  EXPECT_SAME(vdd_min_mv, read->vdd_min_mv);
  EXPECT_SAME(vdd_max_mv, read->vdd_max_mv);
}

static void expect_pins(const lcdv_part *part, const facts *read) {
  EXPECT_SAME(buses, read->buses);
  EXPECT_SAME(reset, read->reset);
  EXPECT_SAME(has_cs, (read->features & CS) != 0);
  EXPECT_SAME(has_cs2, (read->features & CS2) != 0);
  EXPECT_SAME(has_status, (read->features & STATUS) != 0);
  EXPECT_SAME(command_is_high, false);
}

Test(datasheet, each_page_part_has_the_size_supply_and_pins_of_its_datasheet) {
  for (size_t i = 0; i < LCDV_COUNT(page_parts); i++) {
    const facts *read = &page_parts[i];
    const lcdv_part *part = lcdv_part_named(read->id);
    cr_assert_not_null(part, "%s", read->id);
    cr_expect(!read->old_name || lcdv_part_named(read->old_name) == part, "%s", read->old_name);
    expect_size_and_supply(part, read);
    expect_pins(part, read);
  }
}
