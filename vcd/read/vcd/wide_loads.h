// Looks at text 8 or 64 bytes at a time, without a branch for each byte. Every function may read
// beyond the text that it is asked about: see WORDS_MARGIN.
#ifndef VCD_READ_VCD_WIDE_LOADS_H
#define VCD_READ_VCD_WIDE_LOADS_H

#include <endian.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#define EACH_BYTE(value) (UINT64_C(0x0101010101010101) * (value))

// The first byte is the lowest.
static inline uint64_t load_eight(const char *text) {
  uint64_t bytes;
  memcpy(&bytes, text, sizeof bytes);
  return le64toh(bytes);
}

// The top bit of each byte that is white space or a control character.
static inline uint64_t blank_bytes(uint64_t bytes) {
  return ~(((bytes & EACH_BYTE(0x7F)) + EACH_BYTE(0x7F - ' ')) | bytes) & EACH_BYTE(0x80);
}

// A bit for each of 64 bytes, set where it is blank.
static inline uint64_t blank_mask(const char *text) {
  uint64_t mask = 0;
#ifdef __SSE2__
#pragma GCC unroll 4
  for (int at = 0; at < 64; at += 16) {
    __m128i bytes = _mm_loadu_si128((const __m128i *)(text + at));
    __m128i blank = _mm_cmpeq_epi8(_mm_min_epu8(bytes, _mm_set1_epi8(' ')), bytes);
    mask |= (uint64_t)(unsigned)_mm_movemask_epi8(blank) << at;
  }
#else
  for (int at = 0; at < 64; at += 8) {
    mask |= ((blank_bytes(load_eight(text + at)) >> 7) * UINT64_C(0x0102040810204080) >> 56) << at;
  }
#endif
  return mask;
}

// The first eight bytes of a word, with zeros behind a shorter one.
static inline uint64_t word_key(const char *text) {
  uint64_t bytes = load_eight(text);
  uint64_t blank = blank_bytes(bytes);
  return bytes & (((blank & -blank) >> 7) - 1);
}

// The value of eight digits, of which leading ones may be zero bytes.
static inline uint64_t eight_digits(uint64_t bytes) {
  uint64_t value = bytes & EACH_BYTE(0x0F);
  value = (value * (1 + (10 << 8)) >> 8) & UINT64_C(0x00FF00FF00FF00FF);
  value = (value * (1 + (100 << 16)) >> 16) & UINT64_C(0x0000FFFF0000FFFF);
  return value * (1 + (UINT64_C(10000) << 32)) >> 32;
}

// The value of a word of 1 to 19 decimal digits. False for any other word.
static inline bool decimal_value(const char *text, uint64_t *value) {
  int count = 0;
#ifdef __SSE2__
  static const uint8_t tail_masks[32] = {[16] = 15, 15, 15, 15, 15, 15, 15, 15,
                                         15,        15, 15, 15, 15, 15, 15, 15};
  __m128i digits = _mm_xor_si128(_mm_loadu_si128((const __m128i *)text), _mm_set1_epi8('0'));
  digits = _mm_cmpeq_epi8(_mm_min_epu8(digits, _mm_set1_epi8(9)), digits);
  count = __builtin_ctz(~(unsigned)_mm_movemask_epi8(digits));
  if (count > 0 && (unsigned char)text[count] <= ' ') {
    digits = _mm_and_si128(_mm_loadu_si128((const __m128i *)(text + count - 16)),
                           _mm_loadu_si128((const __m128i *)(tail_masks + count)));
    __m128i pairs = _mm_srli_epi16(_mm_mullo_epi16(digits, _mm_set1_epi16(1 + (10 << 8))), 8);
    __m128i fours = _mm_madd_epi16(pairs, _mm_set1_epi32(100 + (1 << 16)));
    __m128i eights =
        _mm_madd_epi16(_mm_packs_epi32(fours, fours), _mm_set1_epi32(10000 + (1 << 16)));
    uint64_t halves = 0;
    _mm_storel_epi64((__m128i *)&halves, eights);
    *value = (halves & UINT32_MAX) * 100000000 + (halves >> 32);
    return true;
  }
#endif
  while (count <= 19 && text[count] >= '0' && text[count] <= '9') {
    count++;
  }
  *value = 0;
  for (int at = 0; at < count % 8; at++) {
    *value = 10 * *value + (uint64_t)(text[at] - '0');
  }
  for (int at = count % 8; at < count; at += 8) {
    *value = *value * 100000000 + eight_digits(load_eight(text + at));
  }
  return count > 0 && count <= 19 && (unsigned char)text[count] <= ' ';
}

// The value of the 1 to 8 bytes before `end` as binary digits. False if any is not 0 or 1.
static inline bool binary_value(const char *end, int count, unsigned *value) {
  uint64_t digits = (load_eight(end - 8) ^ EACH_BYTE('0')) & (UINT64_MAX << (64 - 8 * count));
  *value = (unsigned)(digits * UINT64_C(0x8040201008040201) >> 56);
  return (digits & EACH_BYTE(0xFE)) == 0;
}

#endif
