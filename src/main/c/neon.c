/* The kernel for ARM's NEON with the dot product extension, which multiplies signed bytes. */
#include <arm_neon.h>

#include "kernel.h"

enum { TILE_ROWS = 2, FLOAT_COLUMNS = 8, INPUT_OFFSET = 0, VECTORS = PANEL / 4 };

static ALWAYS_INLINE void dot_tile(int rows, const int8_t *panel, const int32_t *column_sums, int depth,
                                   const int8_t *inputs, int32_t dots[][PANEL]) {
    int32x4_t sums[TILE_ROWS][VECTORS];
    UNROLLED for (int i = 0; i < rows * VECTORS; i++) {
        sums[i / VECTORS][i % VECTORS] = vdupq_n_s32(0);
    }
    for (int k = 0; k < depth; k += GROUP, panel += GROUP * PANEL) {
        UNROLLED for (int row = 0; row < rows; row++) {
            int8x16_t group = vreinterpretq_s8_s32(vdupq_n_s32(group_at(inputs + row * INPUT_STRIDE + k)));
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

const struct kernel NEON_KERNEL = {"neon", forward, add_products};
