#include "bench/pins/selection.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "vcd/io/text_file.h"

enum { MAX_LISTED = 24 };

static bool is_separator(char letter) {
  return letter == '.' || letter == '/';
}

// Whether `name` starts with `length` characters of `text`. Levels are parted by dots or slashes.
static bool starts_alike(const char *name, const char *text, size_t length, bool any_case) {
  for (size_t i = 0; i < length; i++) {
    bool same = name[i] == text[i] || (is_separator(name[i]) && is_separator(text[i])) ||
                (any_case && strncasecmp(name + i, text + i, 1) == 0);
    if (!same) {
      return false;
    }
  }
  return true;
}

bool signal_is_under(const trace_signal *signal, const char *scope) {
  if (!scope) {
    return true;
  }
  bool from_root = is_separator(*scope);
  scope += from_root;
  size_t length = strlen(scope);
  length -= length > 0 && is_separator(scope[length - 1]);
  for (size_t at = 0; at + length < signal->scope_length; at++) {
    if ((at == 0 || (!from_root && is_separator(signal->name[at - 1]))) &&
        is_separator(signal->name[at + length]) &&
        starts_alike(signal->name + at, scope, length, true)) {
      return true;
    }
  }
  return length == 0;
}

bool signals_share_scope(const trace_signal *a, const trace_signal *b) {
  return a->scope_length == b->scope_length && memcmp(a->name, b->name, a->scope_length) == 0;
}

bool signal_encloses(const trace_signal *outer, const trace_signal *inner) {
  return outer->scope_length < inner->scope_length &&
         memcmp(outer->name, inner->name, outer->scope_length) == 0;
}

bool same_net_bit(signal_list signals, signal_bit a, signal_bit b) {
  return signals.items[a.signal].net == signals.items[b.signal].net && a.bit == b.bit;
}

uint32_t pins_following(signal_list signals, const pin_wiring *wiring, signal_bit bit) {
  uint32_t pins = 0;
  FOR_EACH_PIN(pin, wiring->driven) {
    pins |= (uint32_t)same_net_bit(signals, wiring->sources[pin], bit) << pin;
  }
  return pins;
}

void append_bit_name(failure *text, signal_list signals, signal_bit bit, size_t skip) {
  const trace_signal *signal = &signals.items[bit.signal];
  fail_append(text, "%s", signal->name + skip);
  if (signal->width > 1 || signal->has_range) {
    fail_append(text, "[%d]", signal_index(signal, bit.bit));
  }
}

static void append_declaration(failure *text, const trace_signal *signal) {
  fail_append(text, "%.160s", signal->name);
  if (signal->width > 1) {
    fail_append(text, "[%d:%d]", signal_index(signal, signal->width - 1), signal_index(signal, 0));
  } else if (signal->has_range) {
    fail_append(text, "[%d]", signal->right);
  }
}

void append_signal_names(failure *text, signal_list signals, const char *scope) {
  size_t total = 0;
  size_t listed = 0;
  for (size_t i = 0; i < signals.count; i++) {
    total += signal_is_under(&signals.items[i], scope);
  }
  for (size_t depth = 0; listed < total && listed < MAX_LISTED;) {
    size_t next = SIZE_MAX;
    for (size_t i = 0; i < signals.count && listed < MAX_LISTED; i++) {
      const trace_signal *signal = &signals.items[i];
      if (signal->scope_length == depth && signal_is_under(signal, scope)) {
        fail_append(text, "%s", listed++ ? ", " : "");
        append_declaration(text, signal);
      } else if (signal->scope_length > depth && signal->scope_length < next) {
        next = signal->scope_length;
      }
    }
    depth = next;
  }
  if (total > listed) {
    fail_append(text, " and %zu more", total - listed);
  }
  fail_append(text, "%s", total ? "" : "none");
}

// ---- Looking a name up --------------------------------------------------------------------------

typedef enum { NO_MATCH, TAIL_IN_ANY_CASE, WHOLE_IN_ANY_CASE, TAIL, WHOLE } match_quality;

static match_quality match_name(const trace_signal *signal, const char *scope, const char *text) {
  text += *text == '\\' || is_separator(*text);
  size_t length = strlen(text);
  size_t full = strlen(signal->name);
  if (length == 0 || length > full) {
    return NO_MATCH;
  }
  const char *tail = signal->name + full - length;
  bool whole = length == full;
  if (!starts_alike(tail, text, length, true) ||
      (!whole && !(is_separator(tail[-1]) && signal_is_under(signal, scope)))) {
    return NO_MATCH;
  }
  if (starts_alike(tail, text, length, false)) {
    return whole ? WHOLE : TAIL;
  }
  return whole ? WHOLE_IN_ANY_CASE : TAIL_IN_ANY_CASE;
}

