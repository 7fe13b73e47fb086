// Bytes from a file, a pipe or memory, through any layers that unpack or convert them.
#ifndef VCD_READ_BYTE_SOURCE_H
#define VCD_READ_BYTE_SOURCE_H

#include "vcd/io/failure.h"

enum { BYTE_SOURCE_PEEK = 8192 };

typedef struct byte_source byte_source;

byte_source *byte_source_open(const char *path, const char *name, failure *why); // "-": stdin
byte_source *byte_source_of_memory(const void *bytes, size_t size, const char *name);
void byte_source_close(byte_source *self); // takes NULL

// Each layer takes over the source beneath it.
byte_source *byte_source_gunzip(byte_source *packed);
byte_source *byte_source_to_utf8(byte_source *text);
byte_source *byte_source_fst_to_vcd(byte_source *fst); // fst2vcd starts at the first read

// Returns the count, which is 0 only at the end, or -1. This is a text_source.
long byte_source_read(void *source, void *buffer, size_t size, failure *why);
// The first BYTE_SOURCE_PEEK bytes, or all if there are fewer. They are still to be read.
const char *byte_source_peek(byte_source *self, size_t *size, failure *why);
// A file that holds all of an unread source, for formats that need to seek; -1 on failure. The
// source owns it.
int byte_source_as_file(byte_source *self, failure *why);

// How much of the file on disk has been read, from 0 to 1; negative where that is unknown.
double byte_source_progress(const byte_source *self);
// Whether a layer found its input cut short.
bool byte_source_was_cut(const byte_source *self);

#endif
