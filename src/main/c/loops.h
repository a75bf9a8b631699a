/*
 * The loops that all kernels share. The compiler vectorises them for the instruction set of the file that includes
 * this one. That file first defines:
 *
 *   TILE_ROWS          the most words that dot_tile takes: 2, 4 or 8
 *   FLOAT_COLUMNS      the columns of four rows of sums that fit the registers: a divisor of PANEL
 *   dot_tile           the dot products of some words with one panel of columns
 *   OFFSETS            what dot_tile needs added to PANEL factors: an int of four bytes for each group
 *   excess_of_factors  how much too large dot_tile makes all of a word's products
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The sentences that go in step, so that a panel is fetched once for a word of each. */
enum { LANES = 8, FLOAT_ROWS = 4 };

/* For each lane: sums = start + factors times a matrix times unit. Gates have no unit, and are squashed. */
struct products {
    _Alignas(CACHE_LINE) int8_t factors[LANES][FACTOR_STRIDE];
    float units[LANES];
    const float *starts[LANES];
    float *sums[LANES];
    bool are_gates;
};

static inline const void *part(const struct network *network, int32_t start) {
    return (const char *) network + start;
}

static ALWAYS_INLINE void prefetch(const void *start, int bytes) {
    for (int k = 0; k < bytes; k += CACHE_LINE) {
        __builtin_prefetch((const char *) start + k);
    }
}

/* Approximates tanh, as Cell.java does. */
static inline float squash(float x) {
    float size = fabsf(x);
    float square = x * x;
    float q = x * (1 + 0.893f * size + square * (1.08f + 0.209f * size * square));
    return q / (1 + fabsf(q));
}

static ALWAYS_INLINE void multiply_tile(int rows, const struct network *network, const struct matrix *matrix,
                                        const struct products *p, const int32_t *excesses, int lane, int column) {
    _Alignas(CACHE_LINE) int32_t dots[TILE_ROWS][PANEL];
    for (int row = 0; row < rows; row++) {
        prefetch(p->starts[lane + row] + column, PANEL * sizeof(float));
    }
    dot_tile(rows, part(network, matrix->weights + column * matrix->depth),
             part(network, matrix->corrections + column * sizeof(int32_t)), matrix->depth, p->factors[lane], dots);
    const float *restrict scales = part(network, matrix->scales + column * sizeof(float));
    for (int row = 0; row < rows; row++) {
        int32_t excess = excesses[lane + row];
        float unit = p->units[lane + row];
        const float *restrict start = p->starts[lane + row] + column;
        float *restrict sum = p->sums[lane + row] + column;
        /* The processor can divide for one tile while it multiplies for the next. */
        if (p->are_gates) {
            INDEPENDENT for (int j = 0; j < PANEL; j++) {
                sum[j] = squash(start[j] + (float) (dots[row][j] - excess) * scales[j]);
            }
        } else {
            INDEPENDENT for (int j = 0; j < PANEL; j++) {
                sum[j] = start[j] + (float) (dots[row][j] - excess) * scales[j] * unit;
            }
        }
    }
}

static void multiply(const struct network *network, const struct matrix *matrix, int width, const struct products *p,
                     int lanes) {
    int32_t excesses[LANES];
    for (int lane = 0; lane < lanes; lane++) {
        excesses[lane] = excess_of_factors(p->factors[lane], matrix->depth);
    }
    for (int column = 0; column < width; column += PANEL) {
        int lane = 0;
        /* Unrolling makes the number of rows a constant, so that each tile's sums stay in registers. */
        UNROLLED for (int rows = TILE_ROWS; rows > 0; rows /= 2) {
            for (; lane + rows <= lanes; lane += rows) {
                multiply_tile(rows, network, matrix, p, excesses, lane, column);
            }
        }
    }
}

typedef uint8_t byte_row __attribute__((vector_size(PANEL), aligned(1), may_alias));

/* Copies bytes to a lane's factors, and returns where the next go. */
static ALWAYS_INLINE int8_t *gather(int8_t *restrict to, const int8_t *restrict from, int length) {
    byte_row offsets;
    memcpy(&offsets, OFFSETS, sizeof offsets);
    for (int k = 0; k < length; k += PANEL) {
        *(byte_row *) (to + k) = *(const byte_row *) (from + k) + offsets;
    }
    return to + length;
}

/* Sets the corrections to minus the dot products with factors of zero. */
static void correct(struct network *network, const struct matrix *matrix, int width) {
    static const int8_t ZEROS[FACTOR_STRIDE];
    _Alignas(CACHE_LINE) int8_t factors[FACTOR_STRIDE];
    _Alignas(CACHE_LINE) int32_t dots[1][PANEL];
    gather(factors, ZEROS, FACTOR_STRIDE);
    int32_t *corrections = (int32_t *) ((char *) network + matrix->corrections);
    for (int column = 0; column < width; column += PANEL) {
        const int8_t *panel = part(network, matrix->weights + column * matrix->depth);
        dot_tile(1, panel, corrections + column, matrix->depth, factors, dots);
        for (int j = 0; j < PANEL; j++) {
            corrections[column + j] -= dots[0][j];
        }
    }
}

