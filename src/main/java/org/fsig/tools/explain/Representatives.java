package org.fsig.tools.explain;

import static org.fsig.automata.Recognizer.NO_STATE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;
import org.fsig.document.Symbol;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Parse;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.TextTests;

/**
 * Searches one lattice under a few rules at a time. Of the hundreds of readings of a word, those rules tell only a
 * handful apart; so the search gets just the cheapest arc of each kind. Not thread-safe.
 */
final class Representatives {
    /** The size above which a rule tells arcs apart by symbol class, and not by where they lead each state. */
    private static final int MAX_STATES = 256;

    private final Lattice lattice;
    private final Budget budget;
    private final List<List<Symbol>> symbols;

    /** For each rule, a number for each arc. The rule does the same on arcs with the same number. */
    private final IdentityHashMap<Rule, int[]> kinds = new IdentityHashMap<>();

    Representatives(Lattice lattice, Budget budget) {
        this.lattice = lattice;
        this.budget = budget;
        symbols = IntStream.range(0, lattice.arcCount())
                .mapToObj(arc -> lattice.segment(arc).symbols())
                .toList();
    }

    /** The cheapest reading that all these hard rules accept, if there is any. */
    Optional<Parse> bestUnder(List<Rule> rules) {
        budget.spend((long) lattice.arcCount() * (rules.size() + 1));
        List<int[]> numbers = rules.stream()
                .map(rule -> kinds.computeIfAbsent(rule, this::kindsFor))
                .toList();
        var groups = new TupleTable();
        var cheapest = new IntArrayList();
        for (int node = 0; node < lattice.end(); node++) {
            for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
                IntArrayList key = IntArrayList.of(node, lattice.target(arc));
                for (int[] kind : numbers) {
                    key.add(kind[arc]);
                }
                int group = groups.intern(key);
                if (group == cheapest.size()) {
                    cheapest.add(arc);
                } else if (lattice.cost(arc) < lattice.cost(cheapest.getInt(group))) {
                    cheapest.set(group, arc);
                }
            }
        }
        var parser = new BestFirstParser(RuleSet.unmerged(rules), BestFirstParser.DEFAULT_BUDGET);
        Parse best = parser.parseExactly(Lattices.keeping(lattice, new IntOpenHashSet(cheapest)::contains), budget);
        return Optional.of(best).filter(parse -> parse.broken().isEmpty());
    }

    private int[] kindsFor(Rule rule) {
        Dfa dfa = rule.language().dfa();
        var tests = new TextTests(rule.classes());
        boolean bySpelling = dfa.stateCount() > MAX_STATES || !rule.isFullyExpanded();
        var spellings = new TupleTable();
        var effects = new TupleTable();
        var effectOfSpelling = new IntArrayList();
        int[] numbers = new int[symbols.size()];
        for (int arc = 0; arc < numbers.length; arc++) {
            var labels = IntArrayList.wrap(tests.labelsOf(symbols.get(arc)));
            int spelling = spellings.intern(labels);
            if (spelling == effectOfSpelling.size()) {
                effectOfSpelling.add(bySpelling ? spelling : effects.intern(effectOf(dfa, labels)));
            }
            numbers[arc] = effectOfSpelling.getInt(spelling);
        }
        return numbers;
    }

    /** The state to which the labels lead from each state. */
    private static IntArrayList effectOf(Dfa dfa, IntArrayList labels) {
        var targets = new IntArrayList();
        for (int from = 0; from < dfa.stateCount(); from++) {
            int state = from;
            for (int i = 0; i < labels.size() && state != NO_STATE; i++) {
                state = dfa.step(state, labels.getInt(i));
            }
            targets.add(state);
        }
        return targets;
    }
}
