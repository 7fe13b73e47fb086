#include "bench/core/startup_rom.h"

#include <inttypes.h>

#include "bench/cosim/cosim.h"
#include "bench/text/escape.h"

static const char *obstacle_in(const step *next, const lcdv_board *board, bool has_begun) {
  switch (next->kind) {
  case STEP_INTERRUPT:
  case STEP_STALL:
    return "a ROM cannot stall or interrupt the master";
  case STEP_EXPECT_FRAME:
  case STEP_EXPECT_FINDING:
    return "only `lcdverify run` checks this expectation; keep it in a file that includes this one";
  case STEP_RESET:
  case STEP_RESET_PULSE:
    return has_begun && board->part->reset == LCDV_RESET_NONE
               ? "this part has no reset pin, so a ROM cannot reset it again"
               : NULL;
  case STEP_POWER_ON:
    return has_begun ? "a ROM cannot switch the supply off and on" : NULL;
  default:
    return NULL;
  }
}

static bool check_steps(const stimulus *script, failure *why) {
  program_cursor cursor = {0};
  bool has_begun = false;
  const step *next;
  while (program_next(script->steps, &cursor, &next, why)) {
    if (next == NULL) {
      return true;
    }
    const char *obstacle = obstacle_in(next, &script->board, has_begun);
    if (obstacle != NULL) {
      const lcdv_origin origin = program_origin(script->steps, next);
      return fail(why, "%s:%u: %s", origin.file, origin.line, obstacle);
    }
    has_begun |= next->kind == STEP_WRITE || next->kind == STEP_NIBBLE || next->kind == STEP_READ;
  }
  return false;
}

static void add_request(void *context, uint32_t request, lcdv_origin origin) {
  startup_rom *rom = context;
  if (rom->count < rom->capacity) {
    rom->words[rom->count] = (rom_word){request | MASTER_REQUEST_VALID, origin};
  }
  rom->count++;
}

// The bench offers its next request one clock after the idle ones.
static void add_wait(void *context, uint64_t clocks, lcdv_origin origin) {
  startup_rom *rom = context;
  for (clocks++; clocks > MASTER_REQUEST_PAYLOAD; clocks -= MASTER_REQUEST_PAYLOAD) {
    add_request(rom, MASTER_REQUEST_WAIT | MASTER_REQUEST_PAYLOAD, origin);
  }
  add_request(rom, MASTER_REQUEST_WAIT | (uint32_t)clocks, origin);
}

// What follows the ROM must find the chips ready.
static void wait_until_ready(startup_rom *rom, const lcdv_display *display, lcdv_time now,
                             uint64_t clock_hz) {
  const lcdv_board *board = lcdv_display_board(display);
  const lcdv_family *family = board->part->family;
  lcdv_time ready = now;
  for (int chip = 0; family->ready_at != NULL && chip < board->chips; chip++) {
    ready = lcdv_later(ready, family->ready_at(lcdv_display_model(display, chip)));
  }
  if (ready > now) {
    add_wait(rom, (uint64_t)master_clocks_for(ready - now, clock_hz), (lcdv_origin){0});
  }
}

static bool is_free_of_errors(lcdv_display *display, FILE *warnings, failure *why) {
  const lcdv_findings *findings = lcdv_display_findings(display);
  for (size_t i = 0; i < findings->count; i++) {
    const lcdv_finding *finding = &findings->items[i];
    if (finding->severity == LCDV_WARNING) {
      put_format(warnings, AS_LINE, "lcdverify: warning: %s: %s", finding->rule, finding->message);
      fputc('\n', warnings);
    }
    if (finding->severity == LCDV_ERROR) {
      fail(why, "%s: %s (`lcdverify run` gives the whole report)", finding->rule, finding->message);
      return finding->origin.file != NULL &&
             fail_prefix(why, "%s:%u", finding->origin.file, finding->origin.line);
    }
  }
  return true;
}

bool startup_rom_record(const stimulus *script, uint64_t clock_hz, startup_rom *rom, FILE *warnings,
                        bool *errors, failure *why) {
  const link_recorder recorder = {rom, add_request, add_wait};
  cosim_setup setup = {.clock_hz = clock_hz, .recorder = &recorder};
  *errors = false;
  if (!check_steps(script, why) || !plan_master(&script->board, clock_hz, 0, &setup.plan, why)) {
    return false;
  }
  setup.master = verilated_master_open();
  const lcdv_display_setup wiring = cosim_display_setup(script, &setup);
  lcdv_display *display = lcdv_display_new(&wiring);
  lcdv_time end = 0;
  bool ok = display != NULL ? cosim_play(script, &setup, display, NULL, &end, why)
                            : fail(why, "out of memory");
  if (ok) {
    wait_until_ready(rom, display, end, clock_hz);
    ok = is_free_of_errors(display, warnings, why);
    *errors = !ok;
  }
  lcdv_display_free(display);
  setup.master->close(setup.master);
  return ok && (rom->count <= rom->capacity ||
                fail(why,
                     "the sequence takes %" PRIu64 " words and the ROM has %zu: raise --words, "
                     "and StartupWords to match",
                     rom->count, rom->capacity));
}

static void describe(FILE *out, uint32_t request, const lcdv_board *board) {
  const bool is_data = ((request & MASTER_REQUEST_A0) != 0) != board->part->command_is_high;
  switch (request & MASTER_REQUEST_OPERATION) {
  case MASTER_REQUEST_RESET:
    fputs("reset", out);
    break;
  case MASTER_REQUEST_WAIT:
    fprintf(out, "wait %" PRIu32 " clocks", request & MASTER_REQUEST_PAYLOAD);
    break;
  case MASTER_REQUEST_READ:
    fputs(is_data ? "read" : "status", out);
    break;
  default:
    if ((request & MASTER_REQUEST_NIBBLE) && board->bus == LCDV_BUS_6800_4BIT) {
      fprintf(out, "nibble %" PRIX32, request >> 4 & 0xF);
    } else {
      fprintf(out, "%s %02" PRIX32, is_data ? "data" : "cmd", request & 0xFF);
    }
  }
}

void startup_rom_print(FILE *out, const startup_rom *rom, const lcdv_board *board,
                       uint64_t clock_hz) {
  put_format(out, AS_LINE, "// %s on %s, clock %s: %" PRIu64 " of %zu words", board->part->id,
             lcdv_bus_name(board->bus), lcdv_frequency_text((double)clock_hz).text, rom->count,
             rom->capacity);
  fputc('\n', out);
  for (const rom_word *word = rom->words; word < rom->words + rom->capacity; word++) {
    fprintf(out, "%08" PRIX32, word->request);
    if (word->request != 0) {
      fputs(" // ", out);
      describe(out, word->request, board);
    }
    if (word->origin.file != NULL) {
      put_format(out, AS_LINE, ", %s:%u", word->origin.file, word->origin.line);
    }
    fputc('\n', out);
  }
}
