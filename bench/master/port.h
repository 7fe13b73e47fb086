// The ports of rtl/sim/lcdv_bench_top.v, through which the bench drives the RTL masters.
//
//   input         clk_i
//   input         rst_ni           synchronous; keeps the settings
//   input         setting_write_i  with rst_ni low: stores a setting at the rising edge
//   input  [5:0]  setting_index_i
//   input  [31:0] setting_value_i
//   input  [31:0] request_i        MASTER_REQUEST_...
//   input  [7:0]  data_i           the data lines, as the master's input buffers see them
//   output [63:0] watch_o          MASTER_WATCH_...; changes only at a rising edge
#ifndef BENCH_MASTER_PORT_H
#define BENCH_MASTER_PORT_H

#include "c_model/pins.h"

// Bits 0 to 22 are the payload: a byte, or the clocks of a wait.
#define MASTER_REQUEST_PAYLOAD UINT32_C(0x7FFFFF)
#define MASTER_REQUEST_CHIP_A (UINT32_C(1) << 23)
#define MASTER_REQUEST_CHIP_B (UINT32_C(1) << 24)
#define MASTER_REQUEST_POLL (UINT32_C(1) << 25)   // first read the status until D7 is low
#define MASTER_REQUEST_NIBBLE (UINT32_C(1) << 26) // 6800-4bit: bits 7 to 4 alone
#define MASTER_REQUEST_A0 (UINT32_C(1) << 27)     // stream: high for a nibble, low for an LP pulse
#define MASTER_REQUEST_WRITE (UINT32_C(0) << 28)
#define MASTER_REQUEST_READ (UINT32_C(1) << 28)
#define MASTER_REQUEST_RESET (UINT32_C(2) << 28) // pulse RES, then wait out the reset time
#define MASTER_REQUEST_WAIT (UINT32_C(3) << 28)  // stay idle for the payload's clocks
#define MASTER_REQUEST_OPERATION (UINT32_C(3) << 28)
#define MASTER_REQUEST_VALID (UINT32_C(1) << 31)

// Bits 0 to 28 are the pin word, with the data lines as the master's output register holds them.
// CS and E serve the first chip, CS_B and E_B the second. The mode pins are left to the bench.
#define MASTER_WATCH_DRIVES_DATA (UINT64_C(1) << 29)
#define MASTER_WATCH_TAKEN (UINT64_C(1) << 30)    // this edge accepted the request
#define MASTER_WATCH_RESPONSE (UINT64_C(1) << 31) // this edge completed a requested read
#define MASTER_WATCH_RESPONSE_SHIFT 32            // its byte, in bits 32 to 39
// Every count has run out and the bus is released: more clocks would change nothing.
#define MASTER_WATCH_IDLE (UINT64_C(1) << 40)

enum { MASTER_MAX_SETTINGS = 64 };

#endif
