/**
 * The weights of readings and boundaries. A small bidirectional LSTM (BiLSTM) reads the sentence and gives each choice
 * a cost, which is its negative log probability. The costs of different words are independent; the grammar ties the
 * words together.
 */
@NullMarked
package org.fsig.tagger.neural;

import org.jspecify.annotations.NullMarked;
