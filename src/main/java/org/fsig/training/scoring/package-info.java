/** Scores a tagger against a treebank, and measures what each rule contributes. */
@NullMarked
package org.fsig.training.scoring;

import org.jspecify.annotations.NullMarked;
