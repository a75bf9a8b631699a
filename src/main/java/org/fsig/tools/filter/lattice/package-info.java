/**
 * The word lattices of speech recognisers, in HTK's and Kaldi's text formats. A set of paths is an automaton whose
 * labels are the lattice's arcs, so whatever an arc carries comes through an intersection untouched.
 */
@NullMarked
package org.fsig.tools.filter.lattice;

import org.jspecify.annotations.NullMarked;
