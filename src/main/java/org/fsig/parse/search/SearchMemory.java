package org.fsig.parse.search;

import org.fsig.automata.TupleTable;

/** The growing parts of an {@link AStar} search, which one search after another uses. Not thread-safe. */
final class SearchMemory {
    /** Memory that has held more items than this is not worth keeping. */
    private static final int MAX_KEPT_ITEMS = 1 << 12;

    final SearchTree tree = new SearchTree();
    final Agenda agenda = new Agenda();
    final TupleTable states = new TupleTable();

    private boolean wasLarge;

    void clear() {
        wasLarge = isLarge();
        tree.clear();
        agenda.clear();
        states.clear();
    }

    /** Whether some search has made it too large to keep. */
    boolean isLarge() {
        return wasLarge || tree.size() > MAX_KEPT_ITEMS;
    }
}
