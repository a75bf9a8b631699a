/**
 * From characters to the readings that a word may have: {@link org.fsig.morphology.Segmenter} finds sentences and
 * words, and {@link org.fsig.morphology.Analyzer} their lemmas and tags. Both are learnt from a treebank, and know no
 * language otherwise.
 *
 * <p>Stored weights are keyed by the features that this code extracts. To change a feature is to change the model
 * format: keep the old one for models of the old version.
 */
@NullMarked
package org.fsig.morphology;

import org.jspecify.annotations.NullMarked;
