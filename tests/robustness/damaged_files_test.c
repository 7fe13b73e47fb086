// The project's own examples, cut short or damaged at random.
#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

#include "bench/parts/part_file.h"
#include "bench/stimulus/stimulus.h"
#include "tests/robustness/support/dice.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/read/trace.h"

enum { MOST_BYTES = 4096 };

static const char *const captures[] = {"stimulus/captures/short-setup.vcd",
                                       "stimulus/captures/saleae.csv"};

typedef struct {
  lcdv_pin_event items[MOST_BYTES];
  size_t count;
  bool says_so; // that the file is cut
} event_list;

static bool read_events(trace *file, event_list *out, failure *why) {
  pin_wiring wiring = {0};
  signal_list signals = trace_signals(file);
  for (size_t i = 0; i < signals.count && i < LCDV_PIN_COUNT; i++) {
    wiring.driven |= (uint32_t)(signals.items[i].width > 0) << i;
    wiring.sources[i] = (signal_bit){i, 0};
  }
  if (!trace_start(file, &wiring, 0, why)) {
    return false;
  }
  out->count = 0;
  for (trace_events events = {0}; !events.is_last;) {
    if (!trace_next(file, &events, why)) {
      return false;
    }
    for (size_t i = 0; i < events.count; i++) {
      out->items[out->count++] = events.items[i];
    }
  }
  out->says_so = trace_facts_of(file)->note_count > 0;
  return true;
}

static bool read_trace(const char *bytes, size_t size, event_list *out, failure *why) {
  trace *file = trace_open_memory(bytes, size, "damaged", why);
  bool is_read = file != NULL && read_events(file, out, why);
  trace_close(file);
  return is_read;
}

static const char *start_of(const char *path, size_t *size) {
  const char *bytes = read_file(path, size);
  while (*size > MOST_BYTES / 2 || bytes[*size - 1] != '\n') {
    --*size;
  }
  return bytes;
}

// The last instant of a cut dump may lack some of its changes, so only its time must be right.
static bool begins(const event_list *whole, const event_list *part) {
  bool is_same = part->count <= whole->count;
  for (size_t i = 0; is_same && i < part->count; i++) {
    const lcdv_pin_event *a = &whole->items[i];
    const lcdv_pin_event *b = &part->items[i];
    is_same = a->time == b->time &&
              (i + 1 == part->count || (a->level == b->level && a->unknown == b->unknown));
  }
  return is_same;
}

Test(damaged_files, a_capture_cut_at_any_byte_invents_no_event) {
  static event_list whole;
  static event_list part;
  for (size_t i = 0; i < LCDV_COUNT(captures); i++) {
    size_t size;
    const char *bytes = start_of(captures[i], &size);
    failure why;
    cr_assert(read_trace(bytes, size, &whole, &why), "%s", why.message);
    bool was_read = false;
    for (size_t cut = 0; cut < size; cut++) {
      bool is_read = read_trace(bytes, cut, &part, &why);
      bool is_in_a_line = cut > 0 && bytes[cut - 1] != '\n' && bytes[cut] != '\n';
      if (is_read ? !begins(&whole, &part) || (is_in_a_line && !part.says_so) : was_read) {
        cr_assert_fail("%s cut to %zu bytes: %s", captures[i], cut, is_read ? "" : why.message);
      }
      was_read = is_read && part.count > 1;
    }
    cr_assert(was_read);
  }
}

Test(damaged_files, a_brief_report_too_says_that_the_capture_is_cut) {
  size_t size;
  const char *bytes = read_file("stimulus/captures/hello.sr", &size);
  for (size_t lost = 0; lost <= 30; lost += 30) {
    outcome result = LCDVERIFY("check", scratch_bytes("a.sr", bytes, size - lost), "--brief",
                               "--controller=hd44780");
    ASSERT_STATUS(result, 0);
    ASSERT_CONTAINS(result.out, lost != 0 ? "note: the file is truncated" : "PASS");
    cr_assert(lost != 0 || strstr(result.out, "note: ") == NULL, "%s", result.out);
  }
}

