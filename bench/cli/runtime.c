#include "bench/cli/runtime.h"

#include <stdlib.h>
#include <string.h>

char *runtime_path(const char *name, failure *why) {
  static const char *const folders[] = {"runtime", "../lib/lcdverify", "../runtime"};
  char *command = realpath("/proc/self/exe", NULL);
  if (command == NULL) {
    fail(why, "cannot tell where lcdverify is installed: /proc is not mounted");
    return NULL;
  }
  *strrchr(command, '/') = '\0';
  char *path = NULL;
  for (size_t i = 0; i < LCDV_COUNT(folders) && path == NULL; i++) {
    char *candidate = format_text("%s/%s/%s", command, folders[i], name);
    path = realpath(candidate, NULL);
    free(candidate);
  }
  if (path == NULL) {
    fail(why, "the installation is incomplete: %s is in neither %s/%s nor %s/%s", name, command,
         folders[0], command, folders[1]);
  }
  free(command);
  return path;
}
