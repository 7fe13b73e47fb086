// The clock loop of a Verilated design. `lcdverify dut` compiles it in one unit with the model.
#include <algorithm>
#include <cstdio>
#include <string>
#include <utility>

#include "Vdesign.h"
#include "link.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace {

sim_link *bench;
// Clocks run unattended until then. Ending the simulation lowers it, so the loop has one test.
int64_t horizon;
bool has_ended;

struct fatal_error {};

void end_with(link_ending ending, const char *file, int line, const char *message) {
  if (!has_ended || ending > bench->ending) {
    bench->ending = ending;
    snprintf(bench->message, sizeof bench->message, "%s:%d: %s", file, line, message);
  }
  has_ended = true;
  horizon = -1;
}

class simulation {
public:
  simulation() {
    context.threads(1);
    context.traceEverOn(VM_TRACE);
    Verilated::threadContextp(&context);
    model = new Vdesign{&context};
    CData *const pins[] = {&model->clock0, &model->clock1, &model->clock2, &model->clock3,
                           &model->clock4, &model->clock5, &model->clock6, &model->clock7};
    for (int i = 0; i < setup.clock_count; i++) {
      clock_pins[i] = pins[i];
      clocks[i] = link_clock_at(setup.clock_hz[i]);
    }
#if VM_TRACE
    model->trace(&wave, 99);
    wave.open(bench->wave);
#endif
  }

  void run() {
    copy_orders();
    model->eval();
    while (!has_ended) {
      if (now >= orders.wake) {
        bench->on_wake(bench, now);
        if (orders.stop) {
          break;
        }
      }
      step();
      if (!VM_TIMING && !VM_TRACE && setup.clock_count == 1) {
        run_one_clock();
      }
      now = has_ended ? now : next_instant();
      context.time(static_cast<uint64_t>(now));
    }
    model->final();
  }

  void close() {
    bench->end_time = now;
#if VM_TRACE
    wave.close();
#endif
  }

private:
  link_setup &setup = bench->setup;
  link_orders &orders = setup.orders;
  VerilatedContext context;
  Vdesign *model; // never deleted: after a fatal error it is in no state for that
#if VM_TRACE
  VerilatedVcdC wave;
#endif
  CData *clock_pins[LINK_MAX_CLOCKS] = {};
  link_clock clocks[LINK_MAX_CLOCKS] = {};
  int64_t now = 0;
  uint64_t reported = ~UINT64_C(0);
  uint64_t driven_at_start = 0;

  // The public eval() also tends queues that only threads use, through thread-local variables,
  // which are slow in a shared object.
  static void evaluate(Vdesign *design) {
#if defined(HAS_ROOT_EVAL) && !VM_TIMING && !VM_TRACE
    Vdesign___024root___eval(design->rootp);
#else
    design->eval();
#endif
  }

  void copy_orders() {
    for (int i = 0; i < (setup.input_count + 31) / 32; i++) {
      model->inputs[i] = orders.inputs[i];
    }
    model->bus = static_cast<SData>(orders.chip_lines << 8 | orders.chip_level);
    orders.changed = false;
  }

  void load() {
    model->load = 1;
    evaluate(model);
    model->load = 0;
    evaluate(model);
  }

  // The design's driver shows only on lines that the chip pulls low, so a read begins with an
  // instant in which they all are.
  void obey() {
    if (orders.chip_lines != 0 && model->bus >> 8 == 0) {
      model->bus = static_cast<SData>(orders.chip_lines << 8);
      load();
      driven_at_start = orders.chip_lines & ~(model->watch >> LINK_WATCH_BITS);
    }
    copy_orders();
    load();
    reported = ~UINT64_C(0);
  }

  uint64_t released_pins() const {
    uint64_t pins = reported >> LINK_WATCH_BITS & 0xFF;
    uint32_t rest = setup.control_pins;
    for (uint64_t bits = reported >> (LINK_WATCH_BITS + 8); bits != 0; bits >>= 1) {
      pins |= bits & 1 ? rest & -rest : 0;
      rest &= rest - 1;
    }
    return pins;
  }

