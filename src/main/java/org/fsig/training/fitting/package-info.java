/** Learns the costs of a grammar's soft rules from a treebank. */
@NullMarked
package org.fsig.training.fitting;

import org.jspecify.annotations.NullMarked;
