package org.fsig.automata.lazy;

import java.util.BitSet;

/** A lazy automaton that can tell which of its arcs lie on an accepted path. */
public interface TrimmableDfa extends LazyDfa {
    /** A new set with just the labels by which some accepted string goes on from the state. */
    BitSet liveLabels(int state);
}