  __attribute__((noinline)) void report_pins() {
    while (model->watch != reported) {
      reported = model->watch;
      const uint64_t released = released_pins();
      const uint64_t clashing =
          (orders.chip_lines & ~orders.chip_level & ~released) | std::exchange(driven_at_start, 0);
      const uint64_t floating = released & ~uint64_t{orders.chip_lines};
      const link_watch watch = {reported & ((UINT64_C(1) << LINK_WATCH_BITS) - 1) & ~clashing,
                                clashing | floating, floating};
      bench->on_pins(bench, now, &watch);
      if (orders.changed) {
        obey();
      }
    }
  }

  void step() {
    if (orders.changed) {
      obey();
    }
    for (int i = 0; i < setup.clock_count; i++) {
      if (clocks[i].next_edge == now) {
        *clock_pins[i] ^= 1;
        link_clock_advance(&clocks[i]);
      }
    }
    evaluate(model);
    report_pins();
#if VM_TRACE
    wave.dump(static_cast<uint64_t>(now));
#endif
  }

  // The usual case, with the model inlined and the clock in registers.
  __attribute__((flatten, noinline)) void run_one_clock() {
    Vdesign *const design = model;
    CData &pin = design->clock0;
    const QData &watch = design->watch;
    link_clock clock = clocks[0];
    horizon = has_ended ? -1 : orders.wake;
    while (clock.next_edge < horizon) {
      context.time(static_cast<uint64_t>(now = clock.next_edge));
      link_clock_advance(&clock);
      pin ^= 1;
      evaluate(design);
      if (VL_UNLIKELY(watch != reported)) {
        report_pins();
        horizon = has_ended ? -1 : orders.wake;
      }
    }
    clocks[0] = clock;
  }

  int64_t next_instant() {
    int64_t next = orders.wake;
    for (int i = 0; i < setup.clock_count; i++) {
      next = std::min(next, clocks[i].next_edge);
    }
#if VM_TIMING
    if (model->eventsPending()) {
      bench->has_delays = true;
      next = std::min(next, static_cast<int64_t>(model->nextTimeSlot()));
    }
#endif
    return next;
  }
};

} // namespace

void vl_finish(const char *file, int line, const char *) {
  end_with(LINK_FINISHED, file, line, "$finish");
}

void vl_stop(const char *file, int line, const char *) {
  end_with(LINK_DESIGN_ERROR, file, line, "$error, $fatal or $stop");
}

void vl_fatal(const char *file, int line, const char *, const char *message) {
  end_with(LINK_FAILED, file != nullptr ? file : "", line, message);
  throw fatal_error{};
}

void vl_warn(const char *file, int line, const char *scope, const char *message) {
  if (std::string{message}.find("file not found") != std::string::npos) {
    vl_fatal(file, line, scope, message);
  }
  fprintf(stderr, "%s:%d: %s\n", file, line, message);
}

// The linker sends the model's fopen() here, so that $readmemh searches the design's folders.
extern "C" FILE *__real_fopen(const char *path, const char *mode);
extern "C" FILE *__wrap_fopen(const char *path, const char *mode) {
  FILE *file = __real_fopen(path, mode);
  for (const char *const *folder = bench->memory_folders;
       file == nullptr && mode[0] == 'r' && path[0] != '/' && *folder != nullptr; folder++) {
    file = __real_fopen((std::string{*folder} + "/" + path).c_str(), mode);
  }
  return file;
}

extern "C" __attribute__((visibility("default"))) void lcdverify_simulate(sim_link *link) {
  bench = link;
  simulation *run = new simulation;
  try {
    run->run();
  } catch (const fatal_error &) {
    // The link holds the message.
  }
  run->close();
}
