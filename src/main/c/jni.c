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

/* A Java array with a row of outputs for each word. */
struct java_rows {
    JNIEnv *env;
    jobjectArray rows;
};

static void put_outputs(void *target, size_t word, const float *outputs, int width) {
    JNIEnv *env = ((struct java_rows *) target)->env;
    jfloatArray row = (*env)->GetObjectArrayElement(env, ((struct java_rows *) target)->rows, word);
    (*env)->SetFloatArrayRegion(env, row, 0, width, outputs);
    (*env)->DeleteLocalRef(env, row);
}

JNIEXPORT jboolean METHOD(forward)(JNIEnv *env, jclass type, jint kernel, jobject packed, jintArray lengths,
                                   jbyteArray rows, jfloatArray units, jobjectArray outputs) {
    const struct network *network = (*env)->GetDirectBufferAddress(env, packed);
    size_t sentences = (*env)->GetArrayLength(env, lengths);
    size_t words = (*env)->GetArrayLength(env, units);
    size_t row_bytes = words * network->row_length;
    float *unit_copy = malloc((words + sentences) * sizeof(float) + row_bytes);
    if (unit_copy == NULL) {
        return false;
    }
    int32_t *length_copy = (int32_t *) (unit_copy + words);
    struct java_rows target = {env, outputs};
    struct batch batch = {sentences, length_copy, (int8_t *) (length_copy + sentences), unit_copy, put_outputs, &target};
    (*env)->GetFloatArrayRegion(env, units, 0, words, unit_copy);
    (*env)->GetIntArrayRegion(env, lengths, 0, sentences, length_copy);
    (*env)->GetByteArrayRegion(env, rows, 0, row_bytes, batch.rows);
    bool done = supported_kernel(kernel)->forward(network, &batch);
    if (done) {
        (*env)->SetByteArrayRegion(env, rows, 0, row_bytes, batch.rows);
    }
    free(unit_copy);
    return done;
}

/* The array holds y, the matrix and x, end to end. */
JNIEXPORT jboolean METHOD(addProducts)(JNIEnv *env, jclass type, jint kernel, jfloatArray operands, jint count,
                                       jint depth, jint width) {
    size_t y_size = (size_t) count * width;
    size_t matrix_size = (size_t) depth * width;
    size_t size = y_size + matrix_size + (size_t) count * depth;
    float *y = aligned_alloc(64, (size / 16 + 1) * 64);
    if (y == NULL) {
        return false;
    }
    (*env)->GetFloatArrayRegion(env, operands, 0, size, y);
    supported_kernel(kernel)->add_products(y + y_size + matrix_size, y + y_size, y, count, depth, width);
    (*env)->SetFloatArrayRegion(env, operands, 0, y_size, y);
    free(y);
    return true;
}
