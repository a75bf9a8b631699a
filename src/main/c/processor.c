/* Asks the processor which kernels it can run. This file is compiled for the oldest processors of its architecture. */
#include "kernel.h"

#if defined(__x86_64__)

extern const struct kernel ZEN_KERNEL, AVX512_KERNEL, AVX2_KERNEL;

const struct kernel *supported_kernel(int index) {
    bool has_avx512 = __builtin_cpu_supports("avx512vnni") && __builtin_cpu_supports("avx512bw");
    if (has_avx512 && __builtin_cpu_is("amd") && index-- == 0) {
        return &ZEN_KERNEL;
    }
    if (has_avx512 && index-- == 0) {
        return &AVX512_KERNEL;
    }
    return __builtin_cpu_supports("avx2") && index == 0 ? &AVX2_KERNEL : NULL;
}

#elif defined(__APPLE__)

extern const struct kernel NEON_KERNEL;

/* Every Mac with an ARM processor has the dot product extension. */
const struct kernel *supported_kernel(int index) {
    return index == 0 ? &NEON_KERNEL : NULL;
}

#else

#include <sys/auxv.h>

extern const struct kernel NEON_KERNEL;

const struct kernel *supported_kernel(int index) {
    return (getauxval(AT_HWCAP) & HWCAP_ASIMDDP) && index == 0 ? &NEON_KERNEL : NULL;
}

#endif
