// A display's pins share a scope and, as a rule, a prefix. So each group of names that do is tried
// as a whole, and a stray `en` or `data` elsewhere in a design is never mixed in.
#include "bench/pins/search.h"

#include <stdlib.h>
#include <string.h>

#include "bench/pins/pin_names.h"

typedef struct {
  const trace_signal *signal;
  name_reading name;
} candidate;

typedef struct {
  const candidate *first, *end;
} span;

struct pin_search {
  const pin_request *request;
  candidate *candidates; // by scope, then by stem: bare names come first
  size_t count;
  bool few_scalars; // the whole trace looks like the channels of a logic analyser
};

// In rising order of trust.
typedef enum { GROUP_ANYWHERE, GROUP_FOREIGN, GROUP_MIXED, GROUP_MARKED, GROUP_KINDS } group_kind;

typedef struct {
  group_kind kind;
  span members;
  span bare;      // of the same scope: a marked group takes its optional pins from these too
  bool in_design; // the scope has a clock of its own, so bare names may be the design's business
} group;

typedef struct {
  const pin_search *search;
  lcdv_bus bus;
  const pin_wiring *given;
  uint32_t open, required;
} task;

static int compare_candidates(const void *left, const void *right) {
  const candidate *a = left;
  const candidate *b = right;
  if (a->signal->scope_length != b->signal->scope_length) {
    return a->signal->scope_length < b->signal->scope_length ? -1 : 1;
  }
  int order = memcmp(a->signal->name, b->signal->name, a->signal->scope_length);
  if (order == 0) {
    order = (a->name.stem > b->name.stem) - (a->name.stem < b->name.stem);
  }
  return order ? order : (a->signal > b->signal) - (a->signal < b->signal);
}

pin_search *pin_search_new(const pin_request *request) {
  enum { ANALYSER_CHANNELS = 16 };
  pin_search *search = allocate(sizeof *search);
  *search = (pin_search){.request = request,
                         .candidates = allocate((request->signals.count + 1) * sizeof(candidate)),
                         .few_scalars = request->signals.count <= ANALYSER_CHANNELS};
  for (size_t i = 0; i < request->signals.count; i++) {
    const trace_signal *signal = &request->signals.items[i];
    name_reading name = read_pin_name(signal, request->part);
    search->few_scalars &= signal->width == 1;
    if (name.pins && signal_is_under(signal, request->scope)) {
      search->candidates[search->count++] = (candidate){signal, name};
    }
  }
  qsort(search->candidates, search->count, sizeof(candidate), compare_candidates);
  return search;
}

void pin_search_free(pin_search *search) {
  free(search->candidates);
  free(search);
}

static signal_list signals_of(const task *job) {
  return job->search->request->signals;
}

static signal_bit bit_of(const task *job, const candidate *at, int bit) {
  return (signal_bit){(size_t)(at->signal - signals_of(job).items), bit};
}

// How well a name serves for `pins` within a group; 0 for not at all.
static int rank_in(const task *job, const group *within, const candidate *at, uint32_t pins) {
  const name_reading *name = &at->name;
  bool is_optional = !(pins & job->required);
  bool is_own = at >= within->members.first && at < within->members.end;
  if (!(name->pins & pins) || pins_following(signals_of(job), job->given, bit_of(job, at, 0)) ||
      (name->kind == NAME_FOREIGN && within->kind != GROUP_FOREIGN)) {
    return 0;
  }
  int rank = 6;
  if (name->kind == NAME_BARE) {
    bool needs_marker = within->kind == GROUP_ANYWHERE && (name->vague || is_optional);
    bool is_designs = within->in_design && (!is_own || (name->vague && is_optional));
    if (needs_marker || is_designs || (!is_own && !is_optional) ||
        (name->is_clock && !job->search->few_scalars)) {
      return 0;
    }
    rank = name->vague ? 2 : is_own ? 6 : 4;
  }
  return rank - name->decorated;
}

static void offer(const task *job, pin_set *set, int pin, signal_bit bit) {
  if (!(set->wiring.driven >> pin & 1)) {
    set->wiring.driven |= 1U << pin;
    set->wiring.sources[pin] = bit;
  } else if (!same_net_bit(signals_of(job), set->wiring.sources[pin], bit)) {
    set->ambiguous |= 1U << pin;
    if (set->rival_counts[pin] < MAX_RIVALS) {
      set->rivals[pin][set->rival_counts[pin]++] = bit;
    }
  }
}

