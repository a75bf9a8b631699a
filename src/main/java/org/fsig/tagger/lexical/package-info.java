/**
 * Readings and costs with no network: a dictionary of what each word can be, weighed by counts of that word alone.
 * {@link org.fsig.tagger.lexical.LexicalCounts} is what a model stores, and {@link
 * org.fsig.tagger.lexical.LexicalWeights} is what a tagger uses.
 */
@NullMarked
package org.fsig.tagger.lexical;

import org.jspecify.annotations.NullMarked;
