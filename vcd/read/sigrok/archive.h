// The members of a ZIP archive. libzip reads a whole one. A truncated one has lost the directory at
// its end, so its members are found from their own headers, and read as far as they go.
#ifndef VCD_READ_SIGROK_ARCHIVE_H
#define VCD_READ_SIGROK_ARCHIVE_H

#include "vcd/io/failure.h"

typedef struct archive archive;

// The caller keeps the file open.
archive *archive_open(int file, failure *why);
void archive_close(archive *self); // takes NULL
bool archive_is_truncated(const archive *self);

size_t archive_count(const archive *self);
const char *archive_name(const archive *self, size_t index);
uint64_t archive_size(const archive *self, size_t index); // unpacked, as declared

// One member is read at a time. Reading returns the count, 0 at its end, or -1; it never gives
// more than the declared size.
bool archive_select(archive *self, size_t index, failure *why);
long archive_read(archive *self, void *buffer, size_t size, failure *why);

#endif
