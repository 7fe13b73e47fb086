#include "vcd/read/byte_source.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include "vcd/io/fst_blocks.h"
#include "vcd/io/process.h"
#include "vcd/io/text_file.h"
#include "vcd/read/limits.h"

enum { CHUNK = 64 * 1024, PIPE_SIZE = 1 << 20 };

struct byte_source {
  long (*pull)(byte_source *self, char *buffer, size_t size, failure *why);
  const char *name;
  byte_source *below;
  uint64_t pulled;
  uint64_t size; // 0 if unknown
  bool was_cut;

  char peeked[BYTE_SOURCE_PEEK];
  const char *ready; // bytes in hand, which are read before any more are pulled
  size_t ready_size;

  int file, spool; // or -1
  pid_t converter;
  z_stream *inflater;
  bool between_members;
  text_file *lines;
  char *buffer;
};

static long pull_nothing(byte_source *self, char *buffer, size_t size, failure *why) {
  (void)self, (void)buffer, (void)size, (void)why;
  return 0;
}

static byte_source *new_source(const char *name, byte_source *below) {
  byte_source *self = allocate(sizeof *self);
  self->pull = pull_nothing;
  self->name = below ? below->name : name;
  self->below = below;
  self->file = self->spool = -1;
  return self;
}

static long pull_file(byte_source *self, char *buffer, size_t size, failure *why) {
  ssize_t count = 0;
  do {
    count = read(self->file, buffer, size);
  } while (count < 0 && errno == EINTR);
  if (count < 0) {
    fail(why, "%s: cannot read: %s", self->name, strerror(errno));
  }
  return count;
}

byte_source *byte_source_open(const char *path, const char *name, failure *why) {
  int file = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                                    : open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) {
    fail(why, "%s: cannot open: %s", name, strerror(errno));
    return NULL;
  }
  byte_source *self = new_source(name, NULL);
  self->pull = pull_file;
  self->file = file;
  struct stat status;
  if (fstat(file, &status) == 0 && S_ISREG(status.st_mode)) {
    self->size = (uint64_t)status.st_size;
  } else {
    fcntl(file, F_SETPIPE_SZ, PIPE_SIZE); // only faster; it may fail
  }
  return self;
}

byte_source *byte_source_of_memory(const void *bytes, size_t size, const char *name) {
  byte_source *self = new_source(name, NULL);
  self->ready = bytes;
  self->ready_size = size;
  self->pulled = size;
  return self;
}

void byte_source_close(byte_source *self) {
  while (self) {
    if (self->converter) {
      process_stop(self->converter);
    }
    if (self->inflater) {
      inflateEnd(self->inflater);
    }
    if (self->lines) {
      text_close(self->lines);
    }
    if (self->file >= 0) {
      close(self->file);
    }
    if (self->spool >= 0) {
      close(self->spool);
    }
    byte_source *below = self->below;
    free(self->inflater);
    free(self->buffer);
    free(self);
    self = below;
  }
}

long byte_source_read(void *source, void *buffer, size_t size, failure *why) {
  byte_source *self = source;
  if (self->ready_size == 0) {
    long count = self->pull(self, buffer, size, why);
    self->pulled += count > 0 ? (uint64_t)count : 0;
    if (count != 0 || self->ready_size == 0) {
      return count;
    }
  }
  size = size < self->ready_size ? size : self->ready_size;
  memcpy(buffer, self->ready, size);
  self->ready += size;
  self->ready_size -= size;
  return (long)size;
}

const char *byte_source_peek(byte_source *self, size_t *size, failure *why) {
  if (self->ready_size == 0) {
    size_t filled = 0;
    for (long count = 1; count > 0 && filled < BYTE_SOURCE_PEEK; filled += (size_t)count) {
      count = byte_source_read(self, self->peeked + filled, BYTE_SOURCE_PEEK - filled, why);
      if (count < 0) {
        return NULL;
      }
    }
    self->ready = self->peeked;
    self->ready_size = filled;
  }
  *size = self->ready_size < BYTE_SOURCE_PEEK ? self->ready_size : BYTE_SOURCE_PEEK;
  return self->ready;
}

double byte_source_progress(const byte_source *self) {
  while (self->below && self->file < 0) {
    self = self->below;
  }
  return self->size ? (double)self->pulled / (double)self->size : -1;
}

bool byte_source_was_cut(const byte_source *self) {
  return self && (self->was_cut || byte_source_was_cut(self->below));
}

static bool copy_to_spool(byte_source *self, failure *why) {
  char chunk[CHUNK];
  for (long count; (count = byte_source_read(self, chunk, sizeof chunk, why)) != 0;) {
    if (count < 0) {
      return false;
    }
    errno = ENOSPC;
    if (write(self->spool, chunk, (size_t)count) != count) {
      return fail(why, "%s: cannot write a temporary copy: %s", self->name, strerror(errno));
    }
  }
  return true;
}

int byte_source_as_file(byte_source *self, failure *why) {
  if (self->size) {
    return self->file;
  }
  const char *folder = getenv("TMPDIR");
  char *path = format_text("%s/lcdverify-XXXXXX", folder && *folder ? folder : "/tmp");
  self->spool = mkostemp(path, O_CLOEXEC);
  bool copied = self->spool >= 0 && unlink(path) == 0
                    ? copy_to_spool(self, why)
                    : fail(why, "%s: cannot make %s: %s", self->name, path, strerror(errno));
  free(path);
  return copied ? self->spool : -1;
}

