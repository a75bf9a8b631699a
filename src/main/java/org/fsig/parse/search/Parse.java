package org.fsig.parse.search;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Segment;
import org.fsig.rules.Rule;

/**
 * A path through a lattice.
 *
 * @param segments the path's boundaries and words in turn, from {@code @@} to {@code @@}
 * @param cost the sum of the costs of its arcs and of the soft rules that it breaks
 * @param broken the rules that reject the path, with a hard rule only if no path satisfies every hard rule
 * @param applied the rules that the search had to take into account; no other made a difference
 * @param proven false if the search ran out of budget, so that a better path may exist
 */
public record Parse(List<Segment> segments, double cost, List<Rule> broken, List<Rule> applied, boolean proven) {
    /** Returns this parse with no claim that it is the best. */
    public Parse unproven() {
        return new Parse(segments, cost, broken, applied, false);
    }

    /** The hard rules that had to be dropped. */
    public List<Rule> dropped() {
        List<Rule> hard = new ArrayList<>(0);
        for (int i = 0; i < broken.size(); i++) {
            if (broken.get(i).isHard()) {
                hard.add(broken.get(i));
            }
        }
        return hard;
    }
}
