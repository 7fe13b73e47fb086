// Scratch files and outside material. What these helpers return lasts until the test ends.
#ifndef TESTS_SUPPORT_FILES_H
#define TESTS_SUPPORT_FILES_H

#include "c_model/base.h"

LCDV_PRINTF(1) const char *text_of(const char *format, ...);

// An absolute path in a folder of this test's own, which is removed afterwards.
const char *scratch_path(const char *name);
// Both write a scratch file and return its path.
const char *scratch_file(const char *name, const char *text);
const char *scratch_bytes(const char *name, const void *bytes, size_t size);

// Fails the test if the file cannot be read. `size` may be NULL.
const char *read_file(const char *path, size_t *size);
bool file_exists(const char *path);

// A path under the folder of third-party captures. Skips the test where that folder is absent.
const char *capture_path(const char *name);

// Frees the block when the test ends.
void *keep(void *block);

#endif
