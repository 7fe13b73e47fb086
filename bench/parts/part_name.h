// A built-in part by the name that a user typed.
#ifndef BENCH_PARTS_PART_NAME_H
#define BENCH_PARTS_PART_NAME_H

#include "c_model/model.h"
#include "vcd/io/failure.h"

// An unknown name fails with the nearest ones.
const lcdv_part *built_in_part(const char *name, failure *why);

#endif
