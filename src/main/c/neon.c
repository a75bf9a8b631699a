/* The kernel for ARM's NEON with the dot product extension. */
#include <arm_neon.h>

#include "kernel.h"

enum { TILE_ROWS = 2, FLOAT_COLUMNS = 8, VECTORS = PANEL / 4 };

static const uint32_t OFFSETS[PANEL / GROUP] = {0};

static inline int32_t excess_of_factors(const int8_t *factors, int depth) {
    return 0;
}

static ALWAYS_INLINE void dot_tile(int rows, const int8_t *panel, const int32_t *corrections, int depth,
                                   const int8_t *factors, int32_t dots[][PANEL]) {
    int32x4_t sums[TILE_ROWS][VECTORS];
    UNROLLED for (int i = 0; i < rows * VECTORS; i++) {
        sums[i / VECTORS][i % VECTORS] = vld1q_s32(corrections + 4 * (i % VECTORS));
    }
    for (int k = 0; k < depth; k += GROUP, panel += GROUP * PANEL) {
        UNROLLED for (int row = 0; row < rows; row++) {
            int8x16_t group = vreinterpretq_s8_s32(vdupq_n_s32(group_at(factors + row * FACTOR_STRIDE + k)));
            UNROLLED for (int i = 0; i < VECTORS; i++) {
                sums[row][i] = vdotq_s32(sums[row][i], vld1q_s8(panel + 16 * i), group);
            }
        }
    }
    UNROLLED for (int i = 0; i < rows * VECTORS; i++) {
        vst1q_s32(dots[i / VECTORS] + 4 * (i % VECTORS), sums[i / VECTORS][i % VECTORS]);
    }
}

#include "loops.h"
#include "links.h"

const struct kernel NEON_KERNEL = KERNEL("neon");
