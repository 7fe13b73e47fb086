// The built-in parts. The build lists the files of c_model/parts/ in series.inc.
#include "c_model/part.h"

#define ENTRY(name) extern const lcdv_series lcdv_series_##name;
#include "series.inc"
#undef ENTRY

static const lcdv_series *const all_series[] = {
#define ENTRY(name) &lcdv_series_##name,
#include "series.inc"
#undef ENTRY
    NULL};

const lcdv_series *lcdv_series_at(size_t index) {
  return index < LCDV_COUNT(all_series) ? all_series[index] : NULL;
}

const lcdv_part *lcdv_part_at(size_t index) {
  for (const lcdv_series *const *series = all_series; *series != NULL; series++) {
    if (index < (*series)->part_count) {
      return &(*series)->parts[index];
    }
    index -= (*series)->part_count;
  }
  return NULL;
}

static bool is_called(const lcdv_part *part, const char *name) {
  for (const char *const *alias = part->aliases; alias != NULL && *alias != NULL; alias++) {
    if (lcdv_same_name(*alias, name)) {
      return true;
    }
  }
  return lcdv_same_name(part->id, name);
}

const lcdv_part *lcdv_part_named(const char *id_or_alias) {
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    if (is_called(part, id_or_alias)) {
      break;
    }
  }
  return part;
}

const lcdv_series *lcdv_series_of(const lcdv_part *part) {
  for (const lcdv_series *const *series = all_series; *series != NULL; series++) {
    for (size_t i = 0; i < (*series)->part_count; i++) {
      if (&(*series)->parts[i] == part) {
        return *series;
      }
    }
  }
  return NULL;
}
