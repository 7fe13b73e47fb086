#include "bench/report/sweep/spool.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static bool no_room(failure *why) {
  return fail(why, "--sweep cannot keep the pins in a temporary file: %s", strerror(errno));
}

bool spool_open(spool *self, size_t record_size, failure *why) {
  *self = (spool){.file = tmpfile(), .record_size = record_size};
  return self->file != NULL || no_room(why);
}

void spool_close(spool *self) {
  if (self->file != NULL) {
    fclose(self->file);
    self->file = NULL;
  }
}

void spool_add(spool *self, const void *record) {
  self->count += fwrite_unlocked(record, self->record_size, 1, self->file);
}

bool spool_seal(spool *self, failure *why) {
  return (fflush(self->file) == 0 && !ferror(self->file)) || no_room(why);
}

void spool_rewind(spool_reader *self, const spool *source) {
  self->source = source;
  self->taken = 0;
  self->at = self->filled = 0;
}

const void *spool_next(spool_reader *self) {
  size_t size = self->source->record_size;
  if (self->at + size > self->filled) {
    ssize_t got = pread(fileno(self->source->file), self->buffer, sizeof self->buffer,
                        (off_t)(self->taken * size));
    if (got < (ssize_t)size) {
      return NULL;
    }
    self->at = 0;
    self->filled = (size_t)got;
  }
  const char *record = (const char *)self->buffer + self->at;
  self->at += size;
  self->taken++;
  return record;
}
