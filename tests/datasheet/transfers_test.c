// What a waveform and a report are told of each transfer: its name, and where the address counter
// stood before it. The codes are from each part's command table.
#include <criterion/criterion.h>
#include <stdlib.h>

#include "c_model/display.h"
#include "tests/support/files.h"

static void note_effect(void *context, const lcdv_transfer *transfer) {
  *(lcdv_effect *)context = transfer->effect;
}

// `script` has words such as `cAF` for a command and `d41` for data. Returns the last one's effect.
static lcdv_effect last_effect(const char *id, const char *script) {
  lcdv_effect effect = {0};
  lcdv_board board = {.part = lcdv_part_named(id), .start = LCDV_START_INITIALISED};
  board.bus = (lcdv_bus)__builtin_ctz(board.part->buses);
  lcdv_display *display = lcdv_display_new(&(lcdv_display_setup){
      .board = board, .observer = {.context = &effect, .on_transfer = note_effect}});
  lcdv_time time = 0;
  for (char *rest = keep(strdup(script)), *word; (word = strsep(&rest, " ")) != NULL;) {
    time += 50 * LCDV_MS;
    const lcdv_cycle cycle = {word[0] == 'd' ? LCDV_DATA_WRITE : LCDV_COMMAND,
                              lcdv_known((unsigned)strtoul(word + 1, NULL, 16)), time, time};
    lcdv_display_cycle(display, 0, &cycle);
  }
  lcdv_display_free(display);
  return effect;
}

Test(datasheet, a_transfer_has_the_address_before_it_and_none_that_the_part_lacks) {
  enum { NONE = -1 };
  static const struct {
    const char *part, *script;
    int page, column;
    const char *text;
  } cases[] = {
      {"s1d15605", "d55", NONE, NONE, "data 55"},
      {"s1d15605", "cB3 c12 c05 d55", 3, 0x25, "data 55"},
      {"s1d15605", "cB3 c12 c05 d00 d00 d55", 3, 0x27, "data 55"},
      {"s1d15605", "cB3 c12 c05 cB4", 3, 0x25, "B4 page address"},
      {"s1d15605", "c81 c20", NONE, NONE, "20 operand of electronic volume"},
      {"s1d15605", "cA8", NONE, NONE, "A8 unknown command"},
      {"s1d15200", "cBA c07 d55", 2, 7, "data 55"},
      {"hd44780", "d41", NONE, NONE, "data 41"},
      {"hd44780", "cC5 d41 d42", NONE, 0x46, "data 42"},
      {"s6a0071", "c85 c01", NONE, 5, "01 clear display"},
      {"s1d15100", "c05 d12 d34", 0, 7, "data 34"},
      {"s1d15100", "c05", 0, NONE, "05 address set"},
      {"s1d15700", "d01", NONE, 0, "data 01"},
      {"s1d15700", "c01 c00 d01 d02 d03", 2, 2, "data 03"},
  };
  for (size_t i = 0; i < LCDV_COUNT(cases); i++) {
    const lcdv_effect effect = last_effect(cases[i].part, cases[i].script);
    const lcdv_effect_text name = lcdv_describe(&effect);
    cr_expect(effect.page == cases[i].page && effect.column == cases[i].column &&
                  strstr(name.text, cases[i].text) == name.text,
              "%s, %s: %s at page %d, column %d", cases[i].part, cases[i].script, name.text,
              effect.page, effect.column);
  }
}
