// A sigrok session: a ZIP archive of INI metadata and numbered chunks of raw samples.
#include <endian.h>
#include <ini.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vcd/io/units.h"
#include "vcd/read/limits.h"
#include "vcd/read/reader.h"
#include "vcd/read/sigrok/archive.h"

enum { BLOCK = 256 * 1024, BLOCKS_PER_BATCH = 64, MAX_UNIT = TRACE_MAX_CHANNELS / 8 };

// One byte of a sample that holds pins.
typedef struct {
  size_t offset;
  uint32_t pins[256];
} sample_byte;

typedef struct {
  trace_input *input;
  archive *zip;
  failure *why; // for the metadata's callback
  bool metadata_is_bad;

  char chunk_prefix[32];
  uint64_t rate_hz;
  size_t unit;                    // bytes in a sample
  int probes[TRACE_MAX_CHANNELS]; // the bit of each signal
  size_t *chunks;                 // members, in order
  size_t chunk_count, next_chunk;
  bool in_chunk;
  uint64_t total_bytes, bytes_read;

  sample_byte bytes[TRACE_INPUT_COUNT];
  size_t byte_count;
  uint32_t flipped;  // inverted pins, and those tied high
  uint64_t watched;  // the bits that matter in eight bytes of samples
  lcdv_time period;  // 0 unless a whole number of picoseconds
  uint32_t level;    // of the last event
  uint64_t first;    // the number of the block's first sample
  size_t at, filled; // in the block
  // The block, behind the sample that came before it.
  unsigned char storage[MAX_UNIT + BLOCK + sizeof(uint64_t)];
} sigrok_state;

// ---- Metadata and chunks ------------------------------------------------------------------------

static bool take_setting(sigrok_state *self, const char *name, const char *value, failure *why) {
  int64_t number = 0;
  signal_table *signals = &self->input->signals;
  if (strcmp(name, "capturefile") == 0) {
    snprintf(self->chunk_prefix, sizeof self->chunk_prefix, "%s", value);
  } else if (strcmp(name, "samplerate") == 0) {
    return strtod(value, NULL) == 0 || parse_frequency(value, &self->rate_hz, why);
  } else if (strcmp(name, "unitsize") == 0) {
    bool parsed = parse_integer(value, 1, MAX_UNIT, &number, why);
    self->unit = parsed ? (size_t)number : 0;
    return parsed;
  } else if (strncmp(name, "probe", strlen("probe")) == 0) {
    if (!parse_integer(name + strlen("probe"), 1, TRACE_MAX_CHANNELS, &number, why)) {
      return false;
    }
    if (signals->count == TRACE_MAX_CHANNELS) {
      return fail(why, "there are more channels than the limit of %d", TRACE_MAX_CHANNELS);
    }
    self->probes[signals->count] = (int)number - 1;
    return signal_table_add(signals, value, 0, 1, why);
  }
  return true;
}

static int on_setting(void *state, const char *section, const char *name, const char *value) {
  sigrok_state *self = state;
  if (!self->metadata_is_bad && strcmp(section, "device 1") == 0 &&
      !take_setting(self, name, value, self->why)) {
    self->metadata_is_bad = true;
    fail_prefix(self->why, "metadata, %s: ", name);
  }
  return 1;
}

static bool read_metadata(sigrok_state *self, failure *why) {
  size_t index = 0;
  size_t count = archive_count(self->zip);
  while (index < count && strcmp(archive_name(self->zip, index), "metadata") != 0) {
    index++;
  }
  if (index == count) {
    return fail(why, "%s",
                archive_is_truncated(self->zip)
                    ? "the ZIP archive is truncated or damaged before its metadata"
                    : "this ZIP archive is not a sigrok session, for it has no metadata; from "
                      "Saleae Logic, export the raw data as CSV");
  }
  uint64_t size = archive_size(self->zip, index);
  if (size > TRACE_MAX_METADATA) {
    return fail(why, "the metadata is larger than the limit of %d MiB", TRACE_MAX_METADATA >> 20);
  }
  char *text = allocate(size + 2);
  long got = archive_select(self->zip, index, why) ? 1 : -1;
  for (size_t filled = 0; got > 0; filled += (size_t)got) {
    got = archive_read(self->zip, text + filled, size + 1 - filled, why);
  }
  self->why = why;
  bool read = got == 0 && ini_parse_string(text, on_setting, self) >= 0 && !self->metadata_is_bad;
  free(text);
  return read;
}

