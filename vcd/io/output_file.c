#include "vcd/io/output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "vcd/io/cleanup.h"

static bool cannot_write(failure *why, const char *path, int error) {
  return fail(why, "cannot write %s: %s", path, strerror(error));
}

// The draft lies beside the file, so that renaming it is one step.
static int create_draft(output_file *file, mode_t mode) {
  static unsigned serial;
  const char *slash = strrchr(file->path, '/');
  int folder_length = slash != NULL ? (int)(slash + 1 - file->path) : 0;
  int descriptor;
  do {
    free(file->draft);
    file->draft =
        format_text("%.*s.lcdverify-%d-%u", folder_length, file->path, (int)getpid(), serial++);
    descriptor = open(file->draft, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  } while (descriptor < 0 && errno == EEXIST);
  return descriptor;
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
  if (exists && !S_ISREG(old.st_mode)) {
    file->path = copy_text(path);
    descriptor = open(path, O_WRONLY | O_CLOEXEC);
  } else {
    struct stat link;
    bool is_link = exists && lstat(path, &link) == 0 && S_ISLNK(link.st_mode);
    char *target = is_link ? realpath(path, NULL) : NULL;
    file->path = target != NULL ? target : copy_text(path);
    descriptor = create_draft(file, exists ? old.st_mode & 0777 : 0666);
  }
  file->stream = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
  if (file->stream == NULL) {
    cannot_write(why, path, errno);
    release(file);
    return false;
  }
  if (file->draft != NULL) {
    cleanup_remember_file(file->draft);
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
