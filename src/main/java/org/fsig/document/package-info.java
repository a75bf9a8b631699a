/**
 * Words and their readings, with all that lay around them in the input; and a sentence as an automaton. A
 * {@link org.fsig.document.Lattice} has costs and serves the search for the best parse. A
 * {@link org.fsig.document.SentenceAutomaton} is minimal and serves exact parsing.
 */
@NullMarked
package org.fsig.document;

import org.jspecify.annotations.NullMarked;
