// Turns a VCD into an FST, with GTKWave's vcd2fst.
#ifndef VCD_WRITE_FST_H
#define VCD_WRITE_FST_H

#include "vcd/io/failure.h"

// Fails unless the whole FST reached the disk. A failure gives the cause alone.
bool fst_convert(const char *vcd, const char *fst, failure *why);

#endif
