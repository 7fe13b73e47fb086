#include "bench/dut/sim/cache.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "bench/dut/files.h"
#include "vcd/io/cleanup.h"

#define ENTRY_PREFIX "lcdverify-entry-"
#define SCRATCH_PREFIX "lcdverify-run-"

enum { ENTRY_LIFE_S = 30 * 24 * 3600, SCRATCH_GRACE_S = 60 };

static struct {
  const char *entries; // the cache, or the scratch folder if there is none
  const char *scratch;
  int scratch_lock; // held while the run lives
  struct timespec opened;
} cache;

static const char *variable(const char *name) {
  const char *value = getenv(name);
  return value != NULL && value[0] != '\0' ? value : NULL;
}

static const char *usual_folder(void) {
  const char *own = variable("LCDVERIFY_CACHE");
  const char *shared = variable("XDG_CACHE_HOME");
  const char *home = variable("HOME");
  return own != NULL      ? own
         : shared != NULL ? TEXT("%s/lcdverify", shared)
         : home != NULL   ? TEXT("%s/.cache/lcdverify", home)
                          : NULL;
}

static const char *make_scratch(const char *folder) {
  char *path = TEXT("%s/", folder);
  for (char *slash = path; (slash = strchr(slash + 1, '/')) != NULL;) {
    *slash = '\0';
    mkdir(path, 0700);
    *slash = '/';
  }
  char *real = realpath(folder, NULL);
  return real != NULL ? mkdtemp(TEXT("%s/" SCRATCH_PREFIX "XXXXXX", (char *)lasting(real))) : NULL;
}

const char *cache_open(failure *why) {
  const char *folder = usual_folder();
  cache.scratch = folder != NULL ? make_scratch(folder) : NULL;
  if (cache.scratch != NULL) {
    cache.entries = folder_of(cache.scratch);
  } else {
    folder = variable("TMPDIR") != NULL ? variable("TMPDIR") : "/tmp";
    cache.entries = cache.scratch = make_scratch(folder);
  }
  if (cache.scratch == NULL) {
    fail(why, "cannot make a folder in %s: %s", folder, strerror(errno));
    return NULL;
  }
  cleanup_remember_folder(cache.scratch);
  cache.scratch_lock = open(cache.scratch, O_RDONLY | O_CLOEXEC);
  flock(cache.scratch_lock, LOCK_EX);
  clock_gettime(CLOCK_REALTIME_COARSE, &cache.opened); // the clock that stamps files
  return cache.scratch;
}

static int remove_one(const char *path, const struct stat *status, int kind, struct FTW *walk) {
  (void)status;
  (void)kind;
  (void)walk;
  remove(path);
  return 0;
}

static void remove_tree(const char *path) {
  nftw(path, remove_one, 16, FTW_DEPTH | FTW_PHYS);
}

// Only names of our own making go, since the user may have pointed the cache at any folder.
static void prune(const char *path) {
  struct stat status;
  time_t age = lstat(path, &status) == 0 ? cache.opened.tv_sec - status.st_mtime : 0;
  if (starts_with(basename(path), ENTRY_PREFIX) && age > ENTRY_LIFE_S) {
    unlink(path);
  }
  if (starts_with(basename(path), SCRATCH_PREFIX) && age > SCRATCH_GRACE_S) {
    int folder = open(path, O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
      if (flock(folder, LOCK_EX | LOCK_NB) == 0) {
        remove_tree(path);
      }
      close(folder);
    }
  }
}

void cache_close(void) {
  if (cache.scratch != NULL) {
    remove_tree(cache.scratch);
    cleanup_remember_folder(NULL);
    close(cache.scratch_lock);
    text_list paths = files_in(cache.entries, "");
    for (size_t i = 0; i < paths.count; i++) {
      prune(paths.items[i]);
    }
    cache.scratch = NULL;
  }
}

