/**
 * The whole pipeline for one language: the {@link org.fsig.tagger.Model} and its training from a
 * {@link org.fsig.tagger.Treebank}, the {@link org.fsig.tagger.Tagger}, and its evaluation.
 */
@NullMarked
package org.fsig.tagger;

import org.jspecify.annotations.NullMarked;
