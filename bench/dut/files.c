#include "bench/dut/files.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "vcd/io/output_file.h"

const char *folder_of(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash == NULL ? "." : slash == path ? "/" : TEXT("%.*s", (int)(slash - path), path);
}

const char *path_in(const char *folder, const char *path) {
  return path[0] == '/' || strcmp(folder, ".") == 0 ? path : TEXT("%s/%s", folder, path);
}

bool is_file(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

text_list files_in(const char *folder, const char *extension) {
  text_list files = {0};
  struct dirent **entries = NULL;
  int count = scandir(folder, &entries, NULL, alphasort);
  for (int i = 0; i < count; i++) {
    const char *name = entries[i]->d_name;
    if (name[0] != '.' && (extension[0] == '\0' || has_extension(name, extension))) {
      list_add(&files, path_in(folder, TEXT("%s", name)));
    }
    free(entries[i]);
  }
  free(entries);
  return files;
}

char *file_contents(const char *path, size_t *size) {
  struct stat status;
  FILE *file = stat(path, &status) == 0 && S_ISREG(status.st_mode) ? fopen(path, "rbe") : NULL;
  if (file == NULL) {
    return NULL;
  }
  char *text = lasting(allocate((size_t)status.st_size + 1));
  size_t length = fread(text, 1, (size_t)status.st_size, file);
  fclose(file);
  if (size != NULL) {
    *size = length;
  }
  return text;
}

bool write_contents(const char *path, const char *text, failure *why) {
  output_file file;
  if (!output_open(&file, path, why)) {
    return false;
  }
  fputs(text, file.stream);
  return output_commit(&file, why);
}

text_list lines_of(char *text) {
  text_list lines = {0};
  char *rest = NULL;
  for (char *line = strtok_r(text, "\n", &rest); line != NULL; line = strtok_r(NULL, "\n", &rest)) {
    list_add(&lines, line);
  }
  return lines;
}
