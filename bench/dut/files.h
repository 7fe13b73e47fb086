// Paths and whole files. Results last until the program ends.
#ifndef BENCH_DUT_FILES_H
#define BENCH_DUT_FILES_H

#include "bench/dut/texts.h"

const char *folder_of(const char *path); // "." for a bare name
// `path` as seen from `folder`; unchanged if it is absolute.
const char *path_in(const char *folder, const char *path);
bool is_file(const char *path);
bool is_folder(const char *path);
// The files of a folder whose names end in `extension`, sorted.
text_list files_in(const char *folder, const char *extension);

// NULL if the file cannot be read. `size` may be NULL.
char *file_contents(const char *path, size_t *size);
bool write_contents(const char *path, const char *text, failure *why);
// The lines of a text, which is cut up in place.
text_list lines_of(char *text);

#endif
