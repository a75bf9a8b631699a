/*
 * The kernel for AVX-512 VNNI, and with ZEN defined its variant for AMD's processors. Those can add in two units that
 * cannot multiply, so the variant trades products for sums (Winograd 1968). For two groups of factors x and y, and
 * their weights v and w,
 *
 *     x v + y w = (x + w)(y + v) - x y - v w
 *
 * where each sum fits a byte, x y is the same for all columns, and v w is the same for all words.
 */
#include <immintrin.h>

#include "kernel.h"

enum { TILE_ROWS = 8, FLOAT_COLUMNS = 32 };

/*
 * PAIRS has a bit for each of the groups in PANEL factors that is an x, with the next group as its y. The first operand
 * of a product is unsigned, so all groups but each y are moved up by 128.
 */
#define UP 0x80808080
#ifdef ZEN
enum { PAIRS = 1 << 0 | 1 << 3 | 1 << 6 };
static const uint32_t OFFSETS[PANEL / GROUP] = {UP, 0, UP, UP, 0, UP, UP, 0};
#else
enum { PAIRS = 0 };
static const uint32_t OFFSETS[PANEL / GROUP] = {UP, UP, UP, UP, UP, UP, UP, UP};
#endif

/* This is _mm512_dpbusd_epi32, around which GCC 12 copies every sum to another register and back. */
static inline __m512i add_dots(__m512i sums, __m512i values, __m512i weights) {
    __asm__("vpdpbusd %2, %1, %0" : "+v"(sums) : "v"(values), "v"(weights));
    return sums;
}

/* The sum of x y over all pairs. */
static inline int32_t excess_of_factors(const int8_t *factors, int depth) {
    __m512i sums = _mm512_setzero_si512();
    for (int k = 0; k < depth && PAIRS != 0; k += 2 * PANEL) {
        __mmask16 pairs = k + PANEL < depth ? PAIRS << 8 | PAIRS : PAIRS;
        __m512i groups = _mm512_load_si512(factors + k);
        sums = add_dots(sums, groups, _mm512_maskz_alignr_epi32(pairs, groups, groups, 1));
    }
    return _mm512_reduce_add_epi32(sums);
}

/* A row of the tile is two vectors. */
static ALWAYS_INLINE void dot_tile(int rows, const int8_t *panel, const int32_t *corrections, int depth,
                                   const int8_t *factors, int32_t dots[][PANEL]) {
    __m512i sums[TILE_ROWS][2];
    UNROLLED for (int i = 0; i < 2 * rows; i++) {
        sums[i / 2][i % 2] = _mm512_loadu_si512((const __m512i *) corrections + i % 2);
    }
    for (int k = 0; k < depth; k += PANEL) {
        UNROLLED for (int group = 0; group < PANEL / GROUP; group++) {
            const __m512i *v = (const __m512i *) (panel + (k + group * GROUP) * PANEL);
            UNROLLED for (int i = 0; i < 2 * rows; i++) {
                const int8_t *own = factors + i / 2 * FACTOR_STRIDE + k + group * GROUP;
                __m512i x = _mm512_set1_epi32(group_at(own));
                __m512i *sum = &sums[i / 2][i % 2];
                if (PAIRS >> group & 1) {
                    __m512i y = _mm512_set1_epi32(group_at(own + GROUP));
                    *sum = add_dots(*sum, _mm512_add_epi8(x, _mm512_loadu_si512(v + 2 + i % 2)),
                                    _mm512_add_epi8(y, _mm512_loadu_si512(v + i % 2)));
                } else if (OFFSETS[group] == UP) {
                    *sum = add_dots(*sum, x, _mm512_loadu_si512(v + i % 2));
                }
            }
        }
    }
    UNROLLED for (int i = 0; i < 2 * rows; i++) {
        _mm512_store_si512((__m512i *) dots[i / 2] + i % 2, sums[i / 2][i % 2]);
    }
}

#include "loops.h"
#include "links.h"

#ifdef ZEN
const struct kernel ZEN_KERNEL = KERNEL("avx512-zen");
#else
const struct kernel AVX512_KERNEL = KERNEL("avx512");
#endif
