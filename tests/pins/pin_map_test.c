#include <criterion/criterion.h>

#include "bench/pins/pin_map.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

enum { MAX_WORDS = 40 };

// "tb.db[7:4]" declares a vector, and a trailing "=2" makes it the same net as signal 2.
static trace_signal declared(char *text, uint32_t index) {
  trace_signal signal = {.name = strsep(&text, "="), .width = 1};
  signal.net = text ? (uint32_t)strtoul(text, NULL, 10) : index;
  char *range = strchr(signal.name, '[');
  if (range) {
    *range = '\0';
    signal.has_range = true;
    signal.left = signal.right = (int)strtol(range + 1, &range, 10);
    signal.right = *range == ':' ? (int)strtol(range + 1, NULL, 10) : signal.left;
    signal.width = abs(signal.left - signal.right) + 1;
  }
  const char *dot = strrchr(signal.name, '.');
  signal.scope_length = dot ? (size_t)(dot + 1 - signal.name) : 0;
  return signal;
}

// The mapping and what rests, or the refusal. `options` holds values of --pin, and may have
// "bus:NAME", "scope:NAME" and "chips:N".
static const char *mapping(const char *part, const char *names, const char *options) {
  trace_signal signals[MAX_WORDS];
  const char *pins[MAX_WORDS];
  pin_request request = {.signals = {signals, 0}, .part = lcdv_part_named(part), .options = {pins}};
  for (char *rest = keep(strdup(names)); rest; request.signals.count++) {
    signals[request.signals.count] = declared(strsep(&rest, " "), (uint32_t)request.signals.count);
  }
  for (char *rest = *options ? keep(strdup(options)) : NULL; rest;) {
    const char *option = strsep(&rest, " ");
    if (strncmp(option, "bus:", 4) == 0) {
      request.bus_given = lcdv_bus_named(option + 4, &request.bus);
    } else if (strncmp(option, "scope:", 6) == 0) {
      request.scope = option + 6;
    } else if (strncmp(option, "chips:", 6) == 0) {
      request.chips = option[6] - '0';
    } else {
      pins[request.options.count++] = option;
    }
  }
  pin_map map;
  failure why;
  if (!pin_map_find(&request, &map, &why)) {
    return text_of("refused: %s", why.message);
  }
  const char *resting = keep(pin_map_resting_text(&request, &map));
  return text_of("%s; %d chips; %s", (char *)keep(pin_map_text(&request, &map)), map.chips,
                 resting ? resting : "none rest");
}

typedef struct {
  const char *part, *names, *options, *expected;
} example;

static void assert_examples(const example *examples, size_t count) {
  for (const example *at = examples; at < examples + count; at++) {
    const char *text = mapping(at->part, at->names, at->options);
    cr_expect_not_null(strstr(text, at->expected), "%s / %s\n     got: %s\nexpected: %s", at->names,
                       at->options, text, at->expected);
  }
}

#define EXAMPLES(...)                                                                              \
  static const example examples[] = {__VA_ARGS__};                                                 \
  assert_examples(examples, LCDV_COUNT(examples))

Test(pin_map, finds_the_usual_names_and_infers_the_bus) {
  EXAMPLES(
      {"hd44780", "lcd_rs LCD_EN LCD_RW DB4 DB5 DB6 DB7", "",
       "pins: a0=lcd_rs e=LCD_EN rw=LCD_RW d4=DB4 d5=DB5 d6=DB6 d7=DB7 (bus 6800-4bit inferred)"},
      {"hd44780", "LCDRS LCDE LCDData0 LCDData1 LCDData2 LCDData3", "",
       "a0=LCDRS e=LCDE d4=LCDData0 d5=LCDData1 d6=LCDData2 d7=LCDData3 (bus 6800-4bit"},
      {"hd44780", "oLcdRs lcdEnable R/W LCD_DATA[7:0] LCD_ON", "",
       "a0=oLcdRs e=lcdEnable rw=R/W d=LCD_DATA[7:0] (bus 6800 inferred)"},
      {"hd44780", "lcd_rs lcd_e sf_d[11:8]", "", "d=sf_d[11:8] (bus 6800-4bit"},
      {"hd44780", "rs e db[7] db[6] db[5] db[4]", "", "d=db[7:4] (bus 6800-4bit"},
      {"hd44780", "rs e data[0:7]", "", "d=data[0:7] (bus 6800 "},
      {"st7565r", "dc sck mosi csn rst miso", "", "a0=dc cs=csn res=rst scl=sck si=mosi (bus spi "},
      {"st7565r", "CLK DIN D/C /CS RESET", "", "a0=D/C cs=/CS res=RESET scl=CLK si=DIN (bus spi "},
      {"st7565r", "spi_sclk spi_sda lcd_a0 lcd_cs_no", "", "cs=lcd_cs_no"},
      {"st7565r", "A0 nWR RD_N CS1B CS2 RESX D[7:0]", "",
       "a0=A0 cs=CS1B cs2=CS2 res=RESX wr=nWR rd=RD_N d=D[7:0] (bus 8080 inferred); 1 chips; none"},
      {"s1d15700", "xscl lp yd fr d[3:0]", "", "d=d[3:0] (bus stream"},
      {"st7565r", "u1_a0 u1_scl u1_si u1_cs flash_cs", "", "cs=u1_cs"});
}

