// The register map of docs/core.md, through each host port, with an eager host and a lazy
// one. The hosts in benches/ check the bus protocols, and the virtual module checks the LCD's pins.
#include <criterion/criterion.h>
#include <ctype.h>
#include <stdio.h>

#include "tests/core/rtl_bench.h"
#include "tests/support/files.h"

enum { STATUS = 0x00, REQUEST = 0x04, RESPONSE = 0x08, CONTROL = 0x0C, SETTINGS = 0x40 };
enum { IDLE = 1, FULL = 2, HAS_RESPONSE = 4, QUEUED = 1 << 8, RESPONSES = 1 << 16 };
enum { HOLDS_A_BYTE = 0x100, DEPTH = 8, SETTING_COUNT = 14, WRITE_STROBE = SETTINGS + 4 * 7 };
enum { COMMAND = 0x00800000, DATA = 0x08800000, READ_STATUS = 0x10800000, READ_DATA = 0x18800000 };
enum { RESET = 0x20000000, WAIT = 0x30000000 };
enum { SCRIPT_LINES = 1024 };

typedef enum { WRITES = 1, READS, AWAITS, OVERTAKES } operation;

typedef struct {
  operation operation;
  unsigned lanes, address, data;
  unsigned expected, ignored; // of a read
  bool is_refused;
  int answered_at; // in clocks
} bus_access;

typedef struct {
  const char *module;
  int pipelined, laziness;
} host;

static const host hosts[] = {{"wishbone_host", 0, 0}, {"wishbone_host", 0, 60},
                             {"wishbone_host", 1, 0}, {"wishbone_host", 1, 60},
                             {"axi_lite_host", 0, 0}, {"axi_lite_host", 0, 60}};
#define EACH_HOST(each)                                                                            \
  for (const host *(each) = hosts; (each) < hosts + LCDV_COUNT(hosts); (each)++)

// A byte takes 15 clocks, which is slower than any of the hosts.
static const rtl_board board = {"s1d15605", "8080", "3.3", "48MHz"};

static bus_access script[SCRIPT_LINES];
static size_t length;

static bus_access *add(bus_access access) {
  cr_assert_lt(length, SCRIPT_LINES - 1);
  script[length] = access;
  return &script[length++];
}

static bus_access *put(unsigned address, unsigned data) {
  return add((bus_access){WRITES, 0xF, address, data});
}

static bus_access *get(unsigned address, unsigned expected) {
  return add((bus_access){READS, 0xF, address, .expected = expected});
}

// Reads STATUS until it has these bits.
static bus_access *await(unsigned bits) {
  return add((bus_access){AWAITS, 0xF, STATUS, bits, .ignored = ~0U});
}

static void start_chip(void) {
  put(REQUEST, RESET);
  put(REQUEST, COMMAND | 0xB0);
  put(REQUEST, COMMAND | 0x10);
  put(REQUEST, COMMAND | 0x00);
  await(IDLE);
}

static void check_answers(const char *output, const char *name) {
  for (const char *line = output; (line = strstr(line, "answer ")) != NULL; line++) {
    size_t index;
    int clock, error;
    unsigned value;
    char end;
    cr_assert(sscanf(line, "answer %zu %d %d %8x%c", &index, &clock, &error, &value, &end) == 5 &&
                  end == '\n',
              "%s: %.40s", name, line);
    bus_access *access = &script[index];
    cr_assert_eq(error, access->is_refused, "%s: %.40s", name, line);
    cr_assert_eq(value & ~access->ignored, access->expected, "%s: access %zu reads %08X, not %08X",
                 name, index, value, access->expected);
    access->answered_at = clock;
  }
  for (size_t i = 0; i < length; i++) {
    cr_assert_gt(script[i].answered_at, 0, "%s: access %zu has no answer", name, i);
  }
}

static outcome simulate(const char *after_reset, const host *through, const rtl_board *on) {
  const char *path = scratch_path("script.hex");
  FILE *file = fopen(path, "w");
  for (bus_access *access = script; access < script + SCRIPT_LINES; access++) {
    fprintf(file, "%X%X%02X%08X\n", access->operation, access->lanes, access->address,
            access->data);
    access->answered_at = 0;
  }
  fclose(file);
  const char *log = scratch_path("seen.stim");
  const char *macros[] = {text_of("HOST=%s", through->module),
                          text_of("PIPELINED=%d", through->pipelined),
                          text_of("LAZINESS=%d", through->laziness),
                          text_of("AFTER_RESET=%s", after_reset),
                          text_of("SCRIPT=\"%s\"", path),
                          NULL};
  return rtl_bench_run("host_bench", on, text_of("--log %s", log), macros);
}

