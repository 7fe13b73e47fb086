#include "tests/support/files.h"

#include <criterion/criterion.h>
#include <ftw.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "vcd/io/failure.h"

// Each test is a process of its own, so whatever stays reachable from here goes with it.
static void **kept;
static size_t kept_count;
static char *scratch_folder;
static pid_t scratch_owner;

void *keep(void *block) {
  kept = reallocate(kept, (kept_count + 1) * sizeof *kept);
  kept[kept_count++] = block;
  return block;
}

const char *text_of(const char *format, ...) {
  char *text = NULL;
  va_list arguments;
  va_start(arguments, format);
  int length = vasprintf(&text, format, arguments);
  va_end(arguments);
  cr_assert_geq(length, 0);
  return keep(text);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
  (void)status;
  (void)type;
  (void)walk;
  return remove(path);
}

static void remove_scratch_folder(void) {
  if (getpid() == scratch_owner) {
    nftw(scratch_folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
  }
}

const char *scratch_path(const char *name) {
  if (scratch_folder == NULL) {
    const char *parent = getenv("TMPDIR");
    scratch_folder = format_text("%s/lcdverify-test-XXXXXX", parent != NULL ? parent : "/tmp");
    cr_assert_not_null(mkdtemp(scratch_folder));
    scratch_owner = getpid();
    atexit(remove_scratch_folder);
  }
  return text_of("%s/%s", scratch_folder, name);
}

const char *scratch_bytes(const char *name, const void *bytes, size_t size) {
  const char *path = scratch_path(name);
  FILE *stream = fopen(path, "wb");
  cr_assert_not_null(stream, "cannot write %s", path);
  cr_assert_eq(fwrite(bytes, 1, size, stream), size);
  cr_assert_eq(fclose(stream), 0);
  return path;
}

const char *scratch_file(const char *name, const char *text) {
  return scratch_bytes(name, text, strlen(text));
}

const char *read_file(const char *path, size_t *size) {
  FILE *stream = fopen(path, "rb");
  cr_assert_not_null(stream, "cannot read %s", path);
  fseek(stream, 0, SEEK_END);
  size_t length = (size_t)ftell(stream);
  rewind(stream);
  char *bytes = keep(allocate(length + 1));
  cr_assert_eq(fread(bytes, 1, length, stream), length);
  fclose(stream);
  if (size != NULL) {
    *size = length;
  }
  return bytes;
}

bool file_exists(const char *path) {
  return access(path, F_OK) == 0;
}

const char *capture_path(const char *name) {
  const char *folder = getenv("LCDVERIFY_CAPTURES");
  if (folder == NULL) {
    folder = "../shared/captures";
  }
  if (!file_exists(folder)) {
    cr_skip_test("no third-party captures in %s", folder);
  }
  return text_of("%s/%s", folder, name);
}
