package org.fsig.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.parse.SentenceRule;
import org.fsig.rules.Grammar;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.sentence.Lattice;
import org.fsig.sentence.SentenceAutomaton;

/** Finds hard rules that together leave a sentence no reading, none of which can be left out. It is exact. */
final class Conflict {
    private Conflict() {}

    /**
     * Intersects the suspects in turn until nothing is left. The last one is then needed, and the later ones are not;
     * so it joins the conflict, and the search starts again with the earlier ones. A conflict of k rules among the
     * first n takes at most kn intersections, so the likely ones should come first.
     *
     * @param suspects rules of the grammar; the lattice has a path
     * @return in the order of the suspects; empty if some reading satisfies them all
     */
    static List<Rule> among(List<RuleAutomaton> suspects, Grammar grammar, Lattice lattice, Budget budget) {
        SentenceAutomaton sentence = SentenceAutomaton.of(lattice, budget);
        int[][] classes = sentence.labels().stream().map(grammar::classesOf).toArray(int[][]::new);
        List<Rule> conflict = new ArrayList<>();
        AcyclicDfa allowed = sentence.paths();
        int end = suspects.size();
        while (!allowed.dfa().isEmpty()) {
            int last = -1;
            for (AcyclicDfa left = allowed; !left.dfa().isEmpty(); ) {
                if (++last == end) {
                    return List.of();
                }
                left = left.intersect(new SentenceRule(suspects.get(last), classes), budget);
            }
            conflict.add(0, suspects.get(last).rule());
            allowed = allowed.intersect(new SentenceRule(suspects.get(last), classes), budget);
            end = last;
        }
        return conflict;
    }
}
