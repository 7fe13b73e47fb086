// The drop-in's system tasks, for Icarus. They take the same arguments as the functions of dpi.c.
#include <vpi_user.h>

#include "bench/dropin/dropin.h"
#include "bench/dut/texts.h"

enum { MAX_ARGUMENTS = 11 };

// The arguments of the call in progress, which are looked up once for each place that calls.
static vpiHandle *arguments(void) {
  vpiHandle call = vpi_handle(vpiSysTfCall, NULL);
  vpiHandle *items = vpi_get_userdata(call);
  if (items == NULL) {
    items = lasting(allocate((MAX_ARGUMENTS + 1) * sizeof(vpiHandle)));
    vpiHandle all = vpi_iterate(vpiArgument, call);
    for (int i = 0; i <= MAX_ARGUMENTS && (items[i] = vpi_scan(all)) != NULL;) {
      i++;
    }
    vpi_put_userdata(call, items);
  }
  return items;
}

static s_vpi_value value_of(vpiHandle argument, PLI_INT32 format) {
  s_vpi_value value = {.format = format};
  vpi_get_value(argument, &value);
  return value;
}

static const char *text_of(vpiHandle argument) {
  return TEXT("%s", value_of(argument, vpiStringVal).value.str);
}

static int integer_of(vpiHandle argument) {
  return value_of(argument, vpiIntVal).value.integer;
}

static void put_integer(vpiHandle argument, int integer) {
  vpi_put_value(argument, &(s_vpi_value){vpiIntVal, {.integer = integer}}, NULL, vpiNoDelay);
}

static void print(const char *text) {
  vpi_printf("%s", text);
}

static PLI_INT32 on_open(PLI_BYTE8 *unused) {
  (void)unused;
  vpiHandle *given = arguments();
  vpiHandle task = vpi_handle(vpiScope, vpi_handle(vpiSysTfCall, NULL));
  dropin_setup setup = {.instance =
                            TEXT("%s", vpi_get_str(vpiFullName, vpi_handle(vpiScope, task))),
                        .simulator = "icarus",
                        .part = text_of(given[1]),
                        .bus = text_of(given[2]),
                        .vdd = value_of(given[3], vpiRealVal).value.real,
                        .frame = text_of(given[4]),
                        .expect = text_of(given[5]),
                        .options = text_of(given[6]),
                        .fails_run = integer_of(given[7]) != 0,
                        .data_bits = integer_of(given[8]),
                        .has_delays = integer_of(given[9]) != 0,
                        .print = print};
  put_integer(given[10], dropin_open(&setup));
  return 0;
}

static PLI_INT32 on_step(PLI_BYTE8 *unused) {
  (void)unused;
  vpiHandle *given = arguments();
  s_vpi_vecval pins = *value_of(given[2], vpiVectorVal).value.vector;
  uint32_t high_or_x = (uint32_t)pins.aval;
  uint32_t unknown = (uint32_t)pins.bval;
  lcdv_pin_event wire = {dropin_time(value_of(given[1], vpiRealVal).value.real),
                         high_or_x & ~unknown, unknown, unknown & ~high_or_x};
  dropin_answer answer = dropin_step(integer_of(given[0]), wire);
  put_integer(given[3], answer.drive);
  put_integer(given[4], answer.errors);
  vpi_put_value(given[5], &(s_vpi_value){vpiRealVal, {.real = answer.delay_ns}}, NULL, vpiNoDelay);
  return 0;
}

static PLI_INT32 on_end(p_cb_data unused) {
  (void)unused;
  s_vpi_time time = {.type = vpiSimTime};
  vpi_get_time(NULL, &time);
  uint64_t picoseconds = (uint64_t)time.high << 32 | time.low;
  for (int power = vpi_get(vpiTimePrecision, NULL); power < -12; power++) {
    picoseconds /= 10;
  }
  int status = dropin_finish_all((lcdv_time)picoseconds);
  if (status != 0) {
    vpip_set_return_value(status);
  }
  return 0;
}

static void install(void) {
  vpi_register_systf(&(s_vpi_systf_data){vpiSysTask, 0, "$lcdv_lcd_open", on_open});
  vpi_register_systf(&(s_vpi_systf_data){vpiSysTask, 0, "$lcdv_lcd_step", on_step});
  vpi_register_cb(&(s_cb_data){.reason = cbEndOfSimulation, .cb_rtn = on_end});
}

void (*vlog_startup_routines[])(void) = {install, NULL};
