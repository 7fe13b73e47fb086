#include "tests/robustness/support/folder.h"

#include <glob.h>
#include <string.h>

#include "tests/support/files.h"

static const char earlier[] = "from an earlier run\n";

size_t count_drafts(void) {
  glob_t found;
  if (glob(scratch_path(".lcdverify-*"), 0, NULL, &found) != 0) {
    return 0;
  }
  size_t count = found.gl_pathc;
  globfree(&found);
  return count;
}

const char *earlier_output(const char *name) {
  return scratch_file(name, earlier);
}

bool is_untouched(const char *path) {
  return strcmp(read_file(path, NULL), earlier) == 0;
}
