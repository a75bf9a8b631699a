/*
 * The kernel for AVX2. Its instruction multiplies unsigned by signed bytes, and adds pairs in 16 bits. So each input's
 * sign moves to the weight. No weight is -128, so a pair cannot overflow.
 */
#include <immintrin.h>

#include "kernel.h"

enum { TILE_ROWS = 2, FLOAT_COLUMNS = 16, INPUT_OFFSET = 0, VECTORS = PANEL / 8 };

static ALWAYS_INLINE void dot_tile(int rows, const int8_t *panel, const int32_t *column_sums, int depth,
                                   const int8_t *inputs, int32_t dots[][PANEL]) {
    __m256i sums[TILE_ROWS][VECTORS];
    UNROLLED for (int i = 0; i < rows * VECTORS; i++) {
        sums[i / VECTORS][i % VECTORS] = _mm256_setzero_si256();
    }
    for (int k = 0; k < depth; k += GROUP, panel += GROUP * PANEL) {
        UNROLLED for (int row = 0; row < rows; row++) {
            __m256i group = _mm256_set1_epi32(group_at(inputs + row * INPUT_STRIDE + k));
            UNROLLED for (int i = 0; i < VECTORS; i++) {
                __m256i weights = _mm256_sign_epi8(_mm256_loadu_si256((const __m256i *) panel + i), group);
                __m256i pairs = _mm256_maddubs_epi16(_mm256_abs_epi8(group), weights);
                sums[row][i] = _mm256_add_epi32(sums[row][i], _mm256_madd_epi16(pairs, _mm256_set1_epi16(1)));
            }
        }
    }
    UNROLLED for (int i = 0; i < rows * VECTORS; i++) {
        _mm256_store_si256((__m256i *) dots[i / VECTORS] + i % VECTORS, sums[i / VECTORS][i % VECTORS]);
    }
}

#include "loops.h"

const struct kernel AVX2_KERNEL = {"avx2", forward, add_products};
