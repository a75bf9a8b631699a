/** Trains the BiLSTM on a treebank. Start at {@link org.fsig.training.neural.WeightTrainer}. */
@NullMarked
package org.fsig.training.neural;

import org.jspecify.annotations.NullMarked;
