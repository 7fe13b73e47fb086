// A unit test of an HD44780 driver, whose two hardware functions go to a virtual display.
// Usage: firmware_test [MICROSECONDS_AFTER_CLEAR]
#include <stdio.h>
#include <stdlib.h>

#include <lcdverify.h>

static lcdverify_display *lcd;

// ---- The hardware, as the test supplies it

static void strobe_nibble(int is_data, int nibble) {
  lcdverify_write_nibble(lcd, is_data, (uint8_t)nibble);
}

static void delay_us(long microseconds) {
  lcdverify_wait(lcd, microseconds * LCDVERIFY_US);
}

// ---- The driver under test

static void send(int is_data, int byte) {
  strobe_nibble(is_data, byte >> 4);
  strobe_nibble(is_data, byte & 0xF);
  delay_us(60);
}

static void greet(long clear_us) {
  delay_us(50000);
  for (int i = 0; i < 4; i++) {
    strobe_nibble(0, i < 3 ? 3 : 2);
    delay_us(4500);
  }
  send(0, 0x28);
  send(0, 0x0C);
  send(0, 0x01);
  delay_us(clear_us);
  for (const char *letter = "Hello"; *letter != '\0'; letter++) {
    send(1, *letter);
  }
}

// ---- The test

int main(int argc, char **argv) {
  lcdverify_setup *setup = lcdverify_setup_new("hd44780");
  lcdverify_setup_bus(setup, "6800-4bit");
  lcdverify_setup_vdd(setup, 5.0);
  lcd = lcdverify_open(setup);
  if (lcd == NULL) {
    fprintf(stderr, "%s\n", lcdverify_setup_error(setup));
    return 2;
  }
  lcdverify_setup_free(setup);

  greet(argc > 1 ? strtol(argv[1], NULL, 10) : 2200);

  int failed = lcdverify_finish(lcd) != 0;
  const lcdverify_finding *finding;
  for (size_t i = 0; (finding = lcdverify_finding_at(lcd, i)) != NULL; i++) {
    printf("%s: %s\n", lcdverify_finding_rule(finding), lcdverify_finding_message(finding));
  }
  printf("|%s|\n", lcdverify_text(lcd, 0));
  lcdverify_close(lcd);
  return failed;
}
