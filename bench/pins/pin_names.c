#include "bench/pins/pin_names.h"

#include <ctype.h>
#include <string.h>

enum { MAX_WORDS = 12, WORD_SIZE = 24, MAX_NAME = MAX_WORDS * WORD_SIZE };

typedef struct {
  char items[MAX_WORDS][WORD_SIZE];
  int count;
} words;

typedef enum { PLAIN, VAGUE, CLOCK } name_note;

// A name takes "n" and its like only if `may_be_low`: e_n is not an enable.
typedef struct {
  uint32_t pins;
  bool may_be_low;
  name_note note;
  const char *names;
} usual_name;

static const usual_name usual_names[] = {
    {LCDV_A0, true, PLAIN, "dc cd"},
    {LCDV_A0, false, PLAIN, "a0 rs dnc regsel registerselect datacmd datacommand"},
    {LCDV_A0 | LCDV_SI, false, PLAIN, "di"},
    {LCDV_CS_B, false, PLAIN, "cs_b"},
    {LCDV_CS2, false, PLAIN, "cs2"},
    {LCDV_CS_B, true, PLAIN, "cs2"},
    {LCDV_CS, true, PLAIN, "cs cs0 cs1 csa ss ssel chipselect"},
    {LCDV_CS, true, VAGUE, "ce sce"},
    {LCDV_RES, true, PLAIN, "res"},
    {LCDV_RES, true, VAGUE, "rst reset"},
    {LCDV_WR, true, PLAIN, "wr"},
    {LCDV_WR, true, VAGUE, "we write"},
    {LCDV_RD, true, PLAIN, "rd"},
    {LCDV_RD, true, VAGUE, "read"},
    {LCDV_E, false, PLAIN, "e e0 e1 ea"},
    {LCDV_E, false, VAGUE, "en en1 ena enable"},
    {LCDV_E_B, false, PLAIN, "e_b e2"},
    {LCDV_E_B, false, VAGUE, "en2"},
    {LCDV_RW, true, PLAIN, "rw rnw readwrite"},
    {LCDV_SCL, false, PLAIN, "scl sck sclk"},
    {LCDV_SCL, false, CLOCK, "clk clock"},
    {LCDV_SI, false, PLAIN, "si mosi copi sda sdi sid sdin sdata"},
    {LCDV_SI, false, VAGUE, "din sdo dout data dat"},
    {LCDV_XSCL, false, PLAIN, "xscl xck cp cl2"},
    {LCDV_LP, false, PLAIN, "lp cl1"},
    {LCDV_YD, false, PLAIN, "yd flm"},
    {LCDV_FR, false, PLAIN, "fr"},
    {LCDV_DOFF, true, PLAIN, "doff dispoff dspoff"},
    {LCDV_SHL, false, PLAIN, "shl"},
    {LCDV_EIO, true, PLAIN, "eio eio1"},
    {LCDV_SR1, false, PLAIN, "sr1"},
    {LCDV_SR2, false, PLAIN, "sr2"},
};

static const char data_names[] = "d db sfd";
static const char vague_data_names[] = "data dat dq dout dbus databus bus";
static const char markers[] = "glcd clcd charlcd lcd lcm oled tft display disp";
static const char neutral_words[] = "spi";
static const char decorations[] = "o out io inout pin pins pad reg r q w s sig wire tb";
static const char low_words[] = "n no b l x bar not";

// The length of the first word of `list` that `text` begins with, and ends with too if `whole`.
static size_t listed_prefix(const char *list, const char *text, bool whole) {
  for (const char *at = list; *text && (at = strchr(at, *text)); at++) {
    size_t length = 1;
    while (at[length] && at[length] == text[length]) {
      length++;
    }
    if ((at == list || at[-1] == ' ') && at[length] <= ' ' && (!whole || text[length] == '\0')) {
      return length;
    }
  }
  return 0;
}

static bool is_listed(const char *list, const char *word) {
  return listed_prefix(list, word, true) > 0;
}

// The length of "lcd" or "lcd1602" at the start of a word.
static size_t numbered_prefix(const char *list, const char *word) {
  size_t length = listed_prefix(list, word, false);
  return length ? length + strspn(word + length, "0123456789") : 0;
}

static bool is_numbered(const char *list, const char *word) {
  return numbered_prefix(list, word) == strlen(word);
}

static bool add_word(words *out, const char *text, size_t length) {
  if (length == 0) {
    return true;
  }
  if (out->count == MAX_WORDS || length >= WORD_SIZE) {
    return false;
  }
  memcpy(out->items[out->count], text, length);
  out->items[out->count++][length] = '\0';
  return true;
}

// Splits at punctuation, at the humps of camel case, and behind a marker: LCDData0 is lcd, data0.
static bool split_words(const char *name, words *out) {
  char word[WORD_SIZE];
  size_t length = 0;
  for (const unsigned char *at = (const unsigned char *)name;; at++) {
    if (!isalnum(*at) || (length > 0 && isupper(*at) && islower(at[-1]))) {
      word[length] = '\0';
      size_t marker = numbered_prefix(markers, word);
      if (!add_word(out, word, marker) || !add_word(out, word + marker, length - marker)) {
        return false;
      }
      length = 0;
    }
    if (*at == '\0' || length == WORD_SIZE - 1) {
      return *at == '\0';
    }
    if (isalnum(*at)) {
      word[length++] = (char)tolower(*at);
    }
  }
}

