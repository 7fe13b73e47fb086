// The value changes of a VCD file. Most words belong to signals that are not pins, so the scanner
// finds where words start 64 bytes at a time, and dismisses each with one probe and no branch.
#include <math.h>
#include <stdlib.h>

#include "vcd/read/vcd/nets.h"
#include "vcd/read/vcd/wide_loads.h"

enum { FS_PER_PS = 1000, BLOCKS_PER_BATCH = 64 };

// What nearly every word changes. The scanner keeps a copy in registers.
typedef struct {
  lcdv_pin_event pins; // before inversion
  bool is_unsent;      // a pin has been given a value at this instant
  lcdv_pin_event *out;
} cursor;

typedef struct {
  trace_input *input;
  vcd_words words;
  vcd_header header;
  net_table table;
  uint32_t inverted;

  uint64_t scale;     // a time is ticks * scale, in picoseconds or else femtoseconds
  uint64_t max_ticks; // that fit without care
  bool scale_is_fs;

  cursor now;
  const lcdv_pin_event *out_end;
  bool has_begun, in_section, is_off, has_gap, checked_end, may_be_whole;
  uint64_t cut_line; // where the file was found cut short; else 0
} vcd_state;

static bool open_vcd(void *state, trace_input *input, failure *why) {
  vcd_state *self = state;
  self->input = input;
  words_open(&self->words, input);
  return vcd_read_header(&self->words, &self->header, why);
}

static void close_vcd(void *state) {
  vcd_state *self = state;
  words_close(&self->words);
  free(self->header.ids);
}

static void choose_time_base(vcd_state *self, uint64_t rate_hz) {
  const vcd_header *header = &self->header;
  int64_t tick_fs = header->tick_fs ? header->tick_fs : FS_PER_PS * LCDV_NS;
  lcdv_time quantum = tick_fs / FS_PER_PS;
  if (header->counts_samples && rate_hz) {
    tick_fs = lcdv_later(1, llround(1e15 / (double)rate_hz));
    quantum = 1;
  } else if (header->counts_samples) {
    self->input->facts.lacks_rate = true;
  } else if (!header->tick_fs) {
    trace_note(self->input, "the file has no $timescale, so its times were taken as nanoseconds");
  }
  if (rate_hz || header->rate_hz) {
    trace_set_rate(self->input, (double)(rate_hz ? rate_hz : header->rate_hz),
                   rate_hz ? "given" : "from the file", quantum);
  } else if (header->is_from_sigrok) {
    trace_set_rate(self->input, 1e15 / (double)tick_fs, "from the timescale", quantum);
  }
  self->scale_is_fs = tick_fs % FS_PER_PS != 0;
  self->scale = (uint64_t)(self->scale_is_fs ? tick_fs : tick_fs / FS_PER_PS);
  self->max_ticks = (self->scale_is_fs ? UINT64_MAX - FS_PER_PS : LCDV_TIME_MAX) / self->scale;
}

static bool start_vcd(void *state, const pin_wiring *wiring, uint64_t rate_hz, failure *why) {
  (void)why;
  vcd_state *self = state;
  net_table_build(&self->table, &self->header, wiring);
  self->inverted = wiring->inverted;
  self->now.pins = (lcdv_pin_event){.level = wiring->tied_high, .unknown = wiring->driven};
  choose_time_base(self, rate_hz);
  return true;
}

// ---- Times --------------------------------------------------------------------------------------

static inline void end_instant(cursor *now) {
  *now->out = now->pins;
  now->out += now->is_unsent;
  now->is_unsent = false;
}

