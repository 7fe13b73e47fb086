// Why something could not be done, as one message for the user that names the place and the cause.
#ifndef VCD_IO_FAILURE_H
#define VCD_IO_FAILURE_H

#include "c_model/base.h"

typedef struct {
  char message[4096];
} failure;

// Both return false, so that a caller can write `return fail(why, ...)`.
LCDV_PRINTF(2) bool fail(failure *why, const char *format, ...);
LCDV_PRINTF(2) bool fail_prefix(failure *why, const char *format, ...); // "place: cause"

// Adds to the end of the message: a list of candidates, a hint.
LCDV_PRINTF(2) void fail_append(failure *why, const char *format, ...);

// Zeroed memory, a grown block and a copied string. Running out of memory ends the program with
// status 2.
__attribute__((returns_nonnull)) void *allocate(size_t size);
__attribute__((returns_nonnull)) void *reallocate(void *block, size_t size);
__attribute__((returns_nonnull)) void *allocated(void *block); // by some other function
__attribute__((returns_nonnull)) char *copy_text(const char *text);
__attribute__((returns_nonnull)) LCDV_PRINTF(1) char *format_text(const char *format, ...);

#endif