static void offer_candidate(const task *job, pin_set *set, const candidate *at, uint32_t pins) {
  if (at->name.pins != LCDV_D) {
    offer(job, set, __builtin_ctz(at->name.pins & pins), bit_of(job, at, 0));
    return;
  }
  const trace_signal *signal = at->signal;
  bool is_upper_half =
      signal->width == 4 && signal->has_range && signal->left + signal->right == 11;
  for (int bit = 0; bit < signal->width; bit++) {
    int line = bit + (is_upper_half ? 4 : 0);
    if (pins >> line & 1) {
      offer(job, set, line, bit_of(job, at, bit));
    }
  }
}

// Takes the best-ranked candidates for one control pin, or for the data lines together.
static void pick(const task *job, const group *within, uint32_t pins, pin_set *set) {
  const span spans[] = {within->members, within->bare};
  int best = 1;
  for (int pass = 0; pass < 2; pass++) {
    for (size_t i = 0; i < LCDV_COUNT(spans); i++) {
      for (const candidate *at = spans[i].first; at != spans[i].end; at++) {
        int rank = rank_in(job, within, at, pins);
        best = rank > best ? rank : best;
        if (pass == 1 && rank == best) {
          offer_candidate(job, set, at, pins);
        }
      }
    }
  }
}

static void move_pin(pin_set *set, int from, int to) {
  set->wiring.sources[to] = set->wiring.sources[from];
  set->wiring.driven = (set->wiring.driven & ~(1U << from)) | 1U << to;
  set->ambiguous = (set->ambiguous & ~(1U << from)) | (set->ambiguous >> from & 1) << to;
  set->rival_counts[to] = set->rival_counts[from];
  memcpy(set->rivals[to], set->rivals[from], sizeof set->rivals[to]);
}

// Four lines are the data bus of a 4-bit interface whichever half their numbers say.
static void pick_data(const task *job, const group *within, pin_set *set) {
  uint32_t lines = job->open & LCDV_D;
  bool is_nibble = lines == 0x0F || lines == 0xF0;
  bool none_given = !((job->given->driven | job->given->tied) & LCDV_D);
  pick(job, within, is_nibble && none_given ? LCDV_D : lines, set);
  uint32_t others = set->wiring.driven & ~job->given->driven & LCDV_D & ~lines;
  bool are_the_bus = !(set->wiring.driven & lines) || (set->ambiguous & others);
  FOR_EACH_PIN(line, are_the_bus ? others : 0) {
    move_pin(set, line, line ^ 4);
  }
  set->wiring.driven &= ~others;
}

// A lone cs_b is an active-low select; beside another select it is that of the second chip.
static void settle_second_select(const task *job, pin_set *set) {
  uint32_t found = set->wiring.driven & ~job->given->driven;
  if ((found & (LCDV_CS | LCDV_CS_B)) == LCDV_CS_B && (job->open & LCDV_CS)) {
    move_pin(set, __builtin_ctz(LCDV_CS_B), __builtin_ctz(LCDV_CS));
  }
  set->wiring.driven &= job->open | job->given->driven;
  set->ambiguous &= job->open;
}

// How closely the pins that the user named belong with a group.
static int affinity(const task *job, const group *within) {
  int total = 0;
  FOR_EACH_PIN(pin, within->kind == GROUP_ANYWHERE ? 0 : job->given->driven) {
    const trace_signal *given = &signals_of(job).items[job->given->sources[pin].signal];
    int closeness = signals_share_scope(given, within->members.first->signal);
    for (const candidate *at = within->members.first; at != within->members.end; at++) {
      bool is_member = at->name.kind != NAME_FOREIGN || within->kind == GROUP_FOREIGN;
      closeness = is_member && at->signal->net == given->net ? 2 : closeness;
    }
    total += closeness;
  }
  return total;
}

