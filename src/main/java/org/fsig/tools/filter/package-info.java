/**
 * Filters the hypotheses of a recogniser or a generator. A {@link org.fsig.tools.filter.Filter} is a list of checks,
 * each of which can judge one string of words, and can also be an automaton to intersect a lattice with.
 */
@NullMarked
package org.fsig.tools.filter;

import org.jspecify.annotations.NullMarked;