Test(pin_map, keeps_a_designs_own_signals_out) {
  EXAMPLES(
      {"hd44780", "clk rs en rw data[7:0] lcd_rs lcd_en lcd_data[7:4]", "",
       "a0=lcd_rs e=lcd_en d=lcd_data[7:4] (bus 6800-4bit inferred); 1 chips; not wired, so "
       "taken as tied: rw=0; unused signals: rw, clk"},
      {"st7565r", "clk rst_n sck mosi dc", "", "res=1; unused signals: rst_n"},
      {"st7565r", "clk reset lcd_clk lcd_mosi lcd_dc lcd_reset", "", "res=lcd_reset scl=lcd_"},
      {"st7565r", "clk mosi dc count[3:0]", "", "on spi, the bus that fits best: scl"},
      {"st7565r", "sck mosi dc flash_cs", "", "cs=0 cs2=1 res=1; unused signals: flash_cs"},
      {"hd44780", "lcd_rs lcd_e lcd_e_reg lcd_e_next lcd_d_i[7:0] lcd_d_o[7:0] lcd_d_oe", "",
       "a0=lcd_rs e=lcd_e d=lcd_d_o[7:0]"},
      {"hd44780", "tb.cpu.en tb.cpu.data[7:0] tb.io.rs tb.io.e tb.io.d[7:4]", "", "pins in tb.io:"},
      {"hd44780", "rs e_n d[7:0]", "", "refused: no signal was found"});
}

Test(pin_map, takes_the_outermost_view_of_the_same_pins) {
  EXAMPLES({"hd44780", "tb.u.rs tb.u.e tb.u.d[7:0] tb.rs=0 tb.e=1 tb.d[7:0]=2", "", "pins in tb:"},
           {"hd44780", "t.a.rs t.a.e t.a.d[7:0] t.b.rs=0 t.b.e=1 t.b.d[7:0]=2", "", "pins in t.a:"},
           {"hd44780", "tb.u.rs tb.u.e tb.u.d[7:0] tb.rs tb.e tb.d[7:0]", "", "pins in tb:"},
           {"hd44780", "t.a.lcd_rs t.b.lcd_e t.c.lcd_d[7:0]", "", "a0=t.a.lcd_rs e=t.b.lcd_e"});
}

Test(pin_map, lists_the_candidates_rather_than_guess) {
  EXAMPLES({"hd44780", "lcd_rs lcd_e lcd_en lcd_d[7:0]", "", "--pin e=lcd_e  or  --pin e=lcd_en"},
           {"hd44780", "rs e lcd_en d[7:0]", "", "--pin e=e  or  --pin e=lcd_en"},
           {"hd44780", "rs e d[7:0] db[7:0]", "", "--pin 'd=d[7:0]'  or  --pin 'd=db[7:0]'"},
           {"hd44780", "rs e d[7:0] db[3:0]", "bus:6800-4bit", "refused: the pins are ambiguous"},
           {"hd44780", "t.a.rs t.a.e t.a.d[7:0] t.b.rs t.b.e t.b.d[7:0]", "",
            "\n  --pin a0=t.a.rs --pin e=t.a.e --pin 'd=t.a.d[7:0]'\n  --pin a0=t.b.rs"},
           {"st7565r", "sck mosi dc lcd1_cs lcd2_cs", "", "cs=lcd1_cs"},
           {"st7565r", "sck mosi dc lcd1_cs lcd2_cs", "", "refused: the pins are ambiguous"},
           {"st7565r", "a0 wr e d[7:0]", "", "\n  --bus 8080 --pin a0=a0 --pin wr=wr"},
           {"hd44780", "t.a.x t.b.x", "e=x", "--pin e=x: \"x\" could be t.a.x or t.b.x"});
}

Test(pin_map, one_option_settles_an_ambiguity) {
  EXAMPLES({"hd44780", "t.a.rs t.a.e t.a.d[7:0] t.b.rs t.b.e t.b.d[7:0]", "scope:b", "in t.b:"},
           {"hd44780", "t.a.rs t.a.e t.a.d[7:0] t.b.rs t.b.e t.b.d[7:0]", "e=b.e", "in t.b:"},
           {"hd44780", "lcd.rs lcd.e lcd.d[7:0] t.lcd.lcd_rs t.lcd.lcd_e t.lcd.lcd_d[7:0]",
            "scope:/lcd", "pins in lcd:"},
           {"hd44780", "lcd1_rs lcd1_e lcd1_d[7:0] lcd2_rs lcd2_e lcd2_d[7:0] lcd2_rw", "e=lcd1_e",
            "a0=lcd1_rs e=lcd1_e d=lcd1_d[7:0] "},
           {"st7565r", "a0 wr e d[7:0]", "bus:6800", "a0=a0 e=e d=d[7:0];"},
           {"st7565r", "a0 wr e d[7:0]", "wr=wr", "(bus 8080 inferred)"});
}