// FNV-1a of 128 bits, whose prime is 2^88 + 0x13B.
static void add_bytes(cache_key *key, const void *bytes, size_t size) {
  for (size_t i = 0; i < size; i++) {
    key->digest ^= ((const uint8_t *)bytes)[i];
    key->digest = (key->digest << 88) + key->digest * 0x13B;
  }
}

cache_key cache_key_new(const char *kind) {
  cache_key key = {UINT64_C(0x6C62272E07BB0142)};
  key.digest = key.digest << 64 | UINT64_C(0x62B821756295C58D);
  cache_key_add(&key, LCDVERIFY_VERSION);
  cache_key_add(&key, kind);
  return key;
}

void cache_key_add(cache_key *key, const char *text) {
  add_bytes(key, text, strlen(text) + 1);
}

void cache_key_add_file(cache_key *key, const char *path) {
  size_t size = SIZE_MAX;
  const char *contents = file_contents(path, &size);
  add_bytes(key, &size, sizeof size);
  add_bytes(key, contents, contents != NULL ? size : 0);
}

void cache_key_add_arguments(cache_key *key, text_list arguments) {
  for (size_t i = 0; i < arguments.count; i++) {
    const char *argument = arguments.items[i];
    if (starts_with(argument, cache.scratch)) {
      cache_key_add_file(key, argument);
      argument += strlen(cache.scratch);
    }
    cache_key_add(key, argument);
  }
}

static const char *entry_path(cache_key key) {
  return TEXT("%s/" ENTRY_PREFIX "%016llx%016llx", cache.entries,
              (unsigned long long)(key.digest >> 64), (unsigned long long)key.digest);
}

const char *cache_find(cache_key key) {
  const char *path = entry_path(key);
  utimensat(AT_FDCWD, path, NULL, 0); // so that it does not look unused
  return is_file(path) ? path : NULL;
}

const char *cache_store(cache_key key, const char *file) {
  int descriptor = open(file, O_RDONLY | O_CLOEXEC);
  bool is_on_disk = descriptor >= 0 && fsync(descriptor) == 0;
  if (descriptor >= 0) {
    close(descriptor);
  }
  const char *path = entry_path(key);
  return is_on_disk && rename(file, path) == 0 ? path : file;
}

// Under `key` lies the list of inputs, and under the key with their contents added, the result.
static cache_key key_with_inputs(cache_key key, text_list inputs) {
  cache_key_add(&key, "inputs");
  for (size_t i = 0; i < inputs.count; i++) {
    cache_key_add(&key, inputs.items[i]);
    cache_key_add_file(&key, inputs.items[i]);
  }
  return key;
}

const char *cache_find_checked(cache_key key) {
  const char *path = cache_find(key);
  char *list = path != NULL ? file_contents(path, NULL) : NULL;
  return list != NULL ? cache_find(key_with_inputs(key, lines_of(list))) : NULL;
}

static bool changed_during_run(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && (status.st_ctim.tv_sec != cache.opened.tv_sec
                                          ? status.st_ctim.tv_sec > cache.opened.tv_sec
                                          : status.st_ctim.tv_nsec > cache.opened.tv_nsec);
}

const char *cache_store_checked(cache_key key, text_list inputs, const char *file) {
  cache_key full_key = key_with_inputs(key, inputs);
  for (size_t i = 0; i < inputs.count; i++) {
    if (changed_during_run(inputs.items[i])) {
      return file; // the compiler may have read other contents than those of the key
    }
  }
  const char *list = path_in(cache.scratch, "inputs");
  failure ignored;
  if (write_contents(list, list_joined(inputs, "\n"), &ignored)) {
    cache_store(key, list);
  }
  return cache_store(full_key, file);
}

int cache_lock(void) {
  int lock = open(path_in(cache.entries, "lcdverify-lock"), O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (lock >= 0) {
    flock(lock, LOCK_EX);
  }
  return lock;
}
