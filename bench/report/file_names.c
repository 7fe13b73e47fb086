#include "bench/report/file_names.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char *extension_of(const char *path) {
  const char *dot = strrchr(basename(path), '.');
  return dot != NULL ? dot : path + strlen(path);
}

char *path_with_ending(const char *path, const char *ending) {
  return format_text("%.*s%s", (int)(extension_of(path) - path), path, ending);
}

char *path_stem(const char *path) {
  return path_with_ending(basename(path), "");
}

static bool same_node(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  return strcmp(a, b) == 0 || (stat(a, &first) == 0 && stat(b, &second) == 0 &&
                               first.st_dev == second.st_dev && first.st_ino == second.st_ino);
}

// A file that is yet to be written is known by its folder and its name.
static bool same_file(const char *a, const char *b) {
  char *first_folder = format_text("%.*s.", (int)(basename(a) - a), a);
  char *second_folder = format_text("%.*s.", (int)(basename(b) - b), b);
  bool same = same_node(a, b) ||
              (strcmp(basename(a), basename(b)) == 0 && same_node(first_folder, second_folder));
  free(first_folder);
  free(second_folder);
  return same;
}

static bool is_device(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

static const used_name *find(const file_names *self, const char *path, bool outputs_only) {
  for (size_t i = 0; i < self->count; i++) {
    if ((self->used[i].option != NULL || !outputs_only) && same_file(self->used[i].path, path)) {
      return &self->used[i];
    }
  }
  return NULL;
}

static void add(file_names *self, const char *path, const char *option) {
  self->used = reallocate(self->used, (self->count + 1) * sizeof *self->used);
  self->used[self->count++] = (used_name){copy_text(path), option};
}

static bool would_replace_input(const char *option, const char *path, failure *why) {
  return fail(why, "%s would replace %s, which is an input; give it another name", option, path);
}

bool file_names_add_input(file_names *self, const char *path, failure *why) {
  path = strcmp(path, "-") == 0 ? "/dev/stdin" : path; // the shell may have opened a file there
  const used_name *output = find(self, path, true);
  if (output != NULL) {
    return would_replace_input(output->option, path, why);
  }
  add(self, path, NULL);
  return true;
}

char *file_names_claim(file_names *self, const char *option, const char *path, const char *tag,
                       failure *why) {
  if (is_device(path)) {
    return copy_text(path);
  }
  const char *extension = extension_of(path);
  char *start = format_text("%.*s%s%s", (int)(extension - path), path, tag != NULL ? "-" : "",
                            tag != NULL ? tag : "");
  char *name = format_text("%s%s", start, extension);
  const used_name *user = find(self, name, false);
  for (int number = 2; user != NULL && user->option != NULL && strcmp(user->option, option) == 0;
       number++) {
    free(name);
    name = format_text("%s-%d%s", start, number, extension);
    user = find(self, name, false);
  }
  free(start);
  if (user == NULL) {
    add(self, name, option);
    return name;
  }
  if (user->option == NULL) {
    would_replace_input(option, name, why);
  } else {
    fail(why, "%s and %s would both write %s", user->option, option, name);
  }
  free(name);
  return NULL;
}

void file_names_release(file_names *self) {
  for (size_t i = 0; i < self->count; i++) {
    free(self->used[i].path);
  }
  free(self->used);
  *self = (file_names){0};
}
