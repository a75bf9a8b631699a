/*
 * Runs the kernels outside Java, for KernelTest. It reads cases from standard input, and writes the results of the
 * kernel whose number is the argument. Every array has a block of exactly its size, so the sanitizers see any overrun.
 */
#include <stdio.h>
#include <stdlib.h>

#include "kernel.h"

/* Reads a size in bytes, and then that many bytes. Ends the program at the end of the input. */
static void *read_array(size_t *size) {
    int32_t bytes;
    if (fread(&bytes, sizeof bytes, 1, stdin) != 1) {
        exit(0);
    }
    void *array = malloc(bytes);
    *size = fread(array, 1, bytes, stdin);
    return array;
}

static void put_in_array(void *target, size_t word, const float *row, int width) {
    memcpy((float *) target + word * width, row, width * sizeof(float));
}

static void score_links(const struct kernel *kernel) {
    size_t size, length;
    struct link_layer *layer = read_array(&size);
    float *outputs = read_array(&size);
    uint8_t *is_leaf = read_array(&length);
    float *arcs = malloc(length * length * sizeof(float));
    int32_t *heads = malloc(length * sizeof(int32_t));
    int32_t *relations = malloc(length * sizeof(int32_t));
    float *scores = malloc(padded(layer->relation_count) * sizeof(float));
    kernel->score_links(layer, &(struct sentence) {length, outputs, is_leaf, heads, relations, put_in_array, arcs});
    kernel->score_relations(layer, outputs, length - 1, &(int32_t) {0}, 1, scores);
    fwrite(arcs, sizeof(float), length * length, stdout);
    fwrite(heads, sizeof(int32_t), length, stdout);
    fwrite(relations, sizeof(int32_t), length, stdout);
    fwrite(scores, sizeof(float), layer->relation_count, stdout);

    void *arrays[] = {layer, outputs, is_leaf, arcs, heads, relations, scores};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
        free(arrays[i]);
    }
}

int main(int argc, char **argv) {
    const struct kernel *kernel = supported_kernel(atoi(argv[1]));
    for (;;) {
        size_t size, sentence_bytes, word_bytes, unit_bytes, y_bytes;
        struct network *network = read_array(&size);
        int32_t *lengths = read_array(&sentence_bytes);
        int32_t *input_of_word = read_array(&word_bytes);
        float *units = read_array(&unit_bytes);
        int8_t *inputs = read_array(&size);
        int8_t *given = read_array(&size);
        size_t words = word_bytes / sizeof(int32_t);
        size_t top_bytes = words * 2 * network->state_length;
        size_t output_bytes = words * network->blocks[network->block_count - 1].width * sizeof(float);
        int8_t *top = malloc(top_bytes);
        float *outputs = malloc(output_bytes);
        struct batch batch = {sentence_bytes / sizeof(int32_t), words, unit_bytes / sizeof(float), lengths, inputs,
                              units, input_of_word, given, top, words % 2 ? outputs : NULL, put_in_array, outputs};
        kernel->prepare(network);
        kernel->forward(network, &batch);
        fwrite(top, 1, top_bytes, stdout);
        fwrite(outputs, 1, output_bytes, stdout);

        int32_t *shape = read_array(&size);
        float *x = read_array(&size);
        float *matrix = read_array(&size);
        float *y = read_array(&y_bytes);
        kernel->add_products(x, matrix, y, shape[0], shape[1], shape[2]);
        fwrite(y, 1, y_bytes, stdout);

        void *arrays[] = {network, lengths, input_of_word, units, inputs, given, top, outputs, shape, x, matrix, y};
        for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
            free(arrays[i]);
        }
        score_links(kernel);
    }
}
