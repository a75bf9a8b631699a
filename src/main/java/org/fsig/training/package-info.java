/** Learning a model from a treebank. Its subpackages read treebanks, train the network, induce rules and score. */
@NullMarked
package org.fsig.training;

import org.jspecify.annotations.NullMarked;
