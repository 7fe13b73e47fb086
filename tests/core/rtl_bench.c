#include "tests/core/rtl_bench.h"

#include <criterion/criterion.h>

#include "tests/support/files.h"

enum { MOST_ARGUMENTS = 48 };

outcome rtl_bench_run(const char *top, const rtl_board *board, const char *options,
                      const char *const macros[]) {
  const outcome header = LCDVERIFY("params", board->part, "--bus", board->bus, "--vdd", board->vdd,
                                   "--clock", board->clock);
  ASSERT_STATUS(header, 0);
  scratch_file("lcdv_params.vh", header.out);

  const char *program = scratch_path("bench.vvp");
  const char *argv[MOST_ARGUMENTS] = {"iverilog",
                                      "-g2012",
                                      text_of("-s%s", top),
                                      "-yrtl",
                                      "-ytests/core/benches",
                                      text_of("-I%s", scratch_path(".")),
                                      text_of("-o%s", program),
                                      text_of("-DPART=\"%s\"", board->part),
                                      text_of("-DBUS=\"%s\"", board->bus),
                                      text_of("-DVDD=%s", board->vdd),
                                      text_of("-DOPTIONS=\"%s\"", options)};
  size_t count = 0;
  while (argv[count] != NULL) {
    count++;
  }
  for (; *macros != NULL; macros++) {
    argv[count++] = text_of("-D%s", *macros);
  }
  char *flags = keep(strdup(LCDVERIFY("flags", "icarus", "--lines").out));
  for (char *flag = strtok(flags, "\n"); flag != NULL; flag = strtok(NULL, "\n")) {
    argv[count++] = flag;
  }
  argv[count] = text_of("tests/core/benches/%s.v", top);
  ASSERT_STATUS(run_program(argv), 0);
  return RUN("vvp", "-n", program);
}
