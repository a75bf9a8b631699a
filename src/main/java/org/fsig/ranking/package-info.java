/**
 * The weights of readings and boundaries, and their training. A small bidirectional LSTM reads the sentence and gives
 * each choice a cost, which is the negative logarithm of its probability. Costs of different words are independent;
 * what ties the words together is the grammar.
 */
@NullMarked
package org.fsig.ranking;

import org.jspecify.annotations.NullMarked;
