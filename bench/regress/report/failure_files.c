// Failures as stimulus files that `lcdverify run` replays.
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "bench/regress/report/views.h"
#include "vcd/io/output_file.h"

static bool is_plain(const char *text, const char *signs) {
  while (isalnum((unsigned char)*text) || (*text != '\0' && strchr(signs, *text) != NULL)) {
    text++;
  }
  return *text == '\0';
}

static void put_shell_word(FILE *out, const char *word) {
  bool needs_quotes = !is_plain(word, "/._-+");
  fputs(needs_quotes ? "'" : "", out);
  for (; *word != '\0'; word++) {
    fprintf(out, *word == '\'' ? "'\\%c'" : "%c", *word);
  }
  fputs(needs_quotes ? "'" : "", out);
}

static char *path_of(const cJSON *one, const char *folder) {
  const cJSON *error = member(one, "failure");
  char run[40] = "limits";
  if (member(error, "seed") != NULL) {
    snprintf(run, sizeof run, "seed%.0f", number_at(error, "seed"));
  }
  char *path = format_text("%s/%s-%s-%gV-%s.stim", folder, text_at(one, "controller"),
                           text_at(one, "bus"), number_at(one, "vdd"), run);
  for (char *slash = path + strlen(folder) + 1; (slash = strchr(slash, '/')) != NULL;) {
    *slash = '_';
  }
  return path;
}

static char *replay_of(const char *path, const char *options) {
  text_buffer buffer;
  FILE *out = text_buffer_open(&buffer);
  put_shell_word(out, program_invocation_name);
  fputs(path[0] == '-' ? " run ./" : " run ", out);
  put_shell_word(out, path);
  fprintf(out, " %s", is_plain(options, " -=_") ? options : "");
  return text_buffer_take(&buffer);
}

static bool make_folders(const char *folder, failure *why) {
  char *path = format_text("%s/", folder);
  bool ok = true;
  for (char *slash = path + 1; ok && (slash = strchr(slash, '/')) != NULL; *slash++ = '/') {
    *slash = '\0';
    ok = mkdir(path, 0777) == 0 || errno == EEXIST ||
         fail(why, "cannot make the folder %s: %s", path, strerror(errno));
  }
  free(path);
  return ok;
}

static bool save_failure(const cJSON *one, const char *folder, failure *why) {
  cJSON *error = member(one, "failure");
  char *path = path_of(one, folder);
  char *replay = replay_of(path, text_at(error, "options"));
  output_file file = {0};
  bool ok = make_folders(folder, why) && output_open(&file, path, why);
  if (ok) {
    put_format(file.stream, AS_LINE, "# %s", failure_phrase(one).text);
    fputs("\n# ", file.stream);
    put_text(file.stream, AS_LINE, replay);
    fprintf(file.stream, "\n%s", text_at(error, "stimulus"));
    ok = output_commit(&file, why);
  }
  if (ok) {
    set_text(error, "file", path);
    set_text(error, "replay", replay);
  }
  free(path);
  free(replay);
  return ok;
}

bool save_failures(cJSON *report, const char *folder, failure *why) {
  const cJSON *one;
  cJSON_ArrayForEach(one, member(report, "cases")) {
    if (cJSON_IsObject(member(one, "failure")) && !save_failure(one, folder, why)) {
      return false;
    }
  }
  return true;
}
