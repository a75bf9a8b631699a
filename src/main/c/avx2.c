/* The kernel for AVX2. Four products fit 16 bits, so two groups are added up before they are widened. */
#include <immintrin.h>

#include "kernel.h"

enum { TILE_ROWS = 2, FLOAT_COLUMNS = 16, VECTORS = PANEL / 8 };

/* The first operand of a product is unsigned. */
enum { UP = 0x40404040 };
static const uint32_t OFFSETS[PANEL / GROUP] = {UP, UP, UP, UP, UP, UP, UP, UP};

static inline int32_t excess_of_factors(const int8_t *factors, int depth) {
    return 0;
}

static ALWAYS_INLINE void dot_tile(int rows, const int8_t *panel, const int32_t *corrections, int depth,
                                   const int8_t *factors, int32_t dots[][PANEL]) {
    __m256i sums[TILE_ROWS][VECTORS];
    UNROLLED for (int i = 0; i < rows * VECTORS; i++) {
        sums[i / VECTORS][i % VECTORS] = _mm256_loadu_si256((const __m256i *) corrections + i % VECTORS);
    }
    for (int k = 0; k < depth; k += 2 * GROUP, panel += 2 * GROUP * PANEL) {
        const __m256i *weights = (const __m256i *) panel;
        UNROLLED for (int row = 0; row < rows; row++) {
            __m256i first = _mm256_set1_epi32(group_at(factors + row * FACTOR_STRIDE + k));
            __m256i second = _mm256_set1_epi32(group_at(factors + row * FACTOR_STRIDE + k + GROUP));
            UNROLLED for (int i = 0; i < VECTORS; i++) {
                __m256i fours = _mm256_add_epi16(_mm256_maddubs_epi16(first, _mm256_loadu_si256(weights + i)),
                                                 _mm256_maddubs_epi16(second, _mm256_loadu_si256(weights + VECTORS + i)));
                sums[row][i] = _mm256_add_epi32(sums[row][i], _mm256_madd_epi16(fours, _mm256_set1_epi16(1)));
            }
        }
    }
    UNROLLED for (int i = 0; i < rows * VECTORS; i++) {
        _mm256_store_si256((__m256i *) dots[i / VECTORS] + i % VECTORS, sums[i / VECTORS][i % VECTORS]);
    }
}

#include "loops.h"
#include "links.h"

const struct kernel AVX2_KERNEL = KERNEL("avx2");
