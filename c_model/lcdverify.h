/* liblcdverify: a virtual LCD controller that checks what it is sent. For C99 and later, and C++.
 *
 * Describe the board in a setup, open a display from it, and drive the display either a byte at a
 * time (firmware tests, emulators) or pin by pin (simulators), but not both. The library prints
 * nothing and has no global state; one display serves one thread at a time.
 */
#ifndef LCDVERIFY_H
#define LCDVERIFY_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lcdverify_setup lcdverify_setup;
typedef struct lcdverify_display lcdverify_display;
typedef struct lcdverify_finding lcdverify_finding;

/* Picoseconds since power-on. A display's time never runs backwards, and stops at 26 days. */
typedef int64_t lcdverify_time;

#define LCDVERIFY_NS INT64_C(1000)
#define LCDVERIFY_US INT64_C(1000000)
#define LCDVERIFY_MS INT64_C(1000000000)
#define LCDVERIFY_NEVER INT64_MAX

/* What a query returns for a value that the datasheet leaves undefined, and for a place that the
 * part does not have. */
enum { LCDVERIFY_UNKNOWN = -1, LCDVERIFY_ABSENT = -2 };

const char *lcdverify_version(void);
/* The name of a built-in part, counting from 0; NULL past the last. */
const char *lcdverify_part_name(size_t index);

/* ---- Describing the board ------------------------------------------------------------------- */

/* Returns NULL only when memory runs out; the other functions of this section take that NULL.
 * The first mistake in a setup is kept, and makes lcdverify_open() fail. */
lcdverify_setup *lcdverify_setup_new(const char *part);
void lcdverify_setup_free(lcdverify_setup *setup);

/* "8080", "6800", "6800-4bit", "spi", "spi3" or "stream". The part's first bus by default. */
void lcdverify_setup_bus(lcdverify_setup *setup, const char *bus);
/* The logic supply, which picks the AC table. The slowest grade by default. */
void lcdverify_setup_vdd(lcdverify_setup *setup, double volts);
/* 2 for a module of two chips. */
void lcdverify_setup_chips(lcdverify_setup *setup, int chips);
/* The window of the dot grid that the glass covers, and how it is then flipped. */
void lcdverify_setup_panel(lcdverify_setup *setup, int width, int height, int x, int y);
void lcdverify_setup_mirror(lcdverify_setup *setup, int mirror_x, int mirror_y);
/* Character parts: the size of the glass, and the module's own oscillator. */
void lcdverify_setup_chars(lcdverify_setup *setup, int columns, int rows);
void lcdverify_setup_oscillator(lcdverify_setup *setup, uint32_t hertz);
/* Pin level: the LCDVERIFY_PIN_... that you drive besides those that the bus cannot do without.
 * The others rest inactive or selected, as boards tie them. By default you drive every pin that
 * the part has on the bus, its mode pins aside. */
void lcdverify_setup_optional_pins(lcdverify_setup *setup, uint32_t pins);

/* Powers the display on at time 0. Returns NULL on failure. The setup may then be used again. */
lcdverify_display *lcdverify_open(lcdverify_setup *setup);
/* Why lcdverify_open() failed; "" if nothing is wrong. Lasts as long as the setup. */
const char *lcdverify_setup_error(const lcdverify_setup *setup);
/* Takes NULL. */
void lcdverify_close(lcdverify_display *display);

/* ---- Byte level ----------------------------------------------------------------------------- */

/* Each transfer takes the shortest cycle time of the bus, and no AC limit is checked. Busy times
 * and usage rules are, so pass the firmware's delays on to lcdverify_wait(). On 6800-4bit a byte
 * is two strobes. On spi3 the chip itself tells data from commands. */
void lcdverify_write_command(lcdverify_display *display, uint8_t byte);
void lcdverify_write_data(lcdverify_display *display, uint8_t byte);
/* Bits that the datasheet leaves undefined read as 0. `known` gets the others, and may be NULL. */
uint8_t lcdverify_read_status(lcdverify_display *display, uint8_t *known);
uint8_t lcdverify_read_data(lcdverify_display *display, uint8_t *known);
/* 6800-4bit: a single strobe, with D7..D4 in the low four bits. Ignored on other buses. */
void lcdverify_write_nibble(lcdverify_display *display, int is_data, uint8_t nibble);
uint8_t lcdverify_read_nibble(lcdverify_display *display, int is_data);

/* Pulses the reset pin and waits out the reset time. Does nothing on a part without one. */
void lcdverify_reset(lcdverify_display *display);
/* Which chips of a module get what follows: 1 the first (as at first), 2 the second, 3 both.
 * Reads, RAM and registers are those of the lowest chip selected. */
void lcdverify_select(lcdverify_display *display, unsigned chips);

void lcdverify_wait(lcdverify_display *display, lcdverify_time duration);
/* Waits as long as the slowest selected chip would stay busy. */
void lcdverify_wait_ready(lcdverify_display *display);
lcdverify_time lcdverify_now(const lcdverify_display *display);

