#include "vcd/read/sigrok/archive.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>
#include <zlib.h>

enum { NAME_SIZE = 48, MAX_MEMBERS = 1 << 20, CHUNK = 16 * 1024 };

typedef struct {
  char name[NAME_SIZE]; // longer ones are not sigrok's
  uint64_t size;
  off_t start, end; // of the packed bytes, in a truncated archive
  bool is_stored;
} member;

struct archive {
  member *members;
  size_t count, capacity;
  member current;
  uint64_t delivered;

  zip_t *zip; // NULL if truncated
  zip_file_t *open_member;

  int file;
  z_stream inflater;
  unsigned char packed[CHUNK];
};

static member *add_member(archive *self) {
  if (self->count == self->capacity) {
    self->capacity = self->capacity ? 2 * self->capacity : 16;
    self->members = reallocate(self->members, self->capacity * sizeof(member));
  }
  self->members[self->count] = (member){.size = 0};
  return &self->members[self->count++];
}

static void list_directory(archive *self) {
  for (zip_stat_t status;
       self->count <= MAX_MEMBERS && zip_stat_index(self->zip, self->count, 0, &status) == 0;) {
    member *next = add_member(self);
    snprintf(next->name, sizeof next->name, "%s", status.name);
    next->size = status.size;
  }
}

static uint32_t little_endian(const unsigned char *bytes, int count) {
  uint32_t value = 0;
  while (count-- > 0) {
    value = value << 8 | bytes[count];
  }
  return value;
}

// Offsets in a local file header, from PKWARE's APPNOTE, section 4.3.7.
enum { METHOD = 8, PACKED_SIZE = 18, SIZE = 22, NAME_LENGTH = 26, EXTRA_LENGTH = 28, NAME = 30 };

static void list_local_headers(archive *self) {
  unsigned char header[NAME + NAME_SIZE] = {0};
  for (off_t at = 0; self->count <= MAX_MEMBERS;) {
    ssize_t got = pread(self->file, header, sizeof header, at);
    int name_length = (int)little_endian(header + NAME_LENGTH, 2);
    if (got < NAME + name_length || memcmp(header, "PK\3\4", 4) != 0) {
      return;
    }
    member *next = add_member(self);
    snprintf(next->name, sizeof next->name, "%.*s", name_length, (const char *)header + NAME);
    next->size = little_endian(header + SIZE, 4);
    next->is_stored = little_endian(header + METHOD, 2) == ZIP_CM_STORE;
    next->start = at + NAME + name_length + little_endian(header + EXTRA_LENGTH, 2);
    at = next->end = next->start + little_endian(header + PACKED_SIZE, 4);
  }
}

archive *archive_open(int file, failure *why) {
  archive *self = allocate(sizeof *self);
  self->file = file;
  int copy = fcntl(file, F_DUPFD_CLOEXEC, 3);
  int code = 0;
  self->zip = zip_fdopen(copy, 0, &code);
  if (self->zip) {
    list_directory(self);
  } else {
    close(copy);
    list_local_headers(self);
    inflateInit2(&self->inflater, -MAX_WBITS); // a failure shows at the first inflate
  }
  if (self->count > MAX_MEMBERS) {
    fail(why, "the archive has more members than the limit of %d", MAX_MEMBERS);
    archive_close(self);
    return NULL;
  }
  return self;
}

void archive_close(archive *self) {
  if (!self) {
    return;
  }
  if (self->open_member) {
    zip_fclose(self->open_member);
  }
  if (self->zip) {
    zip_discard(self->zip);
  } else {
    inflateEnd(&self->inflater);
  }
  free(self->members);
  free(self);
}

bool archive_is_truncated(const archive *self) {
  return !self->zip;
}

size_t archive_count(const archive *self) {
  return self->count;
}

const char *archive_name(const archive *self, size_t index) {
  return self->members[index].name;
}

uint64_t archive_size(const archive *self, size_t index) {
  return self->members[index].size;
}

bool archive_select(archive *self, size_t index, failure *why) {
  self->current = self->members[index];
  self->delivered = 0;
  if (!self->zip) {
    self->inflater.avail_in = 0;
    inflateReset(&self->inflater);
    return true;
  }
  if (self->open_member) {
    zip_fclose(self->open_member);
  }
  self->open_member = zip_fopen_index(self->zip, index, 0);
  return self->open_member || fail(why, "%s: %s", self->current.name, zip_strerror(self->zip));
}

static long read_packed(archive *self, void *buffer, size_t size) {
  size_t left = (size_t)(self->current.end - self->current.start);
  ssize_t count = pread(self->file, buffer, size < left ? size : left, self->current.start);
  self->current.start += count > 0 ? count : 0;
  return count;
}

static long read_salvaged(archive *self, void *buffer, size_t size) {
  if (self->current.is_stored) {
    return read_packed(self, buffer, size);
  }
  z_stream *stream = &self->inflater;
  stream->next_out = buffer;
  stream->avail_out = (uInt)size;
  int status = Z_OK;
  while (status == Z_OK && stream->avail_out == size) {
    if (stream->avail_in == 0) {
      long count = read_packed(self, self->packed, sizeof self->packed);
      if (count < 0) {
        return -1;
      }
      stream->next_in = self->packed;
      stream->avail_in = (uInt)count;
    }
    status = inflate(stream, Z_NO_FLUSH);
  }
  bool is_sound = status == Z_OK || status == Z_STREAM_END || status == Z_BUF_ERROR;
  return is_sound ? (long)(size - stream->avail_out) : -1;
}

long archive_read(archive *self, void *buffer, size_t size, failure *why) {
  long count =
      self->zip ? zip_fread(self->open_member, buffer, size) : read_salvaged(self, buffer, size);
  if (count < 0) {
    fail(why, "%s is damaged: %s", self->current.name,
         self->zip ? zip_file_strerror(self->open_member) : "it cannot be unpacked");
    return -1;
  }
  self->delivered += (uint64_t)count;
  if (self->delivered > self->current.size) {
    fail(why, "%s is damaged: it unpacks to more than its declared size", self->current.name);
    return -1;
  }
  return count;
}