Test(pin_map, takes_every_form_of_the_pin_option) {
  EXAMPLES({"hd44780", "top.LCD[6:0]", "d=LCD[6:3] e=top.LCD[2] RS=lcd[1]",
            "a0=LCD[1] e=LCD[2] d=LCD[6:3] (bus 6800-4bit inferred); 1 chips; not wired, so taken "
            "as tied: rw=0; unused signals: LCD[0]"},
           {"st7565r", "x y z sel", "dc=x scl=~y si=z cs=~sel res=1 cs2=1",
            "a0=x cs=~sel cs2=1 res=1 scl=~y si=z (bus spi inferred); 1 chips; none rest"},
           {"hd44780", "rs e p[0] p[1] p[2] p[3] p[4]", "d=p[1:4]", "d=p[1:4]"},
           {"hd44780", "rs e p[3:0] p[7:4]", "d=p", "d=p[7:0] (bus 6800 "},
           {"hd44780", "rs e a b c[1:0]", "d=a,b,c", "d4=c[0] d5=c[1] d6=b d7=a"},
           {"hd44780", "rs e p[7:0]", "d=p bus:6800-4bit", "d=p[7:4];"},
           {"hd44780", "D0 D1 D2 D3 D4 D5 D6 D7", "rs=D0 e=D1", "a0=D0 e=D1 d4=D4 d5=D5 d6=D6 d7="},
           {"hd44780", "rs e d[7:0]", "cs=0 res=1", "a0=rs e=e d=d[7:0] "},
           {"s1d15700", "xscl lp yd p[3:0]", "d=~p", "d=~p[3:0] (bus stream"});
}

Test(pin_map, tells_a_second_chip_from_an_active_low_select) {
  EXAMPLES(
      {"s1d15200", "a0 e1 e2 rw d[7:0]", "", "e=e1 rw=rw e_b=e2 d=d[7:0] (bus 6800 inferred); 2"},
      {"s1d15200", "a0 e cs1 cs2 d[7:0]", "",
       "cs=cs1 e=e cs_b=cs2 d=d[7:0] (bus 6800 inferred); 2"},
      {"st7565r", "a0 scl si cs_b", "", "cs=cs_b scl=scl si=si (bus spi inferred); 1 chips"},
      {"st7565r", "a0 scl si cs cs_b", "", "cs_b=cs_b (bus spi inferred); 2 chips"},
      {"s1d15200", "a0 e cs1 cs2 rw res d[7:0]", "", "2 chips; none rest"},
      {"s1d15200", "a0 e1 e2 d[7:0]", "chips:1", "unused signals: e2"},
      {"s1d15200", "a0 e d[7:0]", "chips:2", "add --pin e_b=SIGNAL"});
}

Test(pin_map, a_serial_bus_without_a0_says_what_it_left_out) {
  EXAMPLES({"s6b0728", "sck mosi dc", "", "(bus spi inferred)"},
           {"s6b0728", "lcd_sck lcd_mosi dc", "", "(bus spi inferred)"},
           {"s6b0728", "sck mosi mode", "", "unused signals: mode"});
}

Test(pin_map, refuses_wrong_options_with_the_cause) {
  EXAMPLES({"hd44780", "rs d[7:0] strobe", "", "--pin e=SIGNAL"},
           {"hd44780", "rs d[7:0] strobe", "", "signals: rs, d[7:0], strobe"},
           {"hd44780", "rs e d4 d5 d6", "", "fits best: d7"},
           {"hd44780", "rs e d[7:0]", "e=absent", "--pin e=absent: there is no signal \"absent\""},
           {"hd44780", "rs e d[7:0]", "enable=e", "there is no role \"enable\""},
           {"hd44780", "rs e d[7:0]", "e", "expected ROLE=SIGNAL"},
           {"hd44780", "rs e d[7:0]", "e=d", "d has 8 bits, and the role takes 1"},
           {"hd44780", "rs e d[7:0]", "d=d[2:0]", "has 3 bits, and the role takes 8 or 4"},
           {"hd44780", "rs e d[7:4]", "e=d[3]", "d[7:4] has no bit 3"},
           {"hd44780", "rs e p[15:0]", "d=p", "p[15:0] has 16 bits"},
           {"hd44780", "rs e d[7:0]", "e=e e=rs", "an earlier --pin already gives e"},
           {"hd44780", "rs e d[7:0] x", "scl=x", "hd44780 on 6800 has no scl"},
           {"hd44780", "rs e d[7:0]", "scope:dut", "--scope dut: no signal is in that scope"});
}

Test(pin_map, a_role_is_a_pin_the_data_bus_or_another_makers_name_for_a0) {
  for (int bit = 0; bit < LCDV_PIN_COUNT; bit++) {
    cr_expect_eq(lcdv_pins_named(lcdv_pin_name(1U << bit)), 1U << bit);
  }
  cr_expect_eq(lcdv_pins_named("d"), 0xFF);
  cr_expect_eq(lcdv_pins_named("RS"), LCDV_A0);
  cr_expect_eq(lcdv_pins_named("dc"), LCDV_A0);
  cr_expect_eq(lcdv_pins_named("nonesuch"), 0);
}
