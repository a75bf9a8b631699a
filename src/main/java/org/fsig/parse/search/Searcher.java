package org.fsig.parse.search;

import java.util.List;
import org.fsig.document.Lattice;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;

/** Finds the cheapest parses of lattices under one grammar. Implementations are safe to share among threads. */
public interface Searcher {
    RuleSet grammar();

    /** Returns a searcher with one more rule switched off, to show what that rule does. */
    Searcher without(Rule rule);

    /** The parses in rising order of cost. There are none only if the lattice has no path. */
    List<Parse> parse(Lattice lattice, int wanted);

    Margins marginsOfArcs(Lattice lattice, Parse best, double margin);

    /** Counts the steps that the search for the best parse takes. */
    long stepsToParse(Lattice lattice);

    /**
     * For each arc, how much more than the best parse the cheapest parse through it costs; infinity if that is more
     * than the margin that was asked for.
     *
     * @param proven false if the beam was too narrow, so that some margins may be too high
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Margins(double[] ofArcs, boolean proven) {}
}