// fst2vcd never ends on some of these.
Test(damaged_files, an_fst_of_any_packing_cut_at_any_byte_is_refused, .timeout = 120) {
  static const char *const packings[] = {"--fourpack", "--fastpack", "--zlibpack", "--compress"};
  static event_list events;
  for (size_t i = 0; i < LCDV_COUNT(packings); i++) {
    ASSERT_STATUS(RUN("vcd2fst", packings[i], captures[0], scratch_path("a.fst")), 0);
    size_t size;
    const char *bytes = read_file(scratch_path("a.fst"), &size);
    failure why;
    cr_assert(read_trace(bytes, size, &events, &why), "%s: %s", packings[i], why.message);
    for (size_t cut = 0; cut < size; cut++) {
      if (read_trace(bytes, cut, &events, &why) ||
          (cut > 32 && strstr(why.message, "truncated") == NULL)) {
        cr_assert_fail("%s, cut to %zu bytes: %s", packings[i], cut, why.message);
      }
    }
  }
}

static size_t damage(dice *chance, char *bytes, size_t size) {
  static const char signs[] = "\0\n\r\t \"#$*,-.019:;=?[\\]bex\x80\xFF";
  for (int64_t faults = 1 + roll(chance, 3); faults > 0 && size > 0; faults--) {
    size_t at = (size_t)roll(chance, (int64_t)size);
    size_t length = 1 + (size_t)roll(chance, lcdv_earlier(24, (int64_t)(size - at)));
    if (one_in(chance, 2)) {
      bytes[at] = ONE_OF(chance, signs);
    } else if (one_in(chance, 2)) {
      memmove(bytes + at, bytes + at + length, size - at - length);
      size -= length;
    } else {
      memmove(bytes + at + length, bytes + at, size - at);
      size += length;
    }
  }
  return size;
}

typedef bool reader(const char *bytes, size_t size, failure *why);

// The copy has the exact size, so that the sanitizers see a read past its end.
static void assert_read_or_refused(const char *bytes, size_t size, reader *read) {
  int refusals = 0;
  int seeds = seed_count(500);
  for (int seed = 1; seed <= seeds; seed++) {
    char room[MOST_BYTES];
    dice chance = dice_of(seed);
    size_t length = damage(&chance, memcpy(room, bytes, size), size);
    char *copy = memcpy(allocate(length), room, length);
    failure why = {""};
    bool is_read = read(copy, length, &why);
    free(copy);
    if (!is_read && strstr(why.message, "damaged:") == NULL) {
      cr_assert_fail("seed %d is refused without its place: %s", seed, why.message);
    }
    refusals += !is_read;
  }
  cr_assert(refusals > 0 && refusals < seeds, "%d of %d refused", refusals, seeds);
}

static bool read_in_order(const char *bytes, size_t size, failure *why) {
  static event_list events;
  bool is_read = read_trace(bytes, size, &events, why);
  for (size_t i = 1; is_read && i < events.count; i++) {
    if (events.items[i].time < events.items[i - 1].time) {
      cr_assert_fail("time runs backwards in:\n%.*s", (int)size, bytes);
    }
  }
  return is_read;
}

Test(damaged_files, a_capture_is_read_in_time_order_or_refused_by_name) {
  for (size_t i = 0; i < LCDV_COUNT(captures); i++) {
    size_t size;
    const char *bytes = start_of(captures[i], &size);
    assert_read_or_refused(bytes, size, read_in_order);
  }
}

static bool read_stimulus(const char *bytes, size_t size, failure *why) {
  stimulus script;
  bool is_read = stimulus_parse("damaged", bytes, size, &(stimulus_options){0}, &script, why);
  if (is_read) {
    stimulus_free(&script);
  }
  return is_read;
}

Test(damaged_files, a_stimulus_is_read_or_refused_with_its_line) {
  const char *text =
      "controller hd44780\nbus 6800-4bit\nvdd 3.3\nchars 16x2\nreset # start\n"
      "cmd 28 0C 01\nwait 1.5ms\nrepeat 2\non 6800-4bit\nat 40\ntext \"a\\x01\"\nend\n"
      "end\nnibble data 4 1\nread ?? 2?*3\nstatus 00 mask 80\nexpect ddram 40 61\n";
  assert_read_or_refused(text, strlen(text), read_stimulus);
}

static bool read_part(const char *bytes, size_t size, failure *why) {
  return part_file_read(scratch_bytes("damaged", bytes, size), why) != NULL;
}

Test(damaged_files, a_part_file_is_read_or_refused_with_its_line) {
  size_t size;
  const char *bytes = start_of("stimulus/parts/example.ini", &size);
  assert_read_or_refused(bytes, size, read_part);
}
