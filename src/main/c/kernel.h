/*
 * The network's inner loops, for one instruction set. PlainKernel.java defines the results: every kernel does the same
 * floating-point operations in the same order, none of them fused, and integer sums are exact in any order.
 *
 * Nothing here checks a size. ByteNetwork.java and NativeKernel.java do that before each call.
 */
#ifndef FSIG_KERNEL_H
#define FSIG_KERNEL_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* These two keep the sums of a tile in registers, although the source holds them in arrays. */
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")

enum {
    /* Every width is a multiple of this many columns. */
    PANEL = 32,
    /* Every depth is a multiple of this: the bytes that one lane of a dot-product instruction sums. */
    GROUP = 4,
    MAX_PRODUCTS = 4,
    MAX_WIDTH = 2048,
    MAX_DEPTH = 1024,
    /* The room for one word's input to a product. A power of two would put all words in one set of the cache. */
    INPUT_STRIDE = MAX_DEPTH + 64,
    GATES = 3,
    NO_STATE = -1
};

/* What a product reads. The values are the ordinals of ByteNetwork.Source. */
enum source { SCALED_INPUT, THIS_WORD, PREVIOUS_WORD };

/* A matrix, and the part of a word's row that it multiplies. */
struct product {
    int32_t source;
    int32_t offset;
    int32_t depth;
    /* Where the weights start, in bytes from the start of the network. Their order is panel, group, column, byte. */
    int32_t weights;
    /* Where the floats start that say, for each column, what a sum of 1 stands for. */
    int32_t scales;
    /* Where the sum of each column's weights starts, as ints. */
    int32_t column_sums;
};

/* One direction of an LSTM layer, or the output layer. */
struct layer {
    int32_t width;
    /* Where the layer writes its state in a word's row, or NO_STATE if its sums are the network's outputs. */
    int32_t state;
    /* 1 to read a sentence forwards, and -1 to read it backwards. */
    int32_t step;
    /* Where the floats of the bias start. */
    int32_t bias;
    int32_t product_count;
    struct product products[MAX_PRODUCTS];
};

/* The head of a packed network. The arrays that it names follow it in the same block of memory. */
struct network {
    int32_t row_length;
    float threshold;
    int32_t layer_count;
    struct layer layers[];
};

/* Sentences end to end. Each word has a row of bytes, and the unit of its scaled input. */
struct batch {
    int32_t sentence_count;
    const int32_t *lengths;
    int8_t *rows;
    const float *units;
    /* Takes each word's outputs, in any order of words, while they are still in the processor's cache. */
    void (*put_outputs)(void *target, size_t word, const float *outputs, int width);
    void *target;
};

struct kernel {
    const char *name;
    /* Fills in the states of each word, and puts its outputs. Returns false if there is no memory. */
    bool (*forward)(const struct network *network, const struct batch *batch);
    /* Adds x (count by depth) times matrix (depth by width) to y (count by width). */
    void (*add_products)(const float *x, const float *matrix, float *y, int count, int depth, int width);
};

/* One group of a word's bytes, to be copied into every lane of a vector. */
static inline int32_t group_at(const int8_t *values) {
    int32_t group;
    memcpy(&group, values, sizeof group);
    return group;
}

/* The kernels that this processor can run, fastest first, and then null. */
const struct kernel *supported_kernel(int index);

#endif
