#include <criterion/criterion.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#include "tests/support/cli.h"
#include "tests/support/files.h"
#include "vcd/io/output_file.h"

static failure why;

Test(output_file, the_old_file_stays_until_the_new_one_is_whole) {
  const char *path = scratch_file("out", "old");
  output_file file;
  cr_assert(output_open(&file, path, &why));
  const char *draft = text_of("%s", file.draft);
  fputs("half", file.stream);
  fflush(file.stream);
  output_discard(&file);
  cr_assert_str_eq(read_file(path, NULL), "old");
  cr_assert_not(file_exists(draft));

  cr_assert(output_open(&file, path, &why));
  fputs("new", file.stream);
  cr_assert(output_commit(&file, &why));
  cr_assert_str_eq(read_file(path, NULL), "new");
}

Test(output_file, a_link_is_written_through) {
  const char *target = scratch_file("target", "old");
  cr_assert_eq(symlink(target, scratch_path("link")), 0);
  output_file file;
  cr_assert(output_open(&file, scratch_path("link"), &why));
  fputs("new", file.stream);
  cr_assert(output_commit(&file, &why));
  cr_assert_str_eq(read_file(target, NULL), "new");
}

Test(output_file, running_out_of_room_is_an_error_and_keeps_the_old_file) {
  const char *path = scratch_file("out", "old");
  output_file file;
  cr_assert(output_open(&file, path, &why));
  struct rlimit before;
  getrlimit(RLIMIT_FSIZE, &before);
  signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, before.rlim_max});
  fprintf(file.stream, "%100000d", 1);
  bool committed = output_commit(&file, &why);
  setrlimit(RLIMIT_FSIZE, &before);
  cr_assert_not(committed);
  ASSERT_CONTAINS(why.message, "File too large");
  cr_assert_str_eq(read_file(path, NULL), "old");
}

Test(output_file, a_missing_folder_fails_at_opening) {
  output_file file;
  cr_assert_not(output_open(&file, scratch_path("none/out"), &why));
  ASSERT_CONTAINS(why.message, "none/out: No such file");
}
