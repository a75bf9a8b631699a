/*
 * The network's inner loops, for one instruction set. PlainKernel.java defines the results: every kernel does the same
 * floating-point operations in the same order, none of them fused, and integer sums are exact in any order.
 *
 * Nothing here checks a size. ByteNetwork.java, LinkLayer.java, Activations.java and NativeKernel.java do that first.
 */
#ifndef FSIG_KERNEL_H
#define FSIG_KERNEL_H

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* These two keep the sums of a tile in registers, although the source holds them in arrays. */
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")

/* The arrays of a loop do not overlap. */
#ifdef __clang__
#define INDEPENDENT _Pragma("clang loop vectorize(assume_safety)")
#else
#define INDEPENDENT _Pragma("GCC ivdep")
#endif

enum {
    /* Every width and depth is a multiple of this. */
    PANEL = 32,
    /* The bytes that one lane of a dot-product instruction sums. */
    GROUP = 4,
    /* The greatest magnitude of a weight, an input and a state. */
    LARGEST = 63,
    MAX_WIDTH = 2048,
    MAX_STATE_LENGTH = 512,
    /* The room for one word's factors. A power of two would put all words in one set of the cache. */
    FACTOR_STRIDE = 5 * MAX_STATE_LENGTH + 64,
    GATES = 3,
    CACHE_LINE = 64
};

/* The constants of LinkLayer.java and LinkScores.java. */
enum {
    LINK_SIZE = 64,
    DISTANCES = 32,
    ARC_DEPENDENT = 0,
    ARC_HEAD = LINK_SIZE,
    RELATION_DEPENDENT = 2 * LINK_SIZE,
    RELATION_HEAD = 3 * LINK_SIZE,
    DISTANCE = 4 * LINK_SIZE,
    LINK_OUTPUTS = DISTANCE + DISTANCES,
    FAR = 49,
    IMPOSSIBLE = -10000
};

/* Takes a word's row of results while they are still in the processor's cache. */
typedef void put_row(void *target, size_t word, const float *row, int width);

/* Each array is named by where it starts, in bytes from the start of the network. */
struct matrix {
    int32_t depth;
    /* Bytes, in the order panel, group, column, byte. */
    int32_t weights;
    /* For each column, a float that says what a product of 1 stands for. */
    int32_t scales;
    /* For each column, an int that its dot product starts from. It is 0 until the network is prepared. */
    int32_t corrections;
};

/* A cell or the output layer, as in ByteNetwork.java. */
struct block {
    int32_t width;
    int32_t bias;
    struct matrix from_input;
    struct matrix from_states;
};

/* The head of a packed network. The arrays that it names follow it in the same piece of memory. */
struct network {
    int32_t input_length;
    int32_t given_length;
    int32_t state_length;
    float threshold;
    int32_t block_count;
    struct block blocks[];
};

/* Sentences end to end, as in Activations.java. */
struct batch {
    int32_t sentence_count;
    int32_t word_count;
    int32_t input_count;
    const int32_t *lengths;
    const int8_t *inputs;
    const float *units;
    const int32_t *input_of_word;
    const int8_t *given;
    int8_t *top;
    /* The outputs go here, word after word. If this is null, they are put in any order of words. */
    float *outputs;
    put_row *put_outputs;
    void *target;
};

struct link_layer {
    int32_t relation_count;
    /* The class of each offset of a head from its dependent, and padding up to a line of the cache. */
    int8_t classes[128 - sizeof(int32_t)];
    float distances[DISTANCES][LINK_SIZE];
    /* LINK_SIZE rows, each padded to whole panels. */
    float classifier[];
};

/* A sentence whose links are to be scored. The results are those of LinkScores.java. */
struct sentence {
    int32_t length;
    /* The link network's outputs, word after word. */
    const float *outputs;
    const uint8_t *is_leaf;
    int32_t *heads;
    int32_t *relations;
    put_row *put_arcs;
    void *target;
};

struct kernel {
    const char *name;
    /* Fills in the top states of each word, and puts its outputs. Returns false if there is no memory. */
    bool (*forward)(const struct network *network, const struct batch *batch);
    /* Adds x (count by depth) times matrix (depth by width) to y (count by width). */
    void (*add_products)(const float *x, const float *matrix, float *y, int count, int depth, int width);
    /* Returns false if there is no memory. */
    bool (*score_links)(const struct link_layer *layer, const struct sentence *sentence);
    void (*score_relations)(const struct link_layer *layer, const float *outputs, int first, const int32_t *heads,
                            int count, float *scores);
    /* Sets the corrections, once, before the network is used. */
    void (*prepare)(struct network *network);
};

#define KERNEL(name) {name, forward, add_products, score_links, score_relations, prepare}

static inline int padded(int width) {
    return (width + PANEL - 1) & -PANEL;
}

/*
 * The first line of the cache in a block that is CACHE_LINE bytes too large. glibc's aligned_alloc would leave small
 * pieces between the blocks, which then cannot be joined and used again.
 */
static inline void *aligned(void *block) {
    return (char *) block + (-(uintptr_t) block & (CACHE_LINE - 1));
}

/* One group of a word's factors, to be copied into every lane of a vector. */
static inline int32_t group_at(const int8_t *values) {
    int32_t group;
    memcpy(&group, values, sizeof group);
    return group;
}

/* The kernels that this processor can run, fastest first, and then null. */
const struct kernel *supported_kernel(int index);

#endif
