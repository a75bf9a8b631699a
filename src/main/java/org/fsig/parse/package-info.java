/**
 * Intersects a sentence with a grammar. {@link org.fsig.parse.ExactParser} gives all parses by any
 * {@link org.fsig.parse.Strategy}, which suits short sentences. {@link org.fsig.parse.BestFirstParser} gives the
 * cheapest ones, at any length.
 */
@NullMarked
package org.fsig.parse;

import org.jspecify.annotations.NullMarked;