// False if nothing ties the group to the display.
static bool fill_set(const task *job, const group *within, pin_set *set) {
  *set = (pin_set){.bus = job->bus, .wiring = *job->given};
  if (job->open & LCDV_D) {
    pick_data(job, within, set);
  }
  uint32_t controls = (job->open & ~(uint32_t)LCDV_D) | (job->open & LCDV_CS ? LCDV_CS_B : 0);
  FOR_EACH_PIN(pin, controls & ~(job->given->driven | job->given->tied)) {
    pick(job, within, 1U << pin, set);
  }
  settle_second_select(job, set);
  int closeness = affinity(job, within);
  set->where = within->kind == GROUP_ANYWHERE ? NULL : within->members.first->signal;
  set->score = closeness * GROUP_KINDS + (int)within->kind;
  set->missing = job->required & ~(set->wiring.driven | set->wiring.tied);
  return within->kind == GROUP_ANYWHERE || closeness > 0 ||
         (set->wiring.driven & job->open & job->required);
}

bool pin_set_covers(signal_list signals, const pin_set *whole, const pin_set *part) {
  FOR_EACH_PIN(pin, part->wiring.driven) {
    if (!pins_following(signals, &whole->wiring, part->wiring.sources[pin])) {
      return false;
    }
  }
  return true;
}

// A simulator that gives each port an identifier of its own shows the pins once at every level.
// The outermost are the ones that reach the display.
static bool outranks(const task *job, const pin_set *a, const pin_set *b) {
  if (a->missing || b->missing) {
    int more = __builtin_popcount(b->missing) - __builtin_popcount(a->missing);
    return more > 0 || (more == 0 && a->score >= b->score);
  }
  if (a->score != b->score) {
    return a->score > b->score;
  }
  if (pin_set_covers(signals_of(job), b, a) && !pin_set_covers(signals_of(job), a, b)) {
    return false;
  }
  return pin_set_covers(signals_of(job), a, b) ||
         (a->where && b->where && signal_encloses(a->where, b->where));
}

static void try_group(const task *job, const group *within, pin_sets *found) {
  pin_set set;
  if (!fill_set(job, within, &set)) {
    return;
  }
  for (size_t i = 0; i < found->count; i++) {
    if (outranks(job, &found->items[i], &set)) {
      return;
    }
  }
  for (size_t i = found->count; i-- > 0;) {
    if (outranks(job, &set, &found->items[i])) {
      found->items[i] = found->items[--found->count];
    }
  }
  if (found->count < MAX_PIN_SETS) {
    found->items[found->count++] = set;
  }
}

static span same_stem(const candidate *first, const candidate *end, uint64_t stem) {
  span run = {first, first};
  while (run.end != end && run.end->name.stem == stem) {
    run.end++;
  }
  return run;
}

static bool has_own_clock(const task *job, span scope) {
  int clocks = 0;
  bool has_serial_clock = !lcdv_bus_is_serial(job->bus) || (job->given->driven & LCDV_SCL);
  for (const candidate *at = scope.first; at != scope.end; at++) {
    bool is_given = pins_following(signals_of(job), job->given, bit_of(job, at, 0));
    bool is_own = at->name.is_clock && at->name.kind != NAME_MARKED && !is_given;
    clocks += is_own;
    has_serial_clock |= at->name.pins == LCDV_SCL && !is_own;
  }
  return clocks > (has_serial_clock ? 0 : 1);
}

static void try_scope(const task *job, span scope, pin_sets *found) {
  span bare = same_stem(scope.first, scope.end, 0);
  bool in_design = has_own_clock(job, scope);
  try_group(job, &(group){GROUP_MIXED, scope, .in_design = in_design}, found);
  for (span run = bare; run.end != scope.end;) {
    run = same_stem(run.end, scope.end, run.end->name.stem);
    bool marked = run.first->name.kind == NAME_MARKED;
    group within = {marked ? GROUP_MARKED : GROUP_FOREIGN, run, marked ? bare : (span){0},
                    in_design};
    try_group(job, &within, found);
  }
}

void pin_search_bus(const pin_search *search, lcdv_bus bus, const pin_wiring *given, uint32_t open,
                    pin_sets *found) {
  task job = {search, bus, given, open, lcdv_part_required_pins(search->request->part, bus)};
  span all = {search->candidates, search->candidates + search->count};
  found->count = 0;
  for (span scope = {all.first, all.first}; scope.end != all.end;) {
    scope.first = scope.end;
    while (scope.end != all.end && signals_share_scope(scope.first->signal, scope.end->signal)) {
      scope.end++;
    }
    try_scope(&job, scope, found);
  }
  try_group(&job, &(group){GROUP_ANYWHERE, all}, found);
}
