/*
 * The kernel for AVX-512 VNNI. Its instruction multiplies unsigned by signed bytes, so 128 is added to each weight, and
 * 128 times the sum of the word's bytes is taken off each dot product.
 */
#include <immintrin.h>

#include "kernel.h"

enum { TILE_ROWS = 8, FLOAT_COLUMNS = 32 };

static inline int32_t first_sum(const int8_t *values, int depth) {
    __m512i sums = _mm512_setzero_si512();
    for (int k = 0; k < depth; k += 64) {
        __mmask64 inside = depth - k < 64 ? (1ULL << (depth - k)) - 1 : ~0ULL;
        sums = _mm512_dpbusd_epi32(sums, _mm512_set1_epi8(INT8_MIN), _mm512_maskz_loadu_epi8(inside, values + k));
    }
    return -_mm512_reduce_add_epi32(sums);
}

/* This is _mm512_dpbusd_epi32, around which GCC 12 copies every sum to another register and back. */
static inline __m512i add_dots(__m512i sums, __m512i weights, __m512i values) {
    __asm__("vpdpbusd %2, %1, %0" : "+v"(sums) : "v"(weights), "v"(values));
    return sums;
}

static ALWAYS_INLINE void dot_tile(int rows, const int8_t *panel, int depth, const int8_t *const *values,
                                   const int32_t *first_sums, int32_t dots[][PANEL]) {
    __m512i left[TILE_ROWS];
    __m512i right[TILE_ROWS];
    UNROLLED for (int row = 0; row < rows; row++) {
        left[row] = right[row] = _mm512_set1_epi32(first_sums[row]);
    }
    for (int k = 0; k < depth; k += GROUP, panel += GROUP * PANEL) {
        __m512i left_weights = _mm512_xor_si512(_mm512_loadu_si512(panel), _mm512_set1_epi8(INT8_MIN));
        __m512i right_weights = _mm512_xor_si512(_mm512_loadu_si512(panel + 64), _mm512_set1_epi8(INT8_MIN));
        UNROLLED for (int row = 0; row < rows; row++) {
            __m512i group = _mm512_set1_epi32(group_at(values[row] + k));
            left[row] = add_dots(left[row], left_weights, group);
            right[row] = add_dots(right[row], right_weights, group);
        }
    }
    UNROLLED for (int row = 0; row < rows; row++) {
        _mm512_store_si512(dots[row], left[row]);
        _mm512_store_si512(dots[row] + PANEL / 2, right[row]);
    }
}

#include "loops.h"

const struct kernel AVX512_KERNEL = {"avx512", forward, add_products};
