/**
 * Morphological analysis: {@link org.fsig.tagger.morphology.Analyzer} gives the lemmas and tags that a word may have,
 * from a lexicon and a guesser that are learnt from a treebank. Stored weights are keyed by the features that this
 * code extracts. Changing a feature changes the model format, so old models then need a migration.
 */
@NullMarked
package org.fsig.tagger.morphology;

import org.jspecify.annotations.NullMarked;
