#include "bench/parts/part_name.h"

#include <strings.h>

#include "bench/text/suggest.h"

static void fail_unknown_part(const char *name, failure *why) {
  if (strncasecmp(name, "s1d15e00", 8) == 0 || strncasecmp(name, "sed15e0", 7) == 0) {
    fail(why, "the S1D15E00 is only a row in Epson's selection guide, with no commands or timing. "
              "If you have its datasheet, describe it in a part file for --part: "
              "lcdverify info s1d15605 --ini prints one to start from");
    return;
  }
  suggestion near = {.typed = name};
  const lcdv_part *part;
  for (size_t i = 0; (part = lcdv_part_at(i)) != NULL; i++) {
    suggest_offer(&near, part->id);
    for (const char *const *alias = part->aliases; alias != NULL && *alias != NULL; alias++) {
      suggest_offer(&near, *alias);
    }
  }
  fail(why, "there is no part '%.60s'", name);
  fail_append(why, "%s lcdverify list shows them all", suggest_append(&near, "", why) ? "" : ";");
}

const lcdv_part *built_in_part(const char *name, failure *why) {
  const lcdv_part *part = lcdv_part_named(name);
  if (part == NULL) {
    fail_unknown_part(name, why);
  }
  return part;
}