// 1 for "logic-1" and "logic-1-1", 2 for "logic-1-2"; 0 for any other member.
static uint64_t chunk_number(const sigrok_state *self, const char *name) {
  size_t length = strlen(self->chunk_prefix);
  if (strncmp(name, self->chunk_prefix, length) != 0 || (name[length] && name[length] != '-')) {
    return 0;
  }
  return name[length] ? strtoull(name + length + 1, NULL, 10) : 1;
}

static bool list_chunks(sigrok_state *self, failure *why) {
  size_t count = archive_count(self->zip);
  self->chunks = allocate((count + 1) * sizeof *self->chunks);
  memset(self->chunks, 0xFF, (count + 1) * sizeof *self->chunks);
  for (size_t i = 0; i < count; i++) {
    uint64_t number = chunk_number(self, archive_name(self->zip, i));
    uint64_t size = number ? archive_size(self->zip, i) : 0;
    if (size > TRACE_MAX_UNPACKED - self->total_bytes) {
      return fail(why, "the samples unpack to more than the limit of %d GiB",
                  (int)(TRACE_MAX_UNPACKED >> 30));
    }
    self->total_bytes += size;
    self->chunk_count += number != 0;
    if (number != 0 && number <= count) {
      self->chunks[number - 1] = i;
    }
  }
  for (size_t i = 0; i < self->chunk_count; i++) {
    if (self->chunks[i] == SIZE_MAX) {
      return fail(why, "chunk %s-%zu is missing, so later samples have no time", self->chunk_prefix,
                  i + 1);
    }
  }
  return true;
}

static bool probes_fit(const sigrok_state *self, failure *why) {
  if (self->unit == 0 || self->input->signals.count == 0) {
    return fail(why, "the metadata gives no %s", self->unit ? "logic channel" : "unitsize");
  }
  for (size_t i = 0; i < self->input->signals.count; i++) {
    if ((size_t)self->probes[i] >= 8 * self->unit) {
      return fail(why, "metadata: probe%d does not fit unitsize %zu", self->probes[i] + 1,
                  self->unit);
    }
  }
  return true;
}

static bool open_sigrok(void *state, trace_input *input, failure *why) {
  sigrok_state *self = state;
  self->input = input;
  strcpy(self->chunk_prefix, "logic-1");
  int file = byte_source_as_file(input->source, why);
  if (file < 0) {
    return false;
  }
  self->zip = archive_open(file, why);
  return (self->zip && read_metadata(self, why) && probes_fit(self, why) &&
          list_chunks(self, why)) ||
         fail_prefix(why, "%s: ", input->name);
}

static void close_sigrok(void *state) {
  sigrok_state *self = state;
  archive_close(self->zip);
  free(self->chunks);
}

// ---- Samples ------------------------------------------------------------------------------------

static void watch_probe(sigrok_state *self, int probe, int pin) {
  size_t offset = (size_t)probe / 8;
  sample_byte *byte = self->bytes;
  while (byte < self->bytes + self->byte_count && byte->offset != offset) {
    byte++;
  }
  self->byte_count += byte == self->bytes + self->byte_count;
  byte->offset = offset;
  for (uint32_t value = 0; value < LCDV_COUNT(byte->pins); value++) {
    byte->pins[value] |= (value >> probe % 8 & 1) << pin;
  }
  for (size_t bit = (size_t)probe; bit < 64; bit += 8 * self->unit) {
    self->watched |= UINT64_C(1) << bit;
  }
}

static bool start_sigrok(void *state, const pin_wiring *wiring, uint64_t rate_hz, failure *why) {
  sigrok_state *self = state;
  self->rate_hz = rate_hz ? rate_hz : self->rate_hz;
  if (self->rate_hz == 0) {
    return fail(why, "%s: the session has no sample rate; give it with --rate", self->input->name);
  }
  if (sample_time(self->total_bytes / self->unit, self->rate_hz) > LCDV_TIME_MAX) {
    return fail(why, "%s: the capture is longer than the limit of 26 days", self->input->name);
  }
  trace_set_rate(self->input, (double)self->rate_hz, rate_hz ? "given" : "from the file", 1);
  self->period = LCDV_S % self->rate_hz == 0 ? (lcdv_time)(LCDV_S / self->rate_hz) : 0;
  for (int pin = 0; pin < TRACE_INPUT_COUNT; pin++) {
    if (wiring->driven >> pin & 1) {
      watch_probe(self, self->probes[wiring->sources[pin].signal], pin);
    }
  }
  self->flipped = wiring->inverted | wiring->tied_high;
  self->level = UINT32_MAX;
  return true;
}