// The signal that a name means: the outermost of those that match best. NULL if none does.
static const trace_signal *best_match(signal_list signals, const char *scope, const char *name) {
  const trace_signal *best = NULL;
  match_quality best_quality = NO_MATCH;
  for (const trace_signal *at = signals.items; at < signals.items + signals.count; at++) {
    match_quality quality = match_name(at, scope, name);
    if (quality > best_quality ||
        (best && quality == best_quality && at->scope_length < best->scope_length)) {
      best = at;
      best_quality = quality;
    }
  }
  return best;
}

// The pieces of a split bus share their name, and differ in their ranges.
static bool is_other_piece(const trace_signal *a, const trace_signal *b) {
  return strcmp(a->name, b->name) == 0 && a->has_range && b->has_range && a->right != b->right;
}

static bool is_only_match(signal_list signals, const char *scope, const char *name,
                          const trace_signal *best, failure *why) {
  match_quality quality = match_name(best, scope, name);
  size_t rivals = 0;
  for (const trace_signal *at = signals.items; at < signals.items + signals.count; at++) {
    if (at->net == best->net || match_name(at, scope, name) != quality ||
        signal_encloses(best, at) || is_other_piece(best, at) || rivals == MAX_LISTED) {
      continue;
    }
    if (rivals++ == 0) {
      fail(why, "\"%s\" could be %s", name, best->name);
    }
    fail_append(why, " or %s", at->name);
  }
  if (rivals > 0) {
    fail_append(why, "; give the whole name, or --scope");
  }
  return rivals == 0;
}

typedef struct {
  long left, right;
} index_range;

// Cuts "[3]" or "[6:3]" off the end.
static bool cut_selection(char *text, index_range *range) {
  char *open = strrchr(text, '[');
  if (!open) {
    return false;
  }
  char *end = NULL;
  range->left = range->right = strtol(open + 1, &end, 10);
  if (end > open + 1 && *end == ':' && end[1] != ']') {
    range->right = strtol(end + 1, &end, 10);
  }
  if (end == open + 1 || strcmp(end, "]") != 0 || range->left != (int)range->left ||
      range->right != (int)range->right) {
    return false;
  }
  *open = '\0';
  return true;
}

static index_range declared_range(signal_list signals, const trace_signal *signal) {
  index_range range = {signal_index(signal, signal->width - 1), signal_index(signal, 0)};
  for (const trace_signal *at = signals.items; at < signals.items + signals.count; at++) {
    if (is_other_piece(signal, at)) {
      range.left = at->left > range.left ? at->left : range.left;
      range.right = at->right < range.right ? at->right : range.right;
    }
  }
  return range;
}

static bool find_bit(signal_list signals, const char *name, long index, signal_bit *found) {
  for (size_t i = 0; i < signals.count; i++) {
    const trace_signal *signal = &signals.items[i];
    long bit = index - signal_index(signal, 0);
    bit = signal_index(signal, 1) < signal_index(signal, 0) ? -bit : bit;
    if (bit >= 0 && bit < signal->width && strcmp(signal->name, name) == 0) {
      *found = (signal_bit){i, (int)bit};
      return true;
    }
  }
  return false;
}

static bool select_bits(signal_list signals, const char *scope, char *name, signal_bit *bits,
                        int *count, failure *why) {
  index_range range = {0};
  const trace_signal *signal = best_match(signals, scope, name);
  bool selects = !signal && cut_selection(name, &range);
  if (selects) {
    name = text_trim(name);
    signal = best_match(signals, scope, name);
  }
  if (!signal) {
    fail(why, "there is no signal \"%s\"%s%s\n  signals: ", name, scope ? " in " : "",
         scope ? scope : "");
    append_signal_names(why, signals, scope);
    return false;
  }
  if (!is_only_match(signals, scope, name, signal, why)) {
    return false;
  }
  index_range declared = declared_range(signals, signal);
  range = selects ? range : declared;
  long width = labs(range.left - range.right) + 1;
  if (width > PIN_MAX_SELECTED) {
    return fail(why, "%s[%ld:%ld] has %ld bits; pick those of the pin, as in %s[%ld]", signal->name,
                range.left, range.right, width, name, range.right);
  }
  *count = (int)width;
  for (int i = 0; i < *count; i++) {
    long index = range.left >= range.right ? range.right + i : range.right - i;
    if (!find_bit(signals, signal->name, index, &bits[i])) {
      return fail(why, "%s[%ld:%ld] has no bit %ld", signal->name, declared.left, declared.right,
                  index);
    }
  }
  return true;
}

