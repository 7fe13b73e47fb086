// GTKWave's converters do not notice a cut FST: one ends with 0 on a full disk, the other may hang.
#ifndef VCD_IO_FST_BLOCKS_H
#define VCD_IO_FST_BLOCKS_H

#include <stdbool.h>

// Leaves the file's position alone.
bool fst_is_whole(int file);

#endif