static unsigned char *block_of(sigrok_state *self) {
  return self->storage + MAX_UNIT;
}

// Reads until the block is full or the samples end. A sample may straddle two chunks.
static bool read_block(sigrok_state *self, failure *why) {
  unsigned char *block = block_of(self);
  memmove(block - self->unit, block + self->filled - self->unit, self->unit);
  self->first += self->filled / self->unit;
  self->at = self->filled = 0;
  size_t capacity = BLOCK - BLOCK % self->unit;
  while (self->filled < capacity && (self->in_chunk || self->next_chunk < self->chunk_count)) {
    if (!self->in_chunk && !archive_select(self->zip, self->chunks[self->next_chunk++], why)) {
      return false;
    }
    long count = archive_read(self->zip, block + self->filled, capacity - self->filled, why);
    if (count < 0) {
      return false;
    }
    self->in_chunk = count > 0;
    self->filled += (size_t)count;
  }
  self->bytes_read += self->filled;
  self->filled -= self->filled % self->unit;
  return true;
}

static inline void take_sample(sigrok_state *self, const unsigned char *sample, uint64_t number,
                               event_batch *batch) {
  uint32_t level = self->flipped;
  for (size_t i = 0; i < self->byte_count; i++) {
    level ^= self->bytes[i].pins[sample[self->bytes[i].offset]];
  }
  if (level != self->level) {
    lcdv_time time =
        self->period ? (lcdv_time)number * self->period : sample_time(number, self->rate_hz);
    batch->items[batch->count++] = (lcdv_pin_event){.time = time, .level = level};
    self->level = level;
  }
}

static inline uint64_t load_samples(const unsigned char *bytes) {
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return le64toh(word);
}

// Compares eight bytes at a time with the same bytes one sample earlier, and looks only at the
// samples that differ. That takes a unit of 1, 2, 4 or 8 bytes; others go sample by sample.
static void scan_samples(sigrok_state *self, event_batch *batch) {
  const unsigned char *block = block_of(self);
  const size_t unit = self->unit;
  const size_t filled = self->filled;
  const uint64_t watched = self->watched;
  const int shift = __builtin_ctzll(unit);
  size_t at = self->at;
  if (self->first == 0 && at == 0) {
    take_sample(self, block, 0, batch);
  }
  for (; 8 % unit == 0 && at + 8 <= filled; at += 8) {
    uint64_t changed = (load_samples(block + at) ^ load_samples(block + at - unit)) & watched;
    if (changed && batch->count + 8 > BATCH_CAPACITY) {
      break;
    }
    while (changed) {
      size_t sample = (size_t)__builtin_ctzll(changed) >> 3 >> shift;
      take_sample(self, block + at + (sample << shift), self->first + (at >> shift) + sample,
                  batch);
      changed &= UINT64_MAX << 1 << (((sample + 1) << shift) * 8 - 1);
    }
  }
  for (; at < filled && batch->count < BATCH_CAPACITY; at += unit) {
    take_sample(self, block + at, self->first + at / unit, batch);
  }
  self->at = at;
}

static void finish(sigrok_state *self) {
  lcdv_time end = sample_time(self->first, self->rate_hz);
  self->input->facts.end = end;
  if (archive_is_truncated(self->zip)) {
    trace_note(self->input,
               "the file is truncated after sample %llu; it was checked as far as it goes, to %s",
               (unsigned long long)self->first, lcdv_time_text(end).text);
  }
}

static bool fill_sigrok(void *state, event_batch *batch, failure *why) {
  sigrok_state *self = state;
  batch->is_last = false;
  for (int blocks = 0; blocks < BLOCKS_PER_BATCH && batch->count < BATCH_CAPACITY; blocks++) {
    if (self->at == self->filled && !read_block(self, why)) {
      return fail_prefix(why, "%s: ", self->input->name);
    }
    if (self->filled == 0) {
      batch->is_last = true;
      finish(self);
      break;
    }
    scan_samples(self, batch);
  }
  batch->progress = (double)self->bytes_read / (double)(self->total_bytes + 1);
  return true;
}

const trace_reader sigrok_reader = {sizeof(sigrok_state), open_sigrok, start_sigrok, fill_sigrok,
                                    close_sigrok};
