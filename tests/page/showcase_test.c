// Every page-addressed part has a showcase that follows its datasheet without a warning.
#include <criterion/criterion.h>
#include <glob.h>

#include "tests/page/chip.h"
#include "tests/support/cli.h"
#include "tests/support/files.h"

static void assert_clean(const char *file, const char *bus) {
  outcome result = LCDVERIFY("run", file, "--bus", bus, "--sim", "model", "--strict");
  ASSERT_STATUS(result, 0);
}

Test(page_showcase, every_part_passes_on_each_of_its_buses) {
  const lcdv_part *part;
  for (size_t i = 0; (part = page_part_at(i)) != NULL; i++) {
    for (lcdv_bus bus = 0; bus < LCDV_BUS_COUNT; bus++) {
      if ((part->buses & 1U << bus) != 0) {
        assert_clean(text_of("stimulus/showcase/%s.stim", part->id), lcdv_bus_name(bus));
      }
    }
  }
}

Test(page_showcase, the_modules_join_their_pictures) {
  glob_t files;
  cr_assert_eq(glob("stimulus/showcase/modules/s1d15[236]0*.stim", 0, NULL, &files), 0);
  for (size_t i = 0; i < files.gl_pathc; i++) {
    assert_clean(files.gl_pathv[i], "8080");
    assert_clean(files.gl_pathv[i], "6800");
  }
  globfree(&files);
}