// Returns the data bytes that the chip was sent, as in "12 34".
static const char *play_from(const char *after_reset, const host *through, const rtl_board *on) {
  const outcome result = simulate(after_reset, through, on);
  ASSERT_STATUS(result, 0);
  check_answers(result.out, text_of("%s, pipelined %d, laziness %d", through->module,
                                    through->pipelined, through->laziness));
  const char *bytes = "";
  const char *line = read_file(scratch_path("seen.stim"), NULL);
  while ((line = strstr(line, "\ndata ")) != NULL) {
    line += strlen("\ndata");
    for (; line[0] == ' ' && isxdigit(line[1]); line += 3) {
      bytes = text_of("%s%.3s", bytes, line);
    }
  }
  return bytes + (*bytes == ' ');
}

static const char *play(const host *through) {
  return play_from("`LCDV_SETTINGS", through, &board);
}

static void put_settings(const rtl_board *of) {
  const outcome params = LCDVERIFY("params", of->part, "--bus", of->bus, "--vdd", of->vdd,
                                   "--clock", of->clock, "--json");
  unsigned address = SETTINGS;
  const cJSON *setting;
  cJSON_ArrayForEach(setting, cJSON_GetObjectItem(json_line(params, 0), "settings")) {
    put(address, (unsigned)number_in(setting, "value"));
    address += 4;
  }
}

static unsigned pattern(unsigned index) {
  return (index * 37 + 11) & 0xFF;
}

Test(host_port, software_sets_the_timing_and_reads_back_what_it_wrote) {
  enum { BYTES = 5 * DEPTH };
  put_settings(&board);
  start_chip();
  const bus_access *first = &script[length];
  for (unsigned i = 0; i < BYTES; i++) {
    put(REQUEST, DATA | pattern(i));
  }
  put(REQUEST, COMMAND | 0x10);
  put(REQUEST, COMMAND | 0x00);
  put(REQUEST, READ_DATA); // the dummy
  await(HAS_RESPONSE);
  get(RESPONSE, HOLDS_A_BYTE)->ignored = 0xFF;
  for (unsigned i = 0; i < BYTES; i += DEPTH) {
    for (unsigned k = 0; k < DEPTH; k++) {
      put(REQUEST, READ_DATA);
    }
    await(IDLE);
    get(STATUS, DEPTH * RESPONSES | HAS_RESPONSE | IDLE);
    for (unsigned k = 0; k < DEPTH; k++) {
      get(RESPONSE, HOLDS_A_BYTE | pattern(i + k));
    }
    get(RESPONSE, 0);
  }
  EACH_HOST(each) {
    play_from("0", each, &board);
    // The queue filled, and held the host to the chip's pace.
    cr_assert_geq(first[BYTES - 1].answered_at - first->answered_at, 15 * (BYTES - DEPTH - 3));
  }
}

Test(host_port, software_chooses_a_serial_bus_which_answers_a_read_with_zero) {
  const rtl_board serial = {"s1d15605", "spi", "3.3", "8MHz"};
  put_settings(&serial);
  start_chip();
  put(REQUEST, DATA | 0x5A);
  put(REQUEST, READ_DATA);
  put(REQUEST, DATA | 0xC3);
  await(IDLE);
  get(RESPONSE, HOLDS_A_BYTE);
  put(REQUEST, READ_DATA);
  await(IDLE);
  get(RESPONSE, HOLDS_A_BYTE);
  EACH_HOST(each) {
    cr_assert_str_eq(play_from("0", each, &serial), "5A C3");
  }
}

Test(host_port, a_refused_access_gets_an_error_and_changes_nothing) {
  start_chip();
  put(STATUS, ~0U)->is_refused = true;
  put(RESPONSE, ~0U)->is_refused = true;
  get(REQUEST, 0)->is_refused = true;
  get(CONTROL, 0)->is_refused = true;
  const unsigned unmapped[] = {0x10, 0x14, 0x1C, 0x24, 0x3C, SETTINGS + 4 * SETTING_COUNT, 0x7C};
  for (size_t i = 0; i < LCDV_COUNT(unmapped); i++) {
    put(unmapped[i], DATA | 0xEF)->is_refused = true;
    get(unmapped[i], 0)->is_refused = true;
  }
  for (unsigned lane = 1; lane < 0x10; lane <<= 1) {
    add((bus_access){WRITES, 0xF ^ lane, REQUEST, DATA | 0xEF, .is_refused = true});
  }
  get(STATUS, IDLE);

  // A read whose byte would have no place. A write still goes through.
  for (int i = 0; i < DEPTH; i++) {
    put(REQUEST, READ_STATUS);
  }
  put(REQUEST, READ_STATUS)->is_refused = true;
  put(REQUEST, DATA | 0x77);
  await(IDLE);
  get(RESPONSE, HOLDS_A_BYTE | 0x60); // normal segment order, display off
  put(REQUEST, READ_STATUS);
  put(REQUEST, READ_STATUS)->is_refused = true;
  await(IDLE);
  get(STATUS, DEPTH * RESPONSES | HAS_RESPONSE | IDLE);
  EACH_HOST(each) {
    cr_assert_str_eq(play(each), "77");
  }
}

