// Lines of a text file as people save them: UTF-8 or UTF-16, with or without a byte-order mark, and
// with any line ending. Lines come out as UTF-8, and memory does not grow with the file.
#ifndef VCD_IO_TEXT_FILE_H
#define VCD_IO_TEXT_FILE_H

#include <stdio.h>

#include "vcd/io/failure.h"

enum { TEXT_MAX_LINE = 1 << 20 };

typedef struct text_file text_file;

// Fills `buffer` and returns the count, 0 at the end, or -1 with `why` set.
typedef long text_source(void *context, void *buffer, size_t size, failure *why);

text_file *text_open(const char *path, failure *why);
// `name` is for messages. The caller keeps the stream or source open, and closes it afterwards.
text_file *text_open_stream(FILE *stream, const char *name);
text_file *text_open_source(text_source *source, void *context, const char *name);
void text_close(text_file *file);

// Sets `*line` to the next line without its ending, or to NULL at the end. The caller may change
// the line, which lasts until the next call. A failure names the file and the line.
bool text_read_line(text_file *file, char **line, failure *why);
uint64_t text_line_number(const text_file *file);
// False if the file stopped in the middle of the line just read.
bool text_line_was_ended(const text_file *file);

// Cuts white space from both ends, in place.
char *text_trim(char *text);
// Turns no-break spaces, as pasted from a PDF or a web page, into plain ones, in place.
char *text_plain_spaces(char *text);
// False for what an editor saved in a legacy code page.
bool text_is_utf8(const char *text);

#endif
