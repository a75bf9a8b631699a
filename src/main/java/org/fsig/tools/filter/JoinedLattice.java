package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.cfg.constraints.WholeWords.Join;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;

/** Rebuilds the lattice of a sentence with some runs of parts as {@linkplain WholeWords whole words}. */
final class JoinedLattice {
    private static final int INTS_PER_PART = 16;

    private JoinedLattice() {}

    /**
     * A whole word gets each combination of its parts' readings that is within the allowance of the best.
     *
     * @param chain a lattice in which every word leads from one position to the next
     * @param joins from left to right, and not overlapping
     */
    static Lattice of(Lattice chain, List<Join> joins, float allowance, Budget budget) {
        var joined = new Lattice.Builder();
        Map<Integer, Join> starts = joins.stream().collect(Collectors.toMap(Join::from, join -> join));
        int position = 0;
        for (int from = 0; from < chain.wordCount(); position++) {
            Join join = starts.get(from);
            int to = join == null ? from + 1 : join.to();
            for (Combination each :
                    combinations(chain, from, to, join == null ? Float.POSITIVE_INFINITY : allowance, budget)) {
                joined.addWord(
                        position, position + 1, join == null ? each.parts.get(0) : join.of(each.parts), each.cost);
            }
            int node = Lattice.boundaryNode(to);
            for (int arc = chain.firstArc(node); to < chain.wordCount() && arc < chain.endArc(node); arc++) {
                joined.addBoundary(position + 1, ((Segment.OfBoundary) chain.segment(arc)).boundary(), chain.cost(arc));
            }
            from = to;
        }
        return joined.build(position);
    }

    private static List<Combination> combinations(Lattice chain, int from, int to, float allowance, Budget budget) {
        List<Combination> found = List.of(new Combination(List.of(), 0));
        for (int position = from; position < to; position++) {
            int node = Lattice.wordNode(position);
            budget.hold(
                    (long) INTS_PER_PART * (to - from) * found.size() * (chain.endArc(node) - chain.firstArc(node)));
            List<Combination> longer = new ArrayList<>();
            for (int arc = chain.firstArc(node); arc < chain.endArc(node); arc++) {
                for (Combination shorter : found) {
                    List<Segment.OfWord> parts = new ArrayList<>(shorter.parts);
                    parts.add((Segment.OfWord) chain.segment(arc));
                    longer.add(new Combination(parts, shorter.cost + chain.cost(arc)));
                }
            }
            double ceiling =
                    longer.stream().mapToDouble(Combination::cost).min().orElse(0) + allowance;
            found = longer.stream().filter(each -> each.cost <= ceiling).toList();
        }
        return found;
    }

    private record Combination(List<Segment.OfWord> parts, float cost) {}
}
