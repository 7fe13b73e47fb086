#include "vcd/io/output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "vcd/io/cleanup.h"

static bool cannot_write(failure *why, const char *path, int error) {
  return fail(why, "cannot write %s: %s", path, strerror(error));
}

static int folder_length(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash != NULL ? (int)(slash + 1 - path) : 0;
}

// The draft lies beside the file, so that renaming it is one step.
static int create_draft(output_file *file, mode_t mode) {
  static unsigned serial;
  // No signal may arrive between making the draft and remembering it.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, &before);
  int descriptor;
  do {
    free(file->draft);
    file->draft = format_text("%.*s.lcdverify-%d-%u", folder_length(file->path), file->path,
                              (int)getpid(), serial++);
    descriptor = open(file->draft, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  } while (descriptor < 0 && errno == EEXIST);
  if (descriptor >= 0) {
    cleanup_remember_file(file->draft);
  }
  sigprocmask(SIG_SETMASK, &before, NULL);
  return descriptor;
}

// Follows links, also to a file that does not exist yet. The caller has ruled out a loop.
static char *link_target(const char *path) {
  char *present = copy_text(path);
  char next[PATH_MAX];
  for (ssize_t length; (length = readlink(present, next, sizeof next)) > 0;) {
    char *link = present;
    present =
        format_text("%.*s%.*s", next[0] == '/' ? 0 : folder_length(link), link, (int)length, next);
    free(link);
  }
  return present;
}

// Replacing the file behind /dev/stdout would lose the report, and whatever the shell appends to.
static int standard_stream_of(const struct stat *file) {
  for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
    struct stat status;
    if (fstat(stream, &status) == 0 && status.st_dev == file->st_dev &&
        status.st_ino == file->st_ino) {
      return stream;
    }
  }
  return -1;
}

static void release(output_file *file) {
  if (file->draft != NULL) {
    cleanup_forget_file(file->draft);
  }
  free(file->draft);
  free(file->path);
  *file = (output_file){0};
}

bool output_open(output_file *file, const char *path, failure *why) {
  *file = (output_file){0};
  struct stat old;
  bool exists = stat(path, &old) == 0;
  if (!exists && (errno != ENOENT || *path == '\0')) {
    return cannot_write(why, path, errno);
  }
  if (exists && access(path, W_OK) != 0) {
    return cannot_write(why, path, errno);
  }
  int descriptor;
  int stream = exists ? standard_stream_of(&old) : -1;
  if (stream >= 0 || (exists && !S_ISREG(old.st_mode))) {
    file->path = copy_text(path);
    descriptor = stream >= 0 ? fcntl(stream, F_DUPFD_CLOEXEC, 0) : open(path, O_WRONLY | O_CLOEXEC);
  } else {
    file->path = link_target(path);
    descriptor = create_draft(file, exists ? old.st_mode & 0777 : 0666);
    if (exists && descriptor >= 0) {
      fchmod(descriptor, old.st_mode & 0777); // which the umask may have narrowed
    }
  }
  file->stream = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
  if (file->stream == NULL) {
    cannot_write(why, path, errno);
    release(file);
    return false;
  }
  return true;
}

bool output_commit(output_file *file, failure *why) {
  int error = fflush(file->stream) != 0 ? errno : ferror(file->stream) ? EIO : 0;
  if (error == EIO && write(fileno(file->stream), "", 1) < 0) {
    error = errno; // stdio forgot why the earlier write failed; one more tells
  }
  if (fclose(file->stream) != 0 && error == 0) {
    error = errno;
  }
  if (error == 0 && file->draft != NULL && rename(file->draft, file->path) != 0) {
    error = errno;
  }
  if (error != 0) {
    cannot_write(why, file->path, error);
    if (file->draft != NULL) {
      unlink(file->draft);
    }
  }
  release(file);
  return error == 0;
}

void output_discard(output_file *file) {
  if (file->stream != NULL) {
    fclose(file->stream);
  }
  if (file->draft != NULL) {
    unlink(file->draft);
  }
  release(file);
}

bool has_extension(const char *path, const char *extension) {
  size_t length = strlen(path);
  size_t tail = strlen(extension);
  return length >= tail && lcdv_same_name(path + length - tail, extension);
}
