#include "bench/parts/part_file.h"

#include <inttypes.h>
#include <stdlib.h>

#include "bench/parts/file/draft.h"

typedef struct loaded_part {
  part_draft draft;
  struct loaded_part *next;
} loaded_part;

static loaded_part *loaded_parts;

static bool read_keys(part_draft *draft, failure *why) {
  for (size_t i = 0; i < draft->lines.count; i++) {
    const ini_line *line = &draft->lines.items[i];
    draft->line = line->number;
    if (is_ac_section(line->section)) {
      continue;
    }
    if (line->key == NULL && !is_key_section(line->section)) {
      return fail(why,
                  "unknown section [%s]: expected [part], [pins], [geometry] or "
                  "[timing BUS VOLTS]",
                  line->section);
    }
    if (line->key != NULL && !read_key(draft, line, why)) {
      return false;
    }
  }
  return true;
}

static bool read_tables(part_draft *draft, failure *why) {
  const ini_line *end = draft->lines.items + draft->lines.count;
  for (const ini_line *line = draft->lines.items; line < end; line++) {
    if (line->key != NULL || !is_ac_section(line->section)) {
      continue;
    }
    size_t key_count = 0;
    while (line + key_count + 1 < end && line[key_count + 1].key != NULL) {
      key_count++;
    }
    draft->line = line->number;
    if (!read_ac_section(draft, line, key_count, why)) {
      return false;
    }
  }
  return true;
}

// Each step needs the one before, so the order of the sections in the file does not matter.
static bool read_draft(part_draft *draft, const char *path, failure *why) {
  if (!ini_lines_read(path, &draft->lines, why)) {
    return false;
  }
  return (read_base(draft, why) && read_keys(draft, why) && check_fit(draft, why) &&
          read_tables(draft, why)) ||
         fail_prefix(why, "%s:%" PRIu64 ": ", path, draft->line);
}

const lcdv_part *part_file_read(const char *path, failure *why) {
  loaded_part *loaded = allocate(sizeof *loaded);
  if (!read_draft(&loaded->draft, path, why)) {
    ini_lines_free(&loaded->draft.lines);
    free(loaded);
    return NULL;
  }
  loaded->next = loaded_parts;
  loaded_parts = loaded;
  return &loaded->draft.part;
}

static const lcdv_part *base_of(const lcdv_part *part) {
  for (const loaded_part *loaded = loaded_parts; loaded != NULL; loaded = loaded->next) {
    if (&loaded->draft.part == part) {
      return loaded->draft.base;
    }
  }
  return part;
}

void part_file_print(FILE *out, const lcdv_part *part) {
  fputs("# A part file for lcdverify: load it with --part FILE.\n", out);
  print_keys(out, part, base_of(part));
  print_ac_sections(out, part);
}