// Any time, long or fractional too.
static bool read_time(const vcd_state *self, const char *word, lcdv_time *time, failure *why) {
  char *end = NULL;
  long double ticks = word[1] >= '0' && word[1] <= '9' ? strtold(word + 1, &end) : 0;
  long double picoseconds = ticks * (long double)self->scale / (self->scale_is_fs ? FS_PER_PS : 1);
  if (!end || !is_blank(*end) || word[2] == 'x' || word[2] == 'X') {
    return fail(why, "\"%s\" is not a time", word_text(word_at(word)).text);
  }
  if (picoseconds > (long double)LCDV_TIME_MAX) {
    return fail(why, "time %s is beyond the limit of 26 days", word_text(word_at(word)).text);
  }
  *time = llroundl(picoseconds);
  return *time >= self->now.pins.time ||
         fail(why, "time runs backwards: %s is %s, after %s", word_text(word_at(word)).text,
              lcdv_time_text(*time).text, lcdv_time_text(self->now.pins.time).text);
}

// A whole number of up to 19 digits; else a negative time.
static inline lcdv_time read_plain_time(const vcd_state *self, const char *word) {
  uint64_t ticks = 0;
  if (!decimal_value(word + 1, &ticks) || ticks > self->max_ticks) {
    return -1;
  }
  ticks *= self->scale;
  return (lcdv_time)(self->scale_is_fs ? (ticks + FS_PER_PS / 2) / FS_PER_PS : ticks);
}

// The first instant of a dump is always an event, for it tells when the dump began.
static bool take_time(vcd_state *self, const char *word, failure *why) {
  cursor *now = &self->now;
  lcdv_time time = 0;
  if (!read_time(self, word, &time, why)) {
    return words_locate(&self->words, word, why);
  }
  if (time > now->pins.time && now->is_unsent && !self->is_off) {
    end_instant(now);
    now->pins.level &= ~(uint32_t)TRACE_AFTER_GAP;
    self->has_begun = true;
  }
  now->is_unsent |= !self->has_begun;
  now->pins.time = time;
  return true;
}

// ---- Values -------------------------------------------------------------------------------------

// What a word is, by its first character. An identifier that follows a value is an ID, whatever
// it starts with. The numbers are chosen for the arithmetic in scan_block.
enum { ID = 0, SCALAR = 1, VALUE = 2, TIME = 4, OTHER = 8 };

// Stored with OTHER flipped, so that the characters left out are OTHER.
static const uint8_t word_kinds[256] = {
#define BOTH_CASES(letter, kind) [letter] = (kind) ^ OTHER, [(letter) - 'a' + 'A'] = (kind) ^ OTHER
    ['0'] = SCALAR ^ OTHER,  ['1'] = SCALAR ^ OTHER,  ['-'] = SCALAR ^ OTHER,
    BOTH_CASES('x', SCALAR), BOTH_CASES('z', SCALAR), BOTH_CASES('u', SCALAR),
    BOTH_CASES('w', SCALAR), BOTH_CASES('l', SCALAR), BOTH_CASES('h', SCALAR),
    BOTH_CASES('b', VALUE),  BOTH_CASES('r', VALUE),  BOTH_CASES('s', VALUE),
    ['#'] = TIME ^ OTHER,
#undef BOTH_CASES
};

static inline unsigned kind_of(const char *word) {
  return word_kinds[(unsigned char)*word] ^ OTHER;
}

#define RARE __attribute__((cold, noinline)) // so that the scanner keeps its registers

static RARE const watched_net *find_long_id(const watched_net *net, const char *id) {
  while (net && net->id_length >= 8 &&
         !(word_at(id).length == net->id_length && memcmp(id, net->id, net->id_length) == 0)) {
    net = net->same_key;
  }
  return net;
}

static inline const watched_net *find_net(const watched_net *net, const char *id) {
  return net && net->id_length >= 8 ? find_long_id(net, id) : net;
}

static RARE bool take_odd_value(vcd_state *self, const watched_net *net, const char *word,
                                failure *why) {
  bool is_scalar = kind_of(word) == SCALAR;
  vcd_word digits = is_scalar ? (vcd_word){word, 1} : word_at(word + 1);
  if ((is_scalar || *word == 'b' || *word == 'B') && net_apply(net, digits, &self->now.pins)) {
    return true;
  }
  fail(why, "\"%s\" is not a logic value, and its signal is a pin", word_text(word_at(word)).text);
  return words_locate(&self->words, word, why);
}

