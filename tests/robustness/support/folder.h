// What a command leaves in the test's scratch folder.
#ifndef TESTS_ROBUSTNESS_SUPPORT_FOLDER_H
#define TESTS_ROBUSTNESS_SUPPORT_FOLDER_H

#include "c_model/base.h"

// The files that were begun and neither finished nor removed.
size_t count_drafts(void);

// An output that an earlier run left, and whether it is still as it was.
const char *earlier_output(const char *name);
bool is_untouched(const char *path);

#endif
