/**
 * The network's inner loops: matrix products and the LSTM's activations, once as plain loops and once with the Vector
 * API. In tagging both do the same operations in the same order, so their results are equal bit for bit.
 */
@NullMarked
package org.fsig.tagger.neural.kernel;

import org.jspecify.annotations.NullMarked;