Test(host_port, settings_keep_their_own_bits_and_honour_byte_lanes) {
  start_chip();
  get(WRITE_STROBE, 3); // tCCLW, 60 ns
  for (unsigned i = 3; i < SETTING_COUNT; i++) {
    put(SETTINGS + 4 * i, 0xFFFFFF00 | i);
  }
  for (unsigned i = 3; i < SETTING_COUNT; i++) {
    get(SETTINGS + 4 * i, (i < 5 ? 0x7FFF00 : 0xFF00) | i);
  }
  put(SETTINGS, ~7U);
  get(SETTINGS, 0);
  put(SETTINGS + 4, ~0U);
  get(SETTINGS + 4, 1);
  add((bus_access){WRITES, 0x5, SETTINGS + 4 * 3, 0x11223344});
  get(SETTINGS + 4 * 3, 0x22FF44);
  add((bus_access){WRITES, 0x2, SETTINGS + 4 * 3, 0x55667788});
  get(SETTINGS + 4 * 3, 0x227744);
  EACH_HOST(each) {
    play(each);
  }
}

// Were the setting to change at once, the virtual module would report the short strobes.
Test(host_port, a_setting_waits_for_the_requests_before_it) {
  start_chip();
  const bus_access *pause = put(REQUEST, WAIT | 200);
  put(REQUEST, DATA | 0x12);
  const bus_access *setting = put(WRITE_STROBE, 1);
  put(WRITE_STROBE, 3);
  put(REQUEST, DATA | 0x34);
  put(WRITE_STROBE, 1);
  get(STATUS, IDLE);
  EACH_HOST(each) {
    cr_assert_str_eq(play(each), "12 34");
    cr_assert_gt(setting->answered_at, pause->answered_at + 190);
  }
}

Test(host_port, a_short_count_from_software_reaches_the_pins) {
  start_chip();
  put(WRITE_STROBE, 2);
  put(REQUEST, DATA | 0x12);
  await(IDLE);
  const outcome result = simulate("`LCDV_SETTINGS", hosts, &board);
  ASSERT_STATUS(result, 1);
  ASSERT_CONTAINS(result.out, "tCCLW");
}

static void fill_queue_behind(unsigned clocks) {
  put(REQUEST, WAIT | clocks);
  for (unsigned i = 0; i < DEPTH; i++) {
    put(REQUEST, DATA | (0xE0 + i));
  }
}

Test(host_port, a_full_queue_stalls_the_host_and_loses_nothing) {
  start_chip();
  const bus_access *pause = &script[length];
  fill_queue_behind(400);
  const bus_access *status = get(STATUS, DEPTH * QUEUED | FULL);
  const bus_access *stalled = put(REQUEST, DATA | 0xE8);
  await(IDLE);
  EACH_HOST(each) {
    cr_assert_str_eq(play(each), "E0 E1 E2 E3 E4 E5 E6 E7 E8");
    cr_assert_lt(status->answered_at, pause->answered_at + 300);
    cr_assert_gt(stalled->answered_at, pause->answered_at + 390);
  }
}

Test(host_port, an_axi_read_overtakes_a_stalled_write) {
  start_chip();
  fill_queue_behind(400);
  get(STATUS, DEPTH * QUEUED | FULL);
  const bus_access *stalled = put(REQUEST, DATA | 0xE8);
  const bus_access *last = NULL;
  for (int i = 0; i < 8; i++) {
    last = add((bus_access){OVERTAKES, 0xF, WRITE_STROBE, .expected = 3});
  }
  put(REQUEST, DATA | 0xE9);
  await(IDLE);
  EACH_HOST(each) {
    if (strcmp(each->module, "axi_lite_host") == 0) {
      cr_assert_str_eq(play(each), "E0 E1 E2 E3 E4 E5 E6 E7 E8 E9");
      cr_assert_lt(last->answered_at, stalled->answered_at);
    }
  }
}

Test(host_port, control_empties_the_queues_and_keeps_the_settings) {
  start_chip();
  put(WRITE_STROBE, 5);
  for (int i = 0; i < DEPTH; i++) {
    put(REQUEST, READ_STATUS);
  }
  await(IDLE);
  fill_queue_behind(0x7FFFFF);
  put(CONTROL, ~1U);
  add((bus_access){WRITES, 0xE, CONTROL, 1});
  get(STATUS, DEPTH * RESPONSES | DEPTH * QUEUED | HAS_RESPONSE | FULL);
  put(CONTROL, 1);
  put(REQUEST, READ_STATUS);
  put(REQUEST, DATA | 0x42);
  await(IDLE);
  get(STATUS, RESPONSES | HAS_RESPONSE | IDLE);
  get(WRITE_STROBE, 5);
  EACH_HOST(each) {
    cr_assert_str_eq(play(each), "42");
  }
}
