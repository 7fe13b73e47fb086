// The VPI module of `run --sim icarus`. The command runs on a stack of its own, and changes places
// with the simulator whenever it wants clocks.
#include <stdio.h>
#include <stdlib.h>
#include <ucontext.h>
#include <unistd.h>
#include <vpi_user.h>

#include "bench/cli/dispatch.h"
#include "bench/master/icarus.h"
#include "vcd/io/cleanup.h"

enum { WATCH, CLOCKS, RST_N, WRITE, INDEX, VALUE, REQUEST, DATA, QUIET, LIMIT, ARGUMENT_COUNT };
enum { STACK_SIZE = 8 << 20 };

static vpiHandle arguments[ARGUMENT_COUNT];
static ucontext_t simulator_context, command_context;

static uint64_t get(int argument, uint64_t *unknown) {
  s_vpi_value value = {.format = vpiVectorVal};
  vpi_get_value(arguments[argument], &value);
  uint64_t bits = 0;
  *unknown = 0;
  for (int word = argument == WATCH ? 1 : 0; word >= 0; word--) {
    bits = bits << 32 | (uint32_t)value.value.vector[word].aval;
    *unknown = *unknown << 32 | (uint32_t)value.value.vector[word].bval;
  }
  return bits & ~*unknown;
}

static void put(int argument, uint64_t bits, uint32_t unknown) {
  static struct {
    bool is_set;
    uint64_t bits;
    uint32_t unknown;
  } last[ARGUMENT_COUNT];
  if (last[argument].is_set && last[argument].bits == bits && last[argument].unknown == unknown) {
    return;
  }
  last[argument].is_set = true;
  last[argument].bits = bits;
  last[argument].unknown = unknown;
  s_vpi_vecval words[] = {{(PLI_INT32)(bits | unknown), (PLI_INT32)unknown},
                          {(PLI_INT32)(bits >> 32), 0}};
  s_vpi_value value = {.format = vpiVectorVal, .value.vector = words};
  vpi_put_value(arguments[argument], &value, NULL, vpiNoDelay);
}

static uint32_t run_clocks(master_simulator *self, uint64_t quiet, uint32_t limit) {
  put(RST_N, !self->in_reset, 0);
  put(WRITE, self->writes_setting, 0);
  put(INDEX, self->setting_index, 0);
  put(VALUE, self->setting_value, 0);
  put(REQUEST, self->request, 0);
  put(DATA, self->data, self->data_unknown);
  put(QUIET, quiet, 0);
  put(LIMIT, limit, 0);
  swapcontext(&command_context, &simulator_context);
  uint64_t unknown;
  self->watch = get(WATCH, &self->watch_unknown);
  return (uint32_t)get(CLOCKS, &unknown);
}

static void leave_open(master_simulator *self) {
  (void)self;
}

static void run_command(void) {
  static master_simulator master = {.run = run_clocks, .close = leave_open};
  icarus_master_offer(&master);
  s_vpi_vlog_info info;
  vpi_get_vlog_info(&info);
  _exit(cli_dispatch((cli_list){(const char *const *)info.argv + 1, (size_t)info.argc - 1}));
}

static PLI_INT32 exchange(PLI_BYTE8 *unused) {
  (void)unused;
  if (arguments[0] == NULL) {
    vpiHandle each = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, NULL));
    for (int i = 0; i < ARGUMENT_COUNT; i++) {
      arguments[i] = vpi_scan(each);
    }
    getcontext(&command_context);
    command_context.uc_stack = (stack_t){.ss_sp = allocate(STACK_SIZE), .ss_size = STACK_SIZE};
    makecontext(&command_context, run_command, 0);
  }
  swapcontext(&simulator_context, &command_context);
  return 0;
}

// The command ends the process itself, so a simulation that ends first has checked nothing.
static PLI_INT32 ended_early(p_cb_data unused) {
  (void)unused;
  fputs("lcdverify: the Icarus simulation ended before the run did\n", stderr);
  cleanup_now();
  _exit(EXIT_COULD_NOT_RUN);
}

static void register_task(void) {
  vpi_register_systf(
      &(s_vpi_systf_data){.type = vpiSysTask, .tfname = "$lcdverify_exchange", .calltf = exchange});
  vpi_register_cb(&(s_cb_data){.reason = cbEndOfSimulation, .cb_rtn = ended_early});
}

void (*vlog_startup_routines[])(void) = {register_task, NULL};
