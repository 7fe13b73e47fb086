// Polling on the 4-bit bus. Hitachi's HD44780U, "Interfacing to the MPU": the busy flag is read as
// two nibbles with the flag in the first, whatever the transfer after it is.
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "bench/master/plan.h"
#include "bench/master/simulator.h"
#include "tests/support/files.h"

static master_simulator *four_bit_master(void) {
  master_simulator *master = verilated_master_open();
  master->in_reset = master->writes_setting = true;
  for (int i = 0; i < SET_COUNT; i++) {
    master->setting_index = (uint8_t)i;
    master->setting_value = i == SET_BUS ? LCDV_BUS_6800_4BIT : i >= SET_FIRST_COUNT ? 2 : 0;
    master->run(master, 0, 1);
  }
  master->in_reset = master->writes_setting = false;
  return master;
}

// Lists each pulse of E by its kind and nibble, and a response as "=A0". `answers` has the hex
// digit that the chip drives at each read.
static const char *strobes_of(uint32_t request, const char *answers) {
  master_simulator *master = four_bit_master();
  master->request = request | MASTER_REQUEST_CHIP_A | MASTER_REQUEST_VALID;
  const char *list = "";
  for (int clock = 0; clock < 200; clock++) {
    const uint64_t before = master->watch;
    master->data = (uint8_t)(strtoul((char[]){*answers, '\0'}, NULL, 16) << 4);
    master->run(master, 0, 1);
    if (master->watch & MASTER_WATCH_TAKEN) {
      master->request = 0;
    }
    if (before & ~master->watch & LCDV_E) {
      const bool reads = before & LCDV_RW;
      list = text_of("%s %c%X", list, (before & LCDV_A0 ? "dr" : "cs")[reads],
                     (reads ? master->data : (uint8_t)before) >> 4);
      answers += reads && *answers != '\0';
    }
    if (master->watch & MASTER_WATCH_RESPONSE) {
      list = text_of("%s =%02X", list, (uint8_t)(master->watch >> MASTER_WATCH_RESPONSE_SHIFT));
    }
  }
  cr_assert(master->watch & MASTER_WATCH_IDLE);
  master->close(master);
  return list + strspn(list, " ");
}

Test(master_polling, a_lone_nibble_stays_alone_after_whole_status_reads) {
  enum { COMMAND = MASTER_REQUEST_WRITE | 0x3C, DATA = COMMAND | MASTER_REQUEST_A0 };
  enum { READ = MASTER_REQUEST_READ | MASTER_REQUEST_A0, LONE = MASTER_REQUEST_NIBBLE };
  static const struct {
    uint32_t request;
    const char *answers, *strobes;
  } cases[] = {
      {COMMAND | LONE, "0F", "s0 sF c3"},      {COMMAND | LONE, "80F778", "s8 s0 sF s7 s7 s8 c3"},
      {DATA | LONE, "8000", "s8 s0 s0 s0 d3"}, {READ | LONE, "8000A", "s8 s0 s0 s0 rA =A0"},
      {COMMAND, "8000", "s8 s0 s0 s0 c3 cC"},  {READ, "8000A5", "s8 s0 s0 s0 rA r5 =A5"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const char *strobes = strobes_of(cases[i].request | MASTER_REQUEST_POLL, cases[i].answers);
    cr_expect_str_eq(strobes, cases[i].strobes, "\"%s\", not \"%s\"", strobes, cases[i].strobes);
  }
}
