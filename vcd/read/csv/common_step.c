#include "vcd/read/csv/common_step.h"

#include <math.h>
#include <stdlib.h>

#include "vcd/io/failure.h"

// A step must be this many quanta long to stand out from the rounding, and the shortest interval
// is tried as up to this many steps.
enum { MIN_QUANTA = 3, MAX_STEPS = 4096 };

static lcdv_time common_divisor(lcdv_time a, lcdv_time b) {
  while (b != 0) {
    lcdv_time rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

static int compare_times(const void *a, const void *b) {
  lcdv_time left = *(const lcdv_time *)a;
  lcdv_time right = *(const lcdv_time *)b;
  return (left > right) - (left < right);
}

typedef struct {
  double low, high;
} period_range;

// Each interval, from the shortest up, is a whole number of periods give or take a quantum. Where
// only one number fits, it narrows the range enough to count the next.
static bool narrow(period_range *range, const lcdv_time *intervals, size_t count, double quantum) {
  for (size_t i = 0; i < count; i++) {
    double shortest = (double)intervals[i] - quantum;
    double longest = (double)intervals[i] + quantum;
    double fewest = ceil(shortest / range->high * (1 - 1e-15));
    double most = floor(longest / range->low * (1 + 1e-15));
    if (fewest > most) {
      return false;
    }
    if (fewest == most) {
      *range = (period_range){fmax(range->low, shortest / most), fmin(range->high, longest / most)};
    }
  }
  return true;
}

// Analysers run at round rates, so take the roundest in the range.
static double roundest_period(period_range range) {
  double rate = 2 * (double)LCDV_S / (range.low + range.high);
  for (int digits = 1; digits <= 6; digits++) {
    double unit = pow(10, floor(log10(rate)) + 1 - digits);
    double period = (double)LCDV_S / (round(rate / unit) * unit);
    if (period >= range.low * (1 - 1e-12) && period <= range.high * (1 + 1e-12)) {
      return period;
    }
  }
  return (double)LCDV_S / rate;
}

static double rounded_step(const lcdv_time *times, size_t count, lcdv_time quantum) {
  size_t interval_count = 2 * (count - 1);
  lcdv_time *intervals = allocate(interval_count * sizeof *intervals);
  for (size_t i = 1; i < count; i++) {
    intervals[2 * i - 2] = times[i] - times[i - 1];
    intervals[2 * i - 1] = times[i] - times[0];
  }
  qsort(intervals, interval_count, sizeof *intervals, compare_times);
  double period = 0;
  for (int steps = 1; steps <= MAX_STEPS && intervals[0] / steps >= MIN_QUANTA * quantum; steps++) {
    period_range range = {(double)(intervals[0] - quantum) / steps,
                          (double)(intervals[0] + quantum) / steps};
    if (narrow(&range, intervals, interval_count, (double)quantum)) {
      period = roundest_period(range);
      break;
    }
  }
  free(intervals);
  return period;
}

common_step find_common_step(const lcdv_time *times, size_t count, lcdv_time printed) {
  lcdv_time divisor = 0;
  for (size_t i = 1; i < count; i++) {
    divisor = common_divisor(times[i] - times[i - 1], divisor);
  }
  // Times rounded to a nanosecond may be printed with more digits than that.
  lcdv_time quantum = printed;
  while (quantum < LCDV_NS && divisor % (10 * quantum) == 0) {
    quantum *= 10;
  }
  double rounded = divisor > 0 && divisor <= quantum ? rounded_step(times, count, quantum) : 0;
  return (common_step){rounded > 0 ? rounded : (double)divisor, quantum};
}
