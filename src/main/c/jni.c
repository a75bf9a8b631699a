/*
 * The native methods of NativeKernel.java. Arrays are copied and never pinned, since a pinned array would keep every
 * thread from collecting garbage. A method returns false if there is no memory for the copies.
 */
#include <jni.h>
#include <stdlib.h>

#include "kernel.h"

#define METHOD(name) JNICALL Java_org_fsig_tagger_neural_kernel_NativeKernel_##name

JNIEXPORT jstring METHOD(nameOf)(JNIEnv *env, jclass type, jint kernel) {
    return supported_kernel(kernel) ? (*env)->NewStringUTF(env, supported_kernel(kernel)->name) : NULL;
}

JNIEXPORT void METHOD(prepare)(JNIEnv *env, jclass type, jint kernel, jobject packed) {
    supported_kernel(kernel)->prepare((*env)->GetDirectBufferAddress(env, packed));
}

/* A Java array with a row of floats for each word. */
struct java_rows {
    JNIEnv *env;
    jobjectArray rows;
};

static void put_in_java(void *target, size_t word, const float *values, int width) {
    JNIEnv *env = ((struct java_rows *) target)->env;
    jfloatArray row = (*env)->GetObjectArrayElement(env, ((struct java_rows *) target)->rows, word);
    (*env)->SetFloatArrayRegion(env, row, 0, width, values);
    (*env)->DeleteLocalRef(env, row);
}

/* The outputs go to the rows, or if those are null to the direct buffer. */
JNIEXPORT jboolean METHOD(forward)(JNIEnv *env, jclass type, jint kernel, jobject packed, jint words, jint input_count,
                                   jintArray lengths, jbyteArray inputs, jfloatArray units, jintArray input_of_word,
                                   jbyteArray given, jbyteArray top, jobjectArray rows, jobject buffer) {
    const struct network *network = (*env)->GetDirectBufferAddress(env, packed);
    size_t sentences = (*env)->GetArrayLength(env, lengths);
    size_t input_bytes = (size_t) input_count * network->input_length;
    size_t given_bytes = (size_t) words * network->given_length;
    size_t top_bytes = (size_t) words * 2 * network->state_length;
    int32_t *ints = malloc((sentences + words + input_count) * sizeof(int32_t) + input_bytes + given_bytes + top_bytes);
    if (ints == NULL) {
        return false;
    }
    float *floats = (float *) (ints + sentences + words);
    int8_t *bytes = (int8_t *) (floats + input_count);
    (*env)->GetIntArrayRegion(env, lengths, 0, sentences, ints);
    (*env)->GetIntArrayRegion(env, input_of_word, 0, words, ints + sentences);
    (*env)->GetFloatArrayRegion(env, units, 0, input_count, floats);
    (*env)->GetByteArrayRegion(env, inputs, 0, input_bytes, bytes);
    (*env)->GetByteArrayRegion(env, given, 0, given_bytes, bytes + input_bytes);
    struct java_rows target = {env, rows};
    struct batch batch = {
        .sentence_count = sentences, .word_count = words, .input_count = input_count,
        .lengths = ints, .input_of_word = ints + sentences, .units = floats,
        .inputs = bytes, .given = bytes + input_bytes, .top = bytes + input_bytes + given_bytes,
        .outputs = rows ? NULL : (*env)->GetDirectBufferAddress(env, buffer),
        .put_outputs = put_in_java, .target = &target,
    };
    bool done = supported_kernel(kernel)->forward(network, &batch);
    if (done) {
        (*env)->SetByteArrayRegion(env, top, 0, top_bytes, batch.top);
    }
    free(ints);
    return done;
}

/* The array holds y, the matrix and x, end to end. */
JNIEXPORT jboolean METHOD(addProducts)(JNIEnv *env, jclass type, jint kernel, jfloatArray operands, jint count,
                                       jint depth, jint width) {
    size_t y_size = (size_t) count * width;
    size_t matrix_size = (size_t) depth * width;
    size_t size = y_size + matrix_size + (size_t) count * depth;
    void *memory = malloc(CACHE_LINE + size * sizeof(float));
    if (memory == NULL) {
        return false;
    }
    float *y = aligned(memory);
    (*env)->GetFloatArrayRegion(env, operands, 0, size, y);
    supported_kernel(kernel)->add_products(y + y_size + matrix_size, y + y_size, y, count, depth, width);
    (*env)->SetFloatArrayRegion(env, operands, 0, y_size, y);
    free(memory);
    return true;
}

static const float *outputs_from(JNIEnv *env, jobject buffer, size_t word) {
    return (const float *) (*env)->GetDirectBufferAddress(env, buffer) + word * LINK_OUTPUTS;
}

JNIEXPORT jboolean METHOD(scoreLinks)(JNIEnv *env, jclass type, jint kernel, jobject layer, jobject buffer,
                                      jint first_word, jbooleanArray is_leaf, jobjectArray arcs, jintArray heads,
                                      jintArray relations) {
    size_t length = (*env)->GetArrayLength(env, is_leaf);
    int32_t *ints = malloc(length * (2 * sizeof(int32_t) + sizeof(jboolean)));
    if (ints == NULL) {
        return false;
    }
    jboolean *flags = (jboolean *) (ints + 2 * length);
    (*env)->GetBooleanArrayRegion(env, is_leaf, 0, length, flags);
    struct java_rows target = {env, arcs};
    struct sentence sentence = {
        .length = length, .outputs = outputs_from(env, buffer, first_word), .is_leaf = flags,
        .heads = ints, .relations = ints + length, .put_arcs = put_in_java, .target = &target,
    };
    bool done = supported_kernel(kernel)->score_links((*env)->GetDirectBufferAddress(env, layer), &sentence);
    if (done) {
        (*env)->SetIntArrayRegion(env, heads, 0, length, sentence.heads);
        (*env)->SetIntArrayRegion(env, relations, 0, length, sentence.relations);
    }
    free(ints);
    return done;
}

JNIEXPORT jboolean METHOD(scoreRelations)(JNIEnv *env, jclass type, jint kernel, jobject packed, jobject buffer,
                                          jint first_word, jint dependent, jint head, jfloatArray scores) {
    const struct link_layer *layer = (*env)->GetDirectBufferAddress(env, packed);
    float *row = malloc(padded(layer->relation_count + 1) * sizeof(float));
    if (row == NULL) {
        return false;
    }
    supported_kernel(kernel)->score_relations(layer, outputs_from(env, buffer, first_word), dependent, &head, 1, row);
    (*env)->SetFloatArrayRegion(env, scores, 0, layer->relation_count, row);
    free(row);
    return true;
}
