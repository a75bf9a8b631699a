/**
 * Segmentation: {@link org.fsig.tagger.segment.Segmenter} splits raw text into sentences, tokens and words. It is
 * learnt from a treebank.  Stored weights are keyed by the features that this code extracts. Changing a feature changes
 * the model format, so old models then need a migration.
 */
@NullMarked
package org.fsig.tagger.segment;

import org.jspecify.annotations.NullMarked;