static inline bool take_value(vcd_state *self, cursor *now, const watched_net *net,
                              const char *word, const char *id, failure *why) {
  unsigned value = (unsigned)(*word - '0');
  ptrdiff_t digits = id - word - 2;
  now->is_unsent = true;
  if (value <= 1 ||
      (*word == 'b' && digits >= 1 && digits <= 8 && binary_value(id - 1, (int)digits, &value))) {
    now->pins.level = (now->pins.level & ~net->pins) | net->levels[value];
    now->pins.unknown &= ~net->pins;
    now->pins.floating &= ~net->pins;
    return true;
  }
  self->now = *now;
  bool taken = take_odd_value(self, net, word, why);
  *now = self->now;
  return taken;
}

// False leaves the word to take_time.
static inline bool take_plain_time(const vcd_state *self, cursor *now, const char *word) {
  lcdv_time time = read_plain_time(self, word);
  if (time < now->pins.time || now->out == self->out_end) {
    return false;
  }
  if (time > now->pins.time) {
    end_instant(now);
    now->pins.time = time;
  }
  return true;
}

// Scans to the block's limit, or to a word that needs more care, and leaves `words.next` there. A
// value whose identifier is in the next block stays unread.
static __attribute__((noinline)) bool scan_block(vcd_state *self, failure *why) {
  const char *limit = self->words.limit;
  const uint64_t multiplier = self->table.multiplier;
  const bool is_plain =
      self->has_begun && !self->is_off && !(self->now.pins.level & TRACE_AFTER_GAP);
  cursor now = self->now;
  const char *previous = self->words.next;
  unsigned kind_mask = ~0U; // 0 while an identifier is due
  uint64_t blank_before = 1;
  for (const char *base = self->words.next; base < limit; base += 64) {
    uint64_t blank = blank_mask(base);
    uint64_t starts = ~blank & (blank << 1 | blank_before);
    blank_before = blank >> 63;
    starts &= limit - base < 64 ? (UINT64_C(1) << (limit - base)) - 1 : UINT64_MAX;
    for (; starts; starts &= starts - 1) {
      const char *word = base + __builtin_ctzll(starts);
      unsigned kind = kind_of(word) & kind_mask;
      if (kind >= TIME) {
        if (kind == OTHER || !is_plain || !take_plain_time(self, &now, word)) {
          self->now = now;
          self->words.next = word;
          return true;
        }
        continue;
      }
      const char *id = word + (kind & SCALAR);
      uint64_t key = word_key(id);
      size_t slot = net_slot(multiplier, key);
      kind_mask = (kind >> 1) - 1;
      if (((self->table.keys[slot] ^ key) | (kind & VALUE)) == 0) {
        const watched_net *net = find_net(self->table.slots[slot], id);
        kind_mask = key ? kind_mask : 0; // a scalar may stand apart from its identifier
        if (net && !take_value(self, &now, net, kind == ID ? previous : word, id, why)) {
          return false;
        }
      }
      previous = word;
    }
  }
  self->now = now;
  self->words.next = kind_mask ? (limit > self->words.next ? limit : self->words.next) : previous;
  return true;
}

// ---- Keywords and the end of the file -----------------------------------------------------------

static void switch_off(vcd_state *self) {
  if (self->has_begun && !self->is_off) {
    end_instant(&self->now);
    if (!self->has_gap) {
      trace_note(self->input, "the dump is switched off at %s: traffic is not seen while it is off",
                 lcdv_time_text(self->now.pins.time).text);
    }
    self->has_gap = true;
    self->now.pins.level |= TRACE_AFTER_GAP;
  }
  self->is_off = true;
}

