/*
 * The loops that all kernels share. The compiler vectorises them for the instruction set of the file that includes
 * this one. That file first defines:
 *
 *   TILE_ROWS      the most words that dot_tile takes: 2, 4 or 8
 *   FLOAT_COLUMNS  the columns of four rows of sums that fit the registers: a divisor of PANEL
 *   INPUT_OFFSET   what is added to each input byte for dot_tile: 0 or 128
 *   dot_tile       the dot products of some words with one panel of columns
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The sentences that go in step, so that a panel is fetched once for a word of each. */
enum { LANES = 8, FLOAT_ROWS = 4 };

/* A sentence on its way through a layer. */
struct lane {
    size_t word;
    int32_t words_left;
    const int8_t *previous_state;
    float *memory;
};

/* The inputs of one product, for each lane. */
struct factors {
    _Alignas(64) int8_t values[LANES][INPUT_STRIDE];
    float units[LANES];
};

static const int8_t NO_PREVIOUS_STATE[MAX_DEPTH];

static inline const void *part(const struct network *network, int32_t start) {
    return (const char *) network + start;
}

/* One panel of a product's matrix. */
struct panel {
    const int8_t *weights;
    const float *scales;
    const int32_t *column_sums;
    int depth;
};

static ALWAYS_INLINE void add_tile(int rows, struct panel panel, const struct factors *x, int lane,
                                   float *restrict sums, int width) {
    _Alignas(64) int32_t dots[TILE_ROWS][PANEL];
    const float *restrict scales = panel.scales;
    dot_tile(rows, panel.weights, panel.column_sums, panel.depth, x->values[lane], dots);
    for (int row = 0; row < rows; row++) {
        float unit = x->units[lane + row];
        float *restrict sum = sums + (lane + row) * width;
        for (int j = 0; j < PANEL; j++) {
            sum[j] += (float) dots[row][j] * scales[j] * unit;
        }
    }
}

static void add_product(const struct network *network, const struct product *product, const struct factors *x,
                        int lanes, float *sums, int width) {
    for (int column = 0; column < width; column += PANEL) {
        struct panel panel = {
            part(network, product->weights + column * product->depth),
            part(network, product->scales + column * sizeof(float)),
            part(network, product->column_sums + column * sizeof(int32_t)),
            product->depth,
        };
        int lane = 0;
        /* Unrolling makes the number of rows a constant, so that each tile's sums stay in registers. */
        UNROLLED for (int rows = TILE_ROWS; rows > 0; rows /= 2) {
            for (; lane + rows <= lanes; lane += rows) {
                add_tile(rows, panel, x, lane, sums + column, width);
            }
        }
    }
}

static inline void gather(int8_t *restrict to, const int8_t *restrict from, int depth) {
    for (int k = 0; k < depth; k++) {
        to[k] = (int8_t) (from[k] ^ INPUT_OFFSET);
    }
}

/* Sets a row of sums for the current word of each lane. */
static void sum_inputs(const struct network *network, const struct layer *layer, const struct batch *batch,
                       const struct lane *lanes, int count, float *sums) {
    for (int i = 0; i < count; i++) {
        memcpy(sums + i * layer->width, part(network, layer->bias), layer->width * sizeof(float));
    }
    for (const struct product *product = layer->products; product < layer->products + layer->product_count; product++) {
        struct factors x;
        for (int i = 0; i < count; i++) {
            const int8_t *row = batch->rows + lanes[i].word * network->row_length;
            gather(x.values[i], product->source == PREVIOUS_WORD ? lanes[i].previous_state : row + product->offset,
                   product->depth);
            x.units[i] = product->source == SCALED_INPUT ? batch->units[lanes[i].word] : 1.0f / INT8_MAX;
        }
        add_product(network, product, &x, count, sums, layer->width);
    }
}

/* Approximates tanh as sinh over cosh, with a cubic for sinh. */
static inline float squash(float x) {
    float sinh = x + 0.2f * x * x * x;
    return sinh / sqrtf(1 + sinh * sinh);
}

/* Adding this constant to a small float leaves the nearest integer in its lowest bits. */
static inline int32_t round_to_low_bits(float value) {
    float shifted = value + (3 << 22);
    int32_t bits;
    memcpy(&bits, &shifted, sizeof bits);
    return bits;
}

/* One step of a cell whose input gate is one minus its forget gate. */
static void step_cell(const float *restrict gates, float *restrict memory, int8_t *restrict state, int size,
                      float threshold) {
    _Alignas(64) int32_t rounded[MAX_WIDTH / GATES];
    for (int j = 0; j < size; j++) {
        float candidate = squash(gates[2 * size + j]);
        memory[j] = candidate + 0.5f * (1 + squash(gates[j])) * (memory[j] - candidate);
        float value = 0.5f * (1 + squash(gates[size + j])) * memory[j];
        rounded[j] = round_to_low_bits(value * INT8_MAX) & -(fabsf(value) > threshold);
    }
    for (int j = 0; j < size; j++) {
        state[j] = (int8_t) rounded[j];
    }
}

/* Turns a lane's sums into its word's state or outputs, and moves the lane to its next word. */
static void finish_word(const struct network *network, const struct layer *layer, const struct batch *batch,
                        struct lane *lane, const float *sums) {
    if (layer->state == NO_STATE) {
        batch->put_outputs(batch->target, lane->word, sums, layer->width);
    } else {
        int8_t *state = batch->rows + lane->word * network->row_length + layer->state;
        step_cell(sums, lane->memory, state, layer->width / GATES, network->threshold);
        lane->previous_state = state;
    }
    lane->word += layer->step;
    lane->words_left--;
}

/* The scratch space has two rows of the layer's width for each lane. */
static void run_layer(const struct network *network, const struct layer *layer, const struct batch *batch,
                      float *scratch) {
    struct lane lanes[LANES];
    for (int i = 0; i < LANES; i++) {
        lanes[i].memory = scratch + (LANES + i) * layer->width;
    }
    int count = 0;
    int sentence = 0;
    size_t start = 0;
    while (count > 0 || sentence < batch->sentence_count) {
        for (; count < LANES && sentence < batch->sentence_count; start += batch->lengths[sentence++]) {
            struct lane *lane = &lanes[count];
            lane->words_left = batch->lengths[sentence];
            lane->word = layer->step > 0 ? start : start + lane->words_left - 1;
            lane->previous_state = NO_PREVIOUS_STATE;
            memset(lane->memory, 0, layer->width / GATES * sizeof(float));
            count += lane->words_left > 0;
        }
        sum_inputs(network, layer, batch, lanes, count, scratch);
        for (int i = count - 1; i >= 0; i--) {
            finish_word(network, layer, batch, &lanes[i], scratch + i * layer->width);
            if (lanes[i].words_left == 0) {
                struct lane finished = lanes[i];
                lanes[i] = lanes[--count];
                lanes[count] = finished;
            }
        }
    }
}

static bool forward(const struct network *network, const struct batch *batch) {
    float *scratch = aligned_alloc(64, 2 * LANES * MAX_WIDTH * sizeof(float));
    if (scratch == NULL) {
        return false;
    }
    for (int i = 0; i < network->layer_count; i++) {
        run_layer(network, &network->layers[i], batch, scratch);
    }
    free(scratch);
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