static void join_words(const words *all, int first, int end, const char *between, char *out) {
  *out = '\0';
  for (int i = first; i < end; i++) {
    out = stpcpy(stpcpy(out, i > first ? between : ""), all->items[i]);
  }
}

static bool match_data(const char *core, const trace_signal *signal, name_reading *out) {
  char letters[MAX_NAME];
  size_t length = strcspn(core, "01234567");
  *(char *)mempcpy(letters, core, length) = '\0';
  bool vague = is_listed(vague_data_names, letters);
  if (!vague && !is_listed(data_names, letters)) {
    return false;
  }
  if (core[length] != '\0') {
    out->pins = signal->width == 1 && core[length + 1] == '\0' ? 1U << (core[length] - '0') : 0;
  } else if (signal->width == 1) {
    bool is_line = signal->has_range && signal->right >= 0 && signal->right < 8;
    out->pins = is_line ? 1U << signal->right : 0;
  } else {
    out->pins = signal->width == 4 || signal->width == 8 ? LCDV_D : 0;
  }
  out->vague = vague;
  return out->pins != 0;
}

// Dismisses most of a large design's names with one search.
static bool occurs_in_usual_names(const char *core) {
  static char all[1024];
  if (*all == '\0') {
    for (size_t i = 0; i < LCDV_COUNT(usual_names); i++) {
      strncat(all, usual_names[i].names, sizeof all - strlen(all) - 1);
    }
  }
  return strstr(all, core) != NULL;
}

static bool match_control(const char *core, bool low, const lcdv_part *part, name_reading *out) {
  if (!occurs_in_usual_names(core)) {
    return false;
  }
  for (size_t i = 0; i < LCDV_COUNT(usual_names); i++) {
    const usual_name *usual = &usual_names[i];
    bool fits = (!low || usual->may_be_low) && (usual->pins != LCDV_CS2 || part->has_cs2);
    if (fits && is_listed(usual->names, core)) {
      out->pins = usual->pins;
      out->vague = usual->note != PLAIN;
      out->is_clock = usual->note == CLOCK;
      return true;
    }
  }
  return false;
}

// Tries the words from `first` to `end` as one name: "r", "w" is rw; "cs", "n" and "ncs" are cs.
static bool match_core(const words *all, int first, int end, const trace_signal *signal,
                       const lcdv_part *part, name_reading *out) {
  char core[MAX_NAME];
  char spelled[MAX_NAME];
  join_words(all, first, end, "", core);
  join_words(all, first, end, "_", spelled);
  if (match_data(core, signal, out)) {
    return true;
  }
  if (signal->width != 1 || (signal->has_range && signal->right != 0)) {
    return false;
  }
  const char *last = all->items[end - 1];
  if ((end - first == 2 && match_control(spelled, false, part, out)) ||
      (strcmp(last, "n") != 0 && match_control(core, false, part, out)) ||
      (strchr("nx", core[0]) && match_control(core + 1, true, part, out))) {
    return true;
  }
  size_t length = strlen(core);
  if (end - first > 1 && is_listed(low_words, last)) {
    core[length - strlen(last)] = '\0';
  } else if (strchr("nbx", core[length - 1])) {
    core[length - 1] = '\0';
  } else {
    return false;
  }
  return match_control(core, true, part, out);
}

static uint64_t hash_word(uint64_t hash, const char *word) {
  for (; *word; word++) {
    hash = (hash ^ (unsigned char)*word) * UINT64_C(0x100000001B3);
  }
  return hash * 31 + 1;
}

// Classifies the words outside the pin's own name. Only decorations and markers may follow it.
static bool read_context(const words *all, int first, int end, const lcdv_part *part,
                         name_reading *out) {
  bool marked = false;
  bool foreign = false;
  for (int i = 0; i < all->count; i++) {
    const char *word = all->items[i];
    if ((i >= first && i < end) || is_numbered(neutral_words, word)) {
      continue;
    }
    if (is_listed(decorations, word)) {
      out->decorated = true;
      continue;
    }
    bool is_marker = is_numbered(markers, word) || strcmp(word, part->id) == 0;
    if (!is_marker && i >= end) {
      return false;
    }
    marked |= is_marker;
    foreign |= !is_marker;
    out->stem = hash_word(out->stem, word);
  }
  out->kind = foreign ? NAME_FOREIGN : marked ? NAME_MARKED : NAME_BARE;
  return true;
}

name_reading read_pin_name(const trace_signal *signal, const lcdv_part *part) {
  enum { LONGEST_CORE = 3 };
  words all = {.count = 0};
  if (signal->width <= 8 && split_words(signal->name + signal->scope_length, &all)) {
    for (int first = 0; first < all.count; first++) {
      int longest = first + LONGEST_CORE < all.count ? first + LONGEST_CORE : all.count;
      for (int end = longest; end > first; end--) {
        name_reading reading = {0};
        if (read_context(&all, first, end, part, &reading) &&
            match_core(&all, first, end, signal, part, &reading)) {
          return reading;
        }
      }
    }
  }
  return (name_reading){0};
}
