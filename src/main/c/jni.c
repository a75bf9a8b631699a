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

JNIEXPORT jboolean METHOD(forward)(JNIEnv *env, jclass type, jint kernel, jobject packed, jintArray lengths,
                                   jbyteArray rows, jfloatArray units, jobjectArray outputs) {
    const struct network *network = (*env)->GetDirectBufferAddress(env, packed);
    size_t sentences = (*env)->GetArrayLength(env, lengths);
    size_t words = (*env)->GetArrayLength(env, units);
    size_t width = network->layers[network->layer_count - 1].width;
    size_t row_bytes = words * network->row_length;
    float *floats = malloc((words * width + words + sentences) * sizeof(float) + row_bytes);
    if (floats == NULL) {
        return false;
    }
    float *unit_copy = floats + words * width;
    int32_t *length_copy = (int32_t *) (unit_copy + words);
    struct batch batch = {sentences, length_copy, (int8_t *) (length_copy + sentences), unit_copy, floats};
    (*env)->GetFloatArrayRegion(env, units, 0, words, unit_copy);
    (*env)->GetIntArrayRegion(env, lengths, 0, sentences, length_copy);
    (*env)->GetByteArrayRegion(env, rows, 0, row_bytes, batch.rows);
    bool done = supported_kernel(kernel)->forward(network, &batch);
    if (done) {
        (*env)->SetByteArrayRegion(env, rows, 0, row_bytes, batch.rows);
        for (size_t word = 0; word < words; word++) {
            jfloatArray row = (*env)->GetObjectArrayElement(env, outputs, word);
            (*env)->SetFloatArrayRegion(env, row, 0, width, batch.outputs + word * width);
            (*env)->DeleteLocalRef(env, row);
        }
    }
    free(floats);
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
