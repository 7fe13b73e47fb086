#include "bench/cli/dispatch.h"

int main(int argc, char **argv) {
  return cli_dispatch((cli_list){(const char *const *)argv + 1, (size_t)argc - 1});
}