/* ---- Pin level ------------------------------------------------------------------------------ */

/* Each bit is the level on the wire: LCDVERIFY_PIN_CS set means that CS is high. */
enum {
  LCDVERIFY_PIN_D = 0xFF, /* D7..D0; a 4-bit bus is D7..D4 */
  LCDVERIFY_PIN_A0 = 1 << 8,
  LCDVERIFY_PIN_CS = 1 << 9,
  LCDVERIFY_PIN_CS2 = 1 << 10,
  LCDVERIFY_PIN_RES = 1 << 11,
  LCDVERIFY_PIN_WR = 1 << 12,
  LCDVERIFY_PIN_RD = 1 << 13,
  LCDVERIFY_PIN_E = 1 << 14,
  LCDVERIFY_PIN_RW = 1 << 15,
  LCDVERIFY_PIN_SCL = 1 << 16,
  LCDVERIFY_PIN_SI = 1 << 17,
  LCDVERIFY_PIN_CS_B = 1 << 18, /* select and enable of a module's second chip */
  LCDVERIFY_PIN_E_B = 1 << 19,
  LCDVERIFY_PIN_XSCL = 1 << 20,
  LCDVERIFY_PIN_LP = 1 << 21,
  LCDVERIFY_PIN_YD = 1 << 22,
  LCDVERIFY_PIN_FR = 1 << 23,
  LCDVERIFY_PIN_DOFF = 1 << 24,
  LCDVERIFY_PIN_SHL = 1 << 25,
  LCDVERIFY_PIN_EIO = 1 << 26,
  LCDVERIFY_PIN_SR1 = 1 << 27,
  LCDVERIFY_PIN_SR2 = 1 << 28
};

/* What the host drives from `time` on; one call carries every change of that instant. `floating`
 * are the pins that it has released, and `unknown` those that it drives with X. A time before
 * lcdverify_now() is reported as an error, and taken as now. */
void lcdverify_set_pins(lcdverify_display *display, lcdverify_time time, uint32_t levels,
                        uint32_t floating, uint32_t unknown);

/* What the chip puts on D7..D0 at `time`: the data, or its complement before the access time and
 * after the hold time. `lines` gets the lines that it drives, and `until` the time at which the
 * answer changes by itself, or LCDVERIFY_NEVER. Both may be NULL. Moves the display's time on. */
uint8_t lcdverify_get_bus(lcdverify_display *display, lcdverify_time time, uint8_t *lines,
                          lcdverify_time *until);

/* ---- The verdict ---------------------------------------------------------------------------- */

/* Ends the run, checks what only its end can decide, and returns the error count. A run with no
 * transfer is an error. Later traffic is ignored. */
uint64_t lcdverify_finish(lcdverify_display *display);

/* So far. Every occurrence counts. */
uint64_t lcdverify_error_count(const lcdverify_display *display);
uint64_t lcdverify_warning_count(const lcdverify_display *display);
uint64_t lcdverify_transfer_count(const lcdverify_display *display);

/* There is one finding for each broken rule, in order of first occurrence. Both return NULL if
 * there is no such finding. A finding lasts until the display is closed. */
const lcdverify_finding *lcdverify_finding_at(const lcdverify_display *display, size_t index);
const lcdverify_finding *lcdverify_finding_named(const lcdverify_display *display,
                                                 const char *rule);

const char *lcdverify_finding_rule(const lcdverify_finding *finding);
int lcdverify_finding_is_error(const lcdverify_finding *finding);
uint64_t lcdverify_finding_count(const lcdverify_finding *finding);
/* These describe the first occurrence. The last returns 0 if the rule measures no interval. */
const char *lcdverify_finding_message(const lcdverify_finding *finding);
lcdverify_time lcdverify_finding_time(const lcdverify_finding *finding);
int lcdverify_finding_interval(const lcdverify_finding *finding, lcdverify_time *measured,
                               lcdverify_time *limit);

/* ---- What the chip holds -------------------------------------------------------------------- */

/* The picture on the glass. A dot is 0, 1, LCDVERIFY_UNKNOWN or LCDVERIFY_ABSENT. */
int lcdverify_width(lcdverify_display *display);
int lcdverify_height(lcdverify_display *display);
int lcdverify_dot(lcdverify_display *display, int x, int y);
/* A visible line of a character part, from 0, as UTF-8; NULL if there is none. Lasts until the
 * next call of this function. */
const char *lcdverify_text(lcdverify_display *display, int line);

/* A value, LCDVERIFY_UNKNOWN or LCDVERIFY_ABSENT. Addresses are those that the host uses. */
int lcdverify_ram(const lcdverify_display *display, int page, int column);
int lcdverify_ddram(const lcdverify_display *display, int address);
int lcdverify_cgram(const lcdverify_display *display, int address);
int lcdverify_register(const lcdverify_display *display, const char *name);

#ifdef __cplusplus
}
#endif

#endif
