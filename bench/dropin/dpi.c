// The drop-in's DPI-C functions, for Verilator. The build links them into liblcdverify_dpi.so.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench/dropin/dropin.h"
#include "bench/dut/texts.h"

// As rtl/sim/lcdv_virtual_lcd.v imports them.
void lcdv_lcd_open(const char *name, const char *part, const char *bus, double vdd,
                   const char *frame, const char *expected, const char *options, int fails,
                   int data_bits, int has_delays, int *handle);
void lcdv_lcd_step(int handle, double time_ns, int pins, int *drive, int *errors, double *delay_ns);
void lcdv_lcd_finish(int handle, double time_ns);

static void print(const char *text) {
  fputs(text, stdout);
}

// Verilator has no way to set the exit status short of an abort. This also serves a C++ testbench
// that never calls final().
static void end_of_program(void) {
  int status = dropin_finish_all(0);
  if (status != 0) {
    fflush(NULL);
    _exit(status);
  }
}

void lcdv_lcd_open(const char *name, const char *part, const char *bus, double vdd,
                   const char *frame, const char *expected, const char *options, int fails,
                   int data_bits, int has_delays, int *handle) {
  static bool is_registered;
  is_registered = is_registered || atexit(end_of_program) == 0;
  // The name is that of a task inside the instance, below Verilator's own top scope.
  name += starts_with(name, "TOP.") ? strlen("TOP.") : 0;
  const char *last_dot = strrchr(name, '.');
  const char *instance = last_dot != NULL ? TEXT("%.*s", (int)(last_dot - name), name) : name;
  *handle = dropin_open(&(dropin_setup){instance, "verilator", part, bus, vdd, frame, expected,
                                        options, fails != 0, data_bits, has_delays != 0, print});
}

void lcdv_lcd_step(int handle, double time_ns, int pins, int *drive, int *errors,
                   double *delay_ns) {
  dropin_answer answer =
      dropin_step(handle, (lcdv_pin_event){.time = dropin_time(time_ns), .level = (uint32_t)pins});
  *drive = answer.drive;
  *errors = answer.errors;
  *delay_ns = answer.delay_ns;
}

void lcdv_lcd_finish(int handle, double time_ns) {
  dropin_finish(handle, dropin_time(time_ns));
}