static void prepare(struct network *network) {
    for (const struct block *block = network->blocks; block < network->blocks + network->block_count; block++) {
        correct(network, &block->from_input, block->width);
        correct(network, &block->from_states, block->width);
    }
}

/* Adding this constant to a small float leaves the nearest integer in its lowest bits. */
static inline int32_t round_to_low_bits(float value) {
    float shifted = value + (3 << 22);
    int32_t bits;
    memcpy(&bits, &shifted, sizeof bits);
    return bits;
}

/* One step of a cell whose input gate is one minus its forget gate. The gates have been squashed. */
static void step_cell(const float *restrict gates, float *restrict memory, int8_t *restrict state, int size,
                      float threshold) {
    _Alignas(CACHE_LINE) int32_t rounded[MAX_STATE_LENGTH];
    for (int j = 0; j < size; j++) {
        float candidate = gates[2 * size + j];
        memory[j] = candidate + 0.5f * (1 + gates[j]) * (memory[j] - candidate);
        float value = 0.5f * (1 + gates[size + j]) * memory[j];
        rounded[j] = round_to_low_bits(value * LARGEST) & -(fabsf(value) > threshold);
    }
    for (int j = 0; j < size; j++) {
        state[j] = (int8_t) rounded[j];
    }
}

/* A sentence's place in its batch. */
struct span {
    int32_t start;
    int32_t length;
};

static int longer_first(const void *a, const void *b) {
    return ((const struct span *) b)->length - ((const struct span *) a)->length;
}

/* One block at work on one batch. */
struct pass {
    const struct network *network;
    const struct batch *batch;
    /* The longest sentences come first, so that all lanes finish at nearly the same step. */
    const struct span *sentences;
    int number;
    /* The states of the layer below, and those of this layer: two for each word. */
    const int8_t *below;
    int8_t *states;
    /* For each input, the bias plus its product. */
    float *of_inputs;
    /* For each lane, a row of sums and then its cell's memory. */
    float *scratch;
};

/* A sentence on its way through a block. */
struct lane {
    size_t word;
    int32_t words_left;
    const int8_t *previous_state;
    float *memory;
};

static const int8_t NO_PREVIOUS_STATE[MAX_STATE_LENGTH];

static void multiply_inputs(const struct pass *pass) {
    const struct block *block = &pass->network->blocks[pass->number];
    const struct batch *batch = pass->batch;
    int length = pass->network->input_length;
    struct products p;
    p.are_gates = false;
    for (size_t input = 0; input < (size_t) batch->input_count;) {
        int count = 0;
        for (; count < LANES && input < (size_t) batch->input_count; count++, input++) {
            gather(p.factors[count], batch->inputs + input * length, length);
            p.units[count] = batch->units[input];
            p.starts[count] = part(pass->network, block->bias);
            p.sums[count] = pass->of_inputs + input * block->width;
        }
        multiply(pass->network, &block->from_input, block->width, &p, count);
    }
}

/* Takes the current word of each lane through the block, and moves the lane to its next word. */
static void step(const struct pass *pass, struct lane *lanes, int count) {
    const struct network *network = pass->network;
    const struct batch *batch = pass->batch;
    const struct block *block = &network->blocks[pass->number];
    bool is_cell = pass->number + 1 < network->block_count;
    int size = network->state_length;
    int below_length = pass->number < 2 ? 0 : 2 * size;
    int own_length = is_cell ? size : 0;
    int direction = pass->number % 2 == 0 ? 1 : -1;
    struct products p;
    p.are_gates = is_cell;
    for (int i = 0; i < count; i++) {
        size_t word = lanes[i].word;
        int8_t *next = gather(p.factors[i], batch->given + word * network->given_length, network->given_length);
        next = gather(next, pass->below + word * 2 * size, below_length);
        gather(next, lanes[i].previous_state, own_length);
        size_t coming = lanes[i].words_left > 1 ? word + direction : word;
        prefetch(batch->given + coming * network->given_length, network->given_length);
        prefetch(pass->below + coming * 2 * size, below_length);
        prefetch(pass->states + (word * 2 + pass->number % 2) * size, own_length);
        p.units[i] = 1;
        p.starts[i] = pass->of_inputs + (size_t) batch->input_of_word[word] * block->width;
        p.sums[i] = is_cell || !batch->outputs ? pass->scratch + i * block->width
                                               : batch->outputs + word * block->width;
    }
    multiply(network, &block->from_states, block->width, &p, count);
    for (struct lane *lane = lanes; lane < lanes + count; lane++) {
        if (is_cell) {
            int8_t *state = pass->states + (lane->word * 2 + pass->number % 2) * size;
            step_cell(p.sums[lane - lanes], lane->memory, state, size, network->threshold);
            lane->previous_state = state;
        } else if (!batch->outputs) {
            batch->put_outputs(batch->target, lane->word, p.sums[lane - lanes], block->width);
        }
        lane->word += direction;
        lane->words_left--;
    }
}

