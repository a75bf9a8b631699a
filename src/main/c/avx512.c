/* The kernel for AVX-512 VNNI. */
#include <immintrin.h>

#include "kernel.h"

enum { TILE_ROWS = 8, FLOAT_COLUMNS = 32 };

/* This is _mm512_dpbusd_epi32, around which GCC 12 copies every sum to another register and back. */
static inline __m512i add_dots(__m512i sums, __m512i values, __m512i weights) {
    __asm__("vpdpbusd %2, %1, %0" : "+v"(sums) : "v"(values), "v"(weights));
    return sums;
}

static ALWAYS_INLINE void dot_tile(int rows, const int8_t *panel, const int32_t *corrections, int depth,
                                   const int8_t *factors, int32_t dots[][PANEL]) {
    __m512i left[TILE_ROWS];
    __m512i right[TILE_ROWS];
    UNROLLED for (int row = 0; row < rows; row++) {
        left[row] = _mm512_loadu_si512(corrections);
        right[row] = _mm512_loadu_si512(corrections + PANEL / 2);
    }
    for (int k = 0; k < depth; k += GROUP, panel += GROUP * PANEL) {
        __m512i left_weights = _mm512_loadu_si512(panel);
        __m512i right_weights = _mm512_loadu_si512(panel + 64);
        UNROLLED for (int row = 0; row < rows; row++) {
            __m512i group = _mm512_set1_epi32(group_at(factors + row * FACTOR_STRIDE + k));
            left[row] = add_dots(left[row], group, left_weights);
            right[row] = add_dots(right[row], group, right_weights);
        }
    }
    UNROLLED for (int row = 0; row < rows; row++) {
        _mm512_store_si512(dots[row], left[row]);
        _mm512_store_si512(dots[row] + PANEL / 2, right[row]);
    }
}

#include "loops.h"
#include "links.h"

const struct kernel AVX512_KERNEL = {"avx512", forward, add_products, score_links, score_relations};
