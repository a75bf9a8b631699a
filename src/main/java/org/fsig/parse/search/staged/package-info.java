/**
 * Finds the cheapest parses when the rules do most of the work, so that nearly every sentence needs dozens of them. A*
 * suits sharp weights, whose best path is almost right; this search suits blunt ones. Start at {@link
 * org.fsig.parse.search.staged.StagedParser}.
 */
@NullMarked
package org.fsig.parse.search.staged;

import org.jspecify.annotations.NullMarked;