// ---- gzip ---------------------------------------------------------------------------------------

static bool is_within_unpacked_limit(const byte_source *self, failure *why) {
  bool is_bomb = self->pulled > TRACE_GZIP_ALLOWANCE &&
                 self->pulled / TRACE_MAX_GZIP_RATIO > self->below->pulled;
  return (!is_bomb && self->pulled <= TRACE_MAX_UNPACKED) ||
         fail(why,
              "%s: it unpacks past the limit of %d times its size, or %d GiB; if that is meant, "
              "pipe it from zcat",
              self->name, TRACE_MAX_GZIP_RATIO, (int)(TRACE_MAX_UNPACKED >> 30));
}

static long pull_gzip(byte_source *self, char *buffer, size_t size, failure *why) {
  z_stream *stream = self->inflater;
  stream->next_out = (Bytef *)buffer;
  stream->avail_out = (uInt)size;
  while (stream->avail_out == size) {
    if (stream->avail_in == 0) {
      long count = byte_source_read(self->below, self->buffer, CHUNK, why);
      if (count < 0) {
        return -1;
      }
      stream->next_in = (Bytef *)self->buffer;
      stream->avail_in = (uInt)count;
    }
    bool is_padding = stream->avail_in == 0 || *stream->next_in == 0;
    if (self->between_members && is_padding) {
      return 0;
    }
    int status = inflate(stream, Z_NO_FLUSH);
    self->between_members = status == Z_STREAM_END;
    if (status == Z_STREAM_END) {
      inflateReset(stream);
    } else if (status == Z_BUF_ERROR) {
      self->was_cut = true;
      return 0;
    } else if (status != Z_OK) {
      fail(why, "%s: the gzip data is damaged near byte %llu: %s", self->name,
           (unsigned long long)(self->below->pulled - self->below->ready_size - stream->avail_in),
           stream->msg ? stream->msg : zError(status));
      return -1;
    }
  }
  return is_within_unpacked_limit(self, why) ? (long)(size - stream->avail_out) : -1;
}

byte_source *byte_source_gunzip(byte_source *packed) {
  enum { GZIP_WRAPPER = 16 };
  byte_source *self = new_source(NULL, packed);
  self->pull = pull_gzip;
  self->buffer = allocate(CHUNK);
  self->inflater = allocate(sizeof *self->inflater);
  inflateInit2(self->inflater, MAX_WBITS + GZIP_WRAPPER); // a failure shows at the first inflate
  return self;
}

// ---- UTF-16 -------------------------------------------------------------------------------------

// Leaves the line in hand, for byte_source_read to pass on.
static long pull_line(byte_source *self, char *buffer, size_t size, failure *why) {
  (void)buffer, (void)size;
  char *line = NULL;
  if (!text_read_line(self->lines, &line, why)) {
    return -1;
  }
  if (line) {
    size_t length = strlen(line);
    line[length] = '\n';
    self->ready = line;
    self->ready_size = length + text_line_was_ended(self->lines);
  }
  return 0;
}

byte_source *byte_source_to_utf8(byte_source *text) {
  byte_source *self = new_source(NULL, text);
  self->pull = pull_line;
  self->lines = text_open_source(byte_source_read, text, text->name);
  return self;
}

// ---- FST ----------------------------------------------------------------------------------------

static bool start_converter(byte_source *self, failure *why) {
  int fst = byte_source_as_file(self->below, why);
  int ends[2];
  if (fst < 0) {
    return false;
  }
  if (!fst_is_whole(fst)) {
    return fail(why,
                "%s: this FST file is damaged, or truncated, as when a simulation is stopped "
                "before it closes its dump",
                self->name);
  }
  if (pipe2(ends, O_CLOEXEC) != 0) {
    return fail(why, "%s: cannot make a pipe: %s", self->name, strerror(errno));
  }
  fcntl(ends[0], F_SETPIPE_SZ, PIPE_SIZE);
  self->file = ends[0];
  // Only with its extensions does fst2vcd pass comments on.
  const char *const argv[] = {"fst2vcd", "--extensions", "/dev/stdin", NULL};
  int quiet = open("/dev/null", O_WRONLY | O_CLOEXEC);
  process_setup setup = {.input = fst, .output = ends[1], .errors = quiet < 0 ? 0 : quiet};
  pid_t child = 0;
  bool started = process_start(argv, &setup, &child, why);
  self->converter = started ? child : 0;
  close(ends[1]);
  if (quiet >= 0) {
    close(quiet);
  }
  return started || fail_prefix(why, "%s: to read FST, ", self->name);
}

static long pull_fst(byte_source *self, char *buffer, size_t size, failure *why) {
  if (self->file < 0 && !start_converter(self, why)) {
    return -1;
  }
  long count = pull_file(self, buffer, size, why);
  if (count == 0 && self->converter) {
    int status = process_wait(self->converter);
    self->converter = 0;
    if (status != 0) {
      fail(why, "%s: fst2vcd cannot read this FST file (status %d): it is damaged", self->name,
           status);
      return -1;
    }
  }
  return count;
}

byte_source *byte_source_fst_to_vcd(byte_source *fst) {
  byte_source *self = new_source(NULL, fst);
  self->pull = pull_fst;
  return self;
}
