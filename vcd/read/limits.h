// What a trace may not exceed. docs/checking-a-capture.md states these.
#ifndef VCD_READ_LIMITS_H
#define VCD_READ_LIMITS_H

#include <stdint.h>

enum {
  TRACE_MAX_WORD = 1 << 20, // one VCD value or name, as for one CSV line
  TRACE_MAX_VCD_LINE = 16 << 20,
  TRACE_MAX_SIGNALS = 2000000,
  TRACE_MAX_WIDTH = TRACE_MAX_WORD - 1,
  TRACE_MAX_NAME = 8192, // with its scopes
  TRACE_MAX_NAME_BYTES = 512 << 20,
  TRACE_MAX_NESTING = 256,
  TRACE_MAX_CHANNELS = 1024, // of a capture
  TRACE_MAX_METADATA = 1 << 20,
  TRACE_MAX_GZIP_RATIO = 500 // once past TRACE_GZIP_ALLOWANCE
};

#define TRACE_GZIP_ALLOWANCE (UINT64_C(1) << 28)
#define TRACE_MAX_UNPACKED (UINT64_C(64) << 30)

#endif
