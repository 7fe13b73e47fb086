// A transfer, as the master's request word and as the cycles that the chip should see.
#ifndef BENCH_COSIM_REQUEST_H
#define BENCH_COSIM_REQUEST_H

#include "bench/master/port.h"
#include "c_model/model.h"

// `chips` is a set: 1, 2 or 3.
static inline uint32_t request_for(const lcdv_board *board, unsigned chips, lcdv_access access,
                                   uint8_t byte) {
  bool is_data = access == LCDV_DATA_WRITE || access == LCDV_DATA_READ;
  return chips * MASTER_REQUEST_CHIP_A | byte | (lcdv_is_read(access) ? MASTER_REQUEST_READ : 0) |
         (is_data != board->part->command_is_high ? MASTER_REQUEST_A0 : 0);
}

// The chips of a stream module are chained, so each sees everything.
static inline bool request_reaches(const lcdv_board *board, uint32_t request, int chip) {
  return chip < board->chips &&
         ((request & MASTER_REQUEST_CHIP_A << chip) || board->bus == LCDV_BUS_STREAM);
}

// Returns how many there are. Their times are left 0.
static inline size_t request_cycles(const lcdv_board *board, uint32_t request,
                                    lcdv_cycle cycles[2]) {
  bool is_data = ((request & MASTER_REQUEST_A0) != 0) != board->part->command_is_high &&
                 board->bus != LCDV_BUS_SPI3;
  bool is_read = (request & MASTER_REQUEST_READ) != 0;
  lcdv_access access = is_read ? (is_data ? LCDV_DATA_READ : LCDV_STATUS_READ)
                               : (is_data ? LCDV_DATA_WRITE : LCDV_COMMAND);
  uint8_t known = is_read ? 0 : board->bus == LCDV_BUS_6800_4BIT ? 0xF0 : 0xFF;
  cycles[0] = (lcdv_cycle){access, {(uint8_t)(request & known), known}};
  if (board->bus != LCDV_BUS_6800_4BIT || (request & MASTER_REQUEST_NIBBLE)) {
    return 1;
  }
  cycles[1] = (lcdv_cycle){access, {(uint8_t)(request << 4 & known), known}};
  return 2;
}

// Adds what one strobe of a read drove to the byte that the host gets.
static inline lcdv_byte join_answers(const lcdv_board *board, size_t index, lcdv_byte so_far,
                                     lcdv_byte answer) {
  if (board->bus != LCDV_BUS_6800_4BIT) {
    return answer;
  }
  unsigned shift = index == 0 ? 0 : 4;
  return (lcdv_byte){(uint8_t)(so_far.value | (answer.value & 0xF0) >> shift),
                     (uint8_t)(so_far.known | (answer.known & 0xF0) >> shift)};
}

#endif
