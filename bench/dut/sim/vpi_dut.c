// The simulator's end of the link, for Icarus and GHDL. It uses callbacks and signals only, since
// GHDL has no system tasks.
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>
#include <vpi_user.h>

#include "bench/dut/sim/link.h"

static struct {
  link_setup setup;
  link_clock clocks[LINK_MAX_CLOCKS];
  bool clock_levels[LINK_MAX_CLOCKS];
  vpiHandle clock_signals[LINK_MAX_CLOCKS], levels, chip, watch;
  int64_t ticks_per_ps;
  int64_t timer; // the time of the one timer that counts
  bool has_begun, is_settling, edges_wait;
  link_message unsent[256];
  size_t unsent_count;
} sim;

static link_orders *const orders = &sim.setup.orders;

static int64_t now(void) {
  s_vpi_time time = {.type = vpiSimTime};
  vpi_get_time(NULL, &time);
  return (int64_t)((uint64_t)time.high << 32 | time.low) / sim.ticks_per_ps;
}

static void call_back(PLI_INT32 reason, PLI_INT32 (*routine)(p_cb_data), int64_t delay,
                      vpiHandle signal) {
  uint64_t ticks = (uint64_t)(delay * sim.ticks_per_ps);
  s_vpi_time time = {vpiSimTime, (PLI_UINT32)(ticks >> 32), (PLI_UINT32)ticks, 0};
  s_vpi_value value = {.format = vpiSuppressVal};
  s_cb_data request = {reason, routine, signal, &time, signal != NULL ? &value : NULL, 0, NULL};
  vpiHandle handle = vpi_register_cb(&request);
  if (reason == cbAfterDelay || reason == cbReadWriteSynch) {
    vpi_free_object(handle);
  }
}

// With the bench gone there is nothing left to do, so both directions end the process on failure.
static void receive(void *block, size_t size) {
  if (recv(STDIN_FILENO, block, size, MSG_WAITALL) != (ssize_t)size) {
    _exit(2);
  }
}

static void say(link_message message, bool flush) {
  sim.unsent[sim.unsent_count++] = message;
  if (flush || sim.unsent_count == sizeof sim.unsent / sizeof message) {
    size_t size = sim.unsent_count * sizeof message;
    sim.unsent_count = 0;
    if (send(STDIN_FILENO, sim.unsent, size, MSG_NOSIGNAL) != (ssize_t)size) {
      _exit(2);
    }
  }
}

static void put_bits(vpiHandle signal, const uint32_t words[], int count) {
  char text[32 * LINK_INPUT_WORDS + 1];
  for (int bit = 0; bit < count; bit++) {
    text[count - 1 - bit] = words[bit / 32] >> bit % 32 & 1 ? '1' : '0';
  }
  text[count] = '\0';
  vpi_put_value(signal, &(s_vpi_value){vpiBinStrVal, {.str = text}}, NULL, vpiNoDelay);
}

static link_watch read_watch(void) {
  s_vpi_value value = {.format = vpiBinStrVal};
  vpi_get_value(sim.watch, &value);
  link_watch watch = {0};
  for (const char *digit = value.value.str; *digit != '\0'; digit++) {
    watch.level = watch.level << 1 | (*digit == '1' || *digit == 'H');
    watch.unknown = watch.unknown << 1 | (strchr("01LH", *digit) == NULL);
    watch.floating = watch.floating << 1 | (*digit == 'z' || *digit == 'Z');
  }
  return watch;
}

static PLI_INT32 on_settled(p_cb_data data);
static PLI_INT32 on_timer(p_cb_data data);

static PLI_INT32 await_settling(p_cb_data data) {
  (void)data;
  if (!sim.is_settling) {
    sim.is_settling = true;
    call_back(cbReadWriteSynch, on_settled, 0, NULL);
  }
  return 0;
}

static void obey(void) {
  put_bits(sim.levels, orders->inputs, sim.setup.input_count > 0 ? sim.setup.input_count : 1);
  put_bits(sim.chip, &(uint32_t){(uint32_t)orders->chip_lines << 8 | orders->chip_level}, 16);
  await_settling(NULL);
}

static void set_timer(int64_t time) {
  int64_t next = orders->wake;
  for (int i = 0; i < sim.setup.clock_count; i++) {
    next = sim.clocks[i].next_edge < next ? sim.clocks[i].next_edge : next;
  }
  if (sim.timer <= time || next < sim.timer) {
    sim.timer = next;
    call_back(cbAfterDelay, on_timer, next - time, NULL);
  }
}

static void make_edges(int64_t time) {
  for (int i = 0; i < sim.setup.clock_count; i++) {
    if (sim.clocks[i].next_edge == time) {
      sim.clock_levels[i] = !sim.clock_levels[i];
      put_bits(sim.clock_signals[i], &(uint32_t){sim.clock_levels[i]}, 1);
      link_clock_advance(&sim.clocks[i]);
    }
  }
  set_timer(time);
}