static void read_sentences(const struct pass *pass) {
    const struct batch *batch = pass->batch;
    int size = pass->network->state_length;
    struct lane lanes[LANES];
    for (int i = 0; i < LANES; i++) {
        lanes[i].memory = pass->scratch + LANES * MAX_WIDTH + i * size;
    }
    int count = 0;
    int sentence = 0;
    while (count > 0 || sentence < batch->sentence_count) {
        for (; count < LANES && sentence < batch->sentence_count; sentence++) {
            struct lane *lane = &lanes[count];
            size_t start = pass->sentences[sentence].start;
            lane->words_left = pass->sentences[sentence].length;
            lane->word = pass->number % 2 == 0 ? start : start + lane->words_left - 1;
            lane->previous_state = NO_PREVIOUS_STATE;
            memset(lane->memory, 0, size * sizeof(float));
            count += lane->words_left > 0;
        }
        step(pass, lanes, count);
        for (int i = count - 1; i >= 0; i--) {
            if (lanes[i].words_left == 0) {
                struct lane finished = lanes[i];
                lanes[i] = lanes[--count];
                lanes[count] = finished;
            }
        }
    }
}

static bool forward(const struct network *network, const struct batch *batch) {
    int cells = network->block_count - 1;
    size_t width = network->blocks[0].width;
    width = (size_t) network->blocks[cells].width > width ? (size_t) network->blocks[cells].width : width;
    size_t scratch_floats = LANES * (MAX_WIDTH + MAX_STATE_LENGTH);
    size_t floats = scratch_floats + batch->input_count * width;
    size_t state_bytes = (size_t) batch->word_count * 2 * network->state_length;
    size_t span_bytes = batch->sentence_count * sizeof(struct span);
    void *memory = malloc(CACHE_LINE + floats * sizeof(float) + state_bytes + span_bytes);
    if (memory == NULL) {
        return false;
    }
    float *scratch = aligned(memory);
    /* The layers write their states in these two by turns, so that the last writes to the batch. */
    int8_t *states[] = {batch->top, (int8_t *) (scratch + floats)};
    struct span *sentences = (struct span *) (states[1] + state_bytes);
    for (int i = 0, start = 0; i < batch->sentence_count; start += batch->lengths[i++]) {
        sentences[i] = (struct span) {start, batch->lengths[i]};
    }
    qsort(sentences, batch->sentence_count, sizeof *sentences, longer_first);
    for (int number = 0; number <= cells; number++) {
        int turn = (cells / 2 + 1 - number / 2) % 2;
        struct pass pass = {network, batch, sentences, number, states[1 - turn], states[turn],
                            scratch + scratch_floats, scratch};
        multiply_inputs(&pass);
        read_sentences(&pass);
    }
    free(memory);
    return true;
}

typedef float float_row __attribute__((vector_size(FLOAT_COLUMNS * sizeof(float) / 2), aligned(sizeof(float))));

/* A row of the tile is two vectors. */
static ALWAYS_INLINE void add_float_tile(int rows, const float *x, const float *matrix, float *y, size_t depth,
                                         size_t width) {
    float_row left[FLOAT_ROWS];
    float_row right[FLOAT_ROWS];
    UNROLLED for (int row = 0; row < rows; row++) {
        left[row] = ((float_row *) (y + row * width))[0];
        right[row] = ((float_row *) (y + row * width))[1];
    }
    for (size_t k = 0; k < depth; k++) {
        const float_row *weights = (const float_row *) (matrix + k * width);
        UNROLLED for (int row = 0; row < rows; row++) {
            left[row] += x[row * depth + k] * weights[0];
            right[row] += x[row * depth + k] * weights[1];
        }
    }
    UNROLLED for (int row = 0; row < rows; row++) {
        ((float_row *) (y + row * width))[0] = left[row];
        ((float_row *) (y + row * width))[1] = right[row];
    }
}

static void add_products(const float *x, const float *matrix, float *y, int count, int depth, int width) {
    for (int column = 0; column < width; column += FLOAT_COLUMNS) {
        size_t row = 0;
        for (; row + FLOAT_ROWS <= (size_t) count; row += FLOAT_ROWS) {
            add_float_tile(FLOAT_ROWS, x + row * depth, matrix + column, y + row * width + column, depth, width);
        }
        for (; row < (size_t) count; row++) {
            add_float_tile(1, x + row * depth, matrix + column, y + row * width + column, depth, width);
        }
    }
}
