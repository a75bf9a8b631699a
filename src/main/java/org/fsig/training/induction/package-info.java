/** Finds rules that a treebank hardly ever breaks, and writes them as a grammar for a person to carry on. */
@NullMarked
package org.fsig.training.induction;

import org.jspecify.annotations.NullMarked;
