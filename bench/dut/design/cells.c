// Yosys installs simulation models of vendor cells as share/yosys/FAMILY/cells_sim.v.
#include <stdlib.h>
#include <string.h>

#include "bench/dut/design/stand_ins.h"
#include "bench/dut/design/verilog_text.h"
#include "bench/dut/files.h"

static const char *yosys_share(void) {
  const char *search = getenv("PATH");
  char *rest = NULL;
  for (char *folder = strtok_r(TEXT("%s", search != NULL ? search : ""), ":", &rest);
       folder != NULL; folder = strtok_r(NULL, ":", &rest)) {
    char *tool = realpath(path_in(folder, "yosys"), NULL);
    if (tool != NULL) {
      return TEXT("%s/share/yosys", folder_of(folder_of(lasting(tool))));
    }
  }
  return NULL;
}

static const char *models_of(const char *share, const char *family) {
  return TEXT("%s/%s/cells_sim.v", share, family);
}

// Families share names such as LUT4 and IBUF, so the common ones come first.
static text_list families(const char *share) {
  text_list names = {0};
  LIST_ADD(&names, "ice40", "xilinx", "ecp5", "gowin");
  text_list folders = files_in(share, "");
  for (size_t i = 0; i < folders.count; i++) {
    if (is_file(models_of(share, basename(folders.items[i])))) {
      list_add_once(&names, basename(folders.items[i]));
    }
  }
  return names;
}

const char *cell_family_of(const char *module) {
  const char *share = yosys_share();
  text_list names = share != NULL ? families(share) : (text_list){0};
  for (size_t i = 0; i < names.count; i++) {
    text_list files = files_in(path_in(share, names.items[i]), ".vh"); // cells_sim.v includes them
    list_add(&files, models_of(share, names.items[i]));
    for (size_t j = 0; j < files.count; j++) {
      const char *text = file_contents(files.items[j], NULL);
      if (text != NULL && defines_module(text, module)) {
        return names.items[i];
      }
    }
  }
  return NULL;
}

static const char *replaced(const char *text, const char *old, const char *new) {
  text_list pieces = {0};
  for (const char *found; (found = strstr(text, old)) != NULL; text = found + strlen(old)) {
    list_add(&pieces, TEXT("%.*s", (int)(found - text), text));
  }
  list_add(&pieces, text);
  return list_joined(pieces, new);
}

// The models tell an open input by comparing it with Z, which Verilator refuses. There it reads 0,
// so the one such input that must be high, the pad's clock enable, gets a pull-up.
static bool add_models(design *source, const char *path, failure *why) {
  const char *text = file_contents(path, NULL);
  if (text == NULL) {
    return fail(why, "cannot read %s", path);
  }
  text = replaced(text, "=== 1'bz", "=== `LCDVERIFY_OPEN");
  text = replaced(text, "input  CLOCK_ENABLE", "input tri1 CLOCK_ENABLE");
  text = TEXT("`define NO_ICE40_DEFAULT_ASSIGNMENTS\n"
              "`ifdef VERILATOR\n`define LCDVERIFY_OPEN 1'bx\n"
              "`else\n`define LCDVERIFY_OPEN 1'bz\n`endif\n"
              "`line 1 \"%s\" 0\n%s",
              path, text);
  list_add(&source->folders, folder_of(path));
  const char *copy = TEXT("%s/%s_cells.v", source->scratch, basename(folder_of(path)));
  if (!write_contents(copy, text, why) ||
      !hide_modules(&copy, source->replaced_modules, source->scratch, why)) {
    return false;
  }
  list_add(&source->library_files, copy);
  return true;
}

bool add_cells(design *source, const char *family, failure *why) {
  const char *share = yosys_share();
  if (share == NULL) {
    return fail(why, "--cells needs Yosys, which is not installed (Debian package yosys)");
  }
  text_list names = families(share);
  for (size_t i = 0; i < names.count; i++) {
    const char *path = models_of(share, names.items[i]);
    if (lcdv_same_name(family, names.items[i]) && is_file(path)) {
      return add_models(source, path, why);
    }
  }
  return fail(why, "--cells: Yosys has no models of '%.60s'; it has %s", family,
              list_joined(names, ", "));
}