static void begin_instant(int64_t time) {
  if (time >= orders->wake) {
    say((link_message){LINK_SAYS_WAKE, time}, true);
    receive(orders, sizeof *orders);
    if (orders->stop) {
      vpi_control(vpiFinish, 0);
      return;
    }
    if (orders->changed) { // the new levels must arrive before this instant's clock edges
      sim.edges_wait = true;
      obey();
      return;
    }
  }
  make_edges(time);
}

static PLI_INT32 on_timer(p_cb_data data) {
  (void)data;
  int64_t time = now();
  if (time == sim.timer && !sim.edges_wait && !orders->stop) { // else another replaced it
    begin_instant(time);
  }
  return 0;
}

static PLI_INT32 on_settled(p_cb_data data) {
  sim.is_settling = false;
  int64_t time = now();
  if (orders->stop) {
    return 0;
  }
  if (!sim.has_begun) {
    sim.has_begun = true;
    begin_instant(time);
    return await_settling(data);
  }
  if (sim.edges_wait) {
    sim.edges_wait = false;
    make_edges(time);
    return await_settling(data);
  }
  say((link_message){LINK_SAYS_PINS, time, read_watch()}, sim.setup.answers);
  if (sim.setup.answers) {
    receive(orders, sizeof *orders);
    if (orders->changed) {
      obey();
    }
    set_timer(time);
  }
  return 0;
}

static void zero_if_unknown(vpiHandle variable) {
  s_vpi_value value = {.format = vpiBinStrVal};
  vpi_get_value(variable, &value);
  if (strspn(value.value.str, "x") == strlen(value.value.str)) {
    vpi_put_value(variable, &(s_vpi_value){vpiIntVal, {.integer = 0}}, NULL, vpiNoDelay);
  }
}

static void for_each(PLI_INT32 kind, vpiHandle parent, void (*visit)(vpiHandle)) {
  vpiHandle children = vpi_iterate(kind, parent);
  for (vpiHandle child; children != NULL && (child = vpi_scan(children)) != NULL;) {
    visit(child);
  }
}

static void zero_memory(vpiHandle memory) {
  for_each(vpiMemoryWord, memory, zero_if_unknown);
}

static void zero_scope(vpiHandle scope) {
  for_each(vpiReg, scope, zero_if_unknown);
  for_each(vpiIntegerVar, scope, zero_if_unknown);
  for_each(vpiMemory, scope, zero_memory);
  for_each(vpiInternalScope, scope, zero_scope);
}

static vpiHandle signal_named(const char *name) {
  char path[64];
  snprintf(path, sizeof path, LINK_TOP ".%s", name);
  vpiHandle signal = vpi_handle_by_name(path, NULL);
  if (signal == NULL) {
    _exit(2);
  }
  return signal;
}

static PLI_INT32 on_time_zero(p_cb_data data) {
  (void)data;
  if (sim.setup.zero_init) {
    zero_scope(signal_named("board"));
  }
  call_back(cbValueChange, await_settling, 0, sim.watch);
  obey();
  return 0;
}

static PLI_INT32 on_start(p_cb_data data) {
  (void)data;
  receive(&sim.setup, sizeof sim.setup);
  for (int power = vpi_get(vpiTimePrecision, NULL); power < -12; power++) {
    sim.ticks_per_ps *= 10;
  }
  for (int i = 0; i < sim.setup.clock_count; i++) {
    char name[] = {'c', 'l', 'o', 'c', 'k', (char)('0' + i), '\0'};
    sim.clock_signals[i] = signal_named(name);
    sim.clocks[i] = link_clock_at(sim.setup.clock_hz[i]);
  }
  sim.levels = signal_named("levels");
  sim.chip = signal_named("chip");
  sim.watch = signal_named("watch");
  call_back(cbAfterDelay, on_time_zero, 0, NULL);
  return 0;
}

static PLI_INT32 on_end(p_cb_data data) {
  (void)data;
  if (sim.watch != NULL && !orders->stop) { // the design may have moved a pin as it finished
    say((link_message){LINK_SAYS_PINS, now(), read_watch()}, false);
  }
  say((link_message){LINK_SAYS_END, now()}, true);
  return 0;
}

static void install(void) {
  // GHDL keeps its VPI functions in a library that it expects a module to have been linked with.
  dlopen("libghdlvpi.so", RTLD_LAZY | RTLD_NOLOAD | RTLD_GLOBAL);
  sim.ticks_per_ps = 1;
  call_back(cbStartOfSimulation, on_start, 0, NULL);
  call_back(cbEndOfSimulation, on_end, 0, NULL);
}

void (*vlog_startup_routines[])(void) = {install, NULL};