bool pin_select(signal_list signals, const char *scope, const char *text,
                signal_bit bits[PIN_MAX_SELECTED], int *count, failure *why) {
  char *copy = copy_text(text);
  bool found = select_bits(signals, scope, text_trim(copy), bits, count, why);
  free(copy);
  return found;
}

// ---- The values of --pin ------------------------------------------------------------------------

// "a,b,c" joins signals, leftmost first, as a concatenation does.
static bool select_joined(const pin_request *request, char *text, signal_bit *bits, int *count,
                          failure *why) {
  bool is_one_name = best_match(request->signals, request->scope, text) != NULL;
  for (*count = 0;;) {
    char *comma = is_one_name ? NULL : strrchr(text, ',');
    signal_bit piece[PIN_MAX_SELECTED];
    int size = 0;
    if (!pin_select(request->signals, request->scope, comma ? comma + 1 : text, piece, &size,
                    why)) {
      return false;
    }
    if (*count + size > PIN_MAX_SELECTED) {
      return fail(why, "that is more than %d bits", PIN_MAX_SELECTED);
    }
    memcpy(bits + *count, piece, (size_t)size * sizeof *piece);
    *count += size;
    if (!comma) {
      return true;
    }
    *comma = '\0';
  }
}

static bool wire_role(const pin_request *request, uint32_t pins, char *text, given_pins *given,
                      failure *why) {
  pin_wiring *wiring = &given->wiring;
  if (strcmp(text, "0") == 0 || strcmp(text, "1") == 0) {
    wiring->tied |= pins;
    wiring->tied_high |= *text == '1' ? pins : 0;
    return true;
  }
  bool inverted = *text == '~' || *text == '!';
  signal_bit bits[PIN_MAX_SELECTED];
  int count = 0;
  if (!select_joined(request, text + inverted, bits, &count, why)) {
    return false;
  }
  if (pins == LCDV_D && count == 4) {
    pins = 0xF0;
    given->narrow_data = true;
  } else if (count != __builtin_popcount(pins)) {
    return fail(why, "%s has %d bit%s, and the role takes %s", text + inverted, count,
                count == 1 ? "" : "s", pins == LCDV_D ? "8 or 4" : "1; pick it, as in SIGNAL[3]");
  }
  int next = 0;
  FOR_EACH_PIN(pin, pins) {
    wiring->sources[pin] = bits[next++];
  }
  wiring->driven |= pins;
  wiring->inverted |= inverted ? pins : 0;
  return true;
}

static bool parse_pin_option(const pin_request *request, char *text, given_pins *given,
                             failure *why) {
  char *equals = strchr(text, '=');
  if (!equals) {
    return fail(why, "expected ROLE=SIGNAL, as in e=lcd_en, d=bus[7:4], cs=~sel or rw=0");
  }
  *equals = '\0';
  const char *role = text_trim(text);
  uint32_t pins = lcdv_pins_named(role);
  if (!pins) {
    fail(why, "there is no role \"%s\"; the roles are d, d0 to d7, rs, dc", role);
    FOR_EACH_PIN(pin, LCDV_ALL_PINS & ~(uint32_t)LCDV_D) {
      fail_append(why, ", %s", lcdv_pin_name(1U << pin));
    }
    return false;
  }
  if (pins & (given->wiring.driven | given->wiring.tied)) {
    return fail(why, "an earlier --pin already gives %s", role);
  }
  given->whole_data |= pins == LCDV_D;
  return wire_role(request, pins, text_trim(equals + 1), given, why);
}

bool parse_pin_options(const pin_request *request, given_pins *given, failure *why) {
  *given = (given_pins){0};
  for (size_t i = 0; i < request->options.count; i++) {
    char *copy = copy_text(request->options.items[i]);
    bool parsed = parse_pin_option(request, copy, given, why);
    free(copy);
    if (!parsed) {
      return fail_prefix(why, "--pin %s: ", request->options.items[i]);
    }
  }
  return true;
}
