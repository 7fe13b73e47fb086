// Build results, named by a digest of everything that went into them. An entry appears by a rename
// and never changes, so runs may overlap or be killed at any point.
#ifndef BENCH_DUT_SIM_CACHE_H
#define BENCH_DUT_SIM_CACHE_H

#include "bench/dut/texts.h"

// Makes a scratch folder inside the cache, which is $LCDVERIFY_CACHE, $XDG_CACHE_HOME/lcdverify or
// ~/.cache/lcdverify. Where that cannot be written, results last for this run only.
const char *cache_open(failure *why);
// Removes the scratch folder, those of killed runs, and entries that have long been unused.
void cache_close(void);

typedef struct {
  __extension__ unsigned __int128 digest;
} cache_key;

cache_key cache_key_new(const char *kind);
void cache_key_add(cache_key *key, const char *text);
void cache_key_add_file(cache_key *key, const char *path); // its contents, or that it is absent
// A path inside the scratch folder counts by its contents, as the folder's name always differs.
void cache_key_add_arguments(cache_key *key, text_list arguments);

// The entry's path, or NULL.
const char *cache_find(cache_key key);
// Moves a file of the scratch folder into the cache, and returns where it now is.
const char *cache_store(cache_key key, const char *file);

// For a result that also depends on files which only its build reveals, such as included ones.
const char *cache_find_checked(cache_key key);
const char *cache_store_checked(cache_key key, text_list inputs, const char *file);

// Keeps other runs waiting, so that they do not all build the same thing. Returns a descriptor to
// close, or -1.
int cache_lock(void);

#endif