static bool take_keyword(vcd_state *self, failure *why) {
  vcd_word word = word_at(self->words.next);
  if (*word.text != '$') {
    fail(why, "\"%s\" is neither a time nor a value change", word_text(word).text);
    return words_locate(&self->words, word.text, why);
  }
  if (word_is(word, "$var") || word_is(word, "$enddefinitions")) {
    fail(why, "declarations follow the value changes; are two dumps joined in one file?");
    return words_locate(&self->words, word.text, why);
  }
  self->words.next += word.length;
  self->in_section = word.length > strlen("$dump") && memcmp(word.text, "$dump", 5) == 0;
  if (word_is(word, "$dumpoff")) {
    switch_off(self);
  } else if (word_is(word, "$dumpon")) {
    self->is_off = false;
  } else if (!self->in_section && !word_is(word, "$end")) {
    bool ended = false;
    if (!vcd_skip_section(&self->words, &ended, why)) {
      return false;
    }
    self->in_section = !ended;
  }
  return true;
}

// A last word with nothing behind it counts only if it cannot be the start of another.
static bool last_word_is_whole(const vcd_state *self) {
  const vcd_words *words = &self->words;
  vcd_word last = word_at(words->limit);
  if (words->next < words->limit) {
    return last.length >= self->header.longest_id;
  }
  failure ignored;
  lcdv_time time = 0;
  if (kind_of(last.text) == TIME) {
    return read_time(self, last.text, &time, &ignored);
  }
  return word_is(last, "$end") ||
         (kind_of(last.text) == SCALAR && last.length > self->header.longest_id);
}

static void check_end(vcd_state *self) {
  vcd_words *words = &self->words;
  self->checked_end = true;
  if (words->next < words->end) {
    bool is_closed = word_is(word_at(words->next), "$end");
    self->cut_line = is_closed ? 0 : words_line_of(words, words->next);
    if (words->limit < words->end && last_word_is_whole(self)) {
      words_accept_last(words);
      self->may_be_whole = !byte_source_was_cut(self->input->source);
    }
  }
}

static void finish(vcd_state *self) {
  self->now.is_unsent &= !self->is_off;
  end_instant(&self->now);
  self->input->facts.end = self->now.pins.time;
  if (!self->cut_line && (self->in_section || byte_source_was_cut(self->input->source))) {
    self->cut_line = words_line_of(&self->words, self->words.end);
  }
  if (self->cut_line) {
    trace_note(self->input,
               "the file %s truncated in line %llu; it was checked as far as it goes, to %s",
               self->may_be_whole ? "ends without a line ending, so it may be" : "is",
               (unsigned long long)self->cut_line, lcdv_time_text(self->now.pins.time).text);
  }
}

// Takes the word at which scan_block stopped.
static bool take_word(vcd_state *self, failure *why) {
  const char *word = self->words.next;
  if (kind_of(word) == OTHER) {
    return take_keyword(self, why);
  }
  self->words.next += word_at(word).length;
  return take_time(self, word, why);
}

static bool fill_vcd(void *state, event_batch *batch, failure *why) {
  vcd_state *self = state;
  vcd_words *words = &self->words;
  self->now.out = batch->items;
  self->out_end = batch->items + BATCH_CAPACITY;
  batch->is_last = false;
  bool read = true;
  for (int blocks = 0; read && blocks < BLOCKS_PER_BATCH && !batch->is_last;) {
    read = scan_block(self, why);
    if (!read || self->now.out == self->out_end) {
      break;
    }
    if (words->next < words->limit && kind_of(words->next) >= TIME) {
      read = take_word(self, why);
    } else if (!words->at_end) {
      blocks++;
      read = words_refill(words, why);
    } else if (!self->checked_end) {
      check_end(self);
    } else {
      finish(self);
      batch->is_last = true;
    }
  }
  batch->count = (size_t)(self->now.out - batch->items);
  for (size_t i = 0; self->inverted && i < batch->count; i++) {
    batch->items[i].level ^= self->inverted & ~batch->items[i].unknown;
  }
  batch->progress = byte_source_progress(self->input->source);
  return read;
}

const trace_reader vcd_reader = {sizeof(vcd_state), open_vcd, start_vcd, fill_vcd, close_vcd};
