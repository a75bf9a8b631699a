/**
 * The network's inner loops, once in plain Java and once in C ({@code src/main/c}). Weights and states are bytes, whose
 * sums are exact, and both kernels do the same floating-point operations in the same order. So their results are equal
 * bit for bit.
 */
@NullMarked
package org.fsig.tagger.neural.kernel;

import org.jspecify.annotations.NullMarked;
