package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Nfa;
import org.fsig.automata.Operations;
import org.fsig.automata.Recognizer;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.DottedRules;
import org.fsig.cfg.Production;

/**
 * Grimley Evans (1997). His formulae 1 to 6 are the plain transition network, with dotted rules read as markers.
 * Formulae 7 and 8 put the markers of a <i>strict</i> rule in order. They are applied rule by rule, and each rule's
 * markers are erased at once. The result can be exponential in the number of strict rules.
 */
public final class Calculus extends ComponentMethod {
    private final Predicate<String> strict;

    /** Keeps the rules of a nonterminal in order if its name passes the test. */
    public Calculus(Predicate<String> strict) {
        this.strict = strict;
    }

    @Override
    public Direction direction() {
        return Direction.SUPERSET;
    }

    @Override
    Nfa automaton(Cfg grammar, Budget budget) {
        var items = new DottedRules(grammar);
        IntUnaryOperator markers =
                item -> isStrict(grammar, items.production(item)) ? grammar.symbolCount() + item : Nfa.EPSILON;
        Nfa network = new TransitionNetwork(grammar, items, 1, markers).build(budget);
        var orders = new IntArrayList();
        for (int item = 0; item < items.count(); item++) {
            if (items.dot(item) == 0 && markers.applyAsInt(item) != Nfa.EPSILON) {
                orders.add(item);
            }
        }
        if (orders.isEmpty()) {
            return network;
        }
        Dfa dfa = network.toMinimalDfa(budget);
        for (int item : orders) {
            var order =
                    new Order(markers.applyAsInt(item), items.production(item).length());
            dfa = Operations.relabel(
                    Operations.intersect(dfa, order, budget), label -> order.owns(label) ? Nfa.EPSILON : label, budget);
        }
        return Nfa.of(dfa);
    }

    /** Whether the rule's markers must be put in order. A rule without nonterminals has them in order anyway. */
    private boolean isStrict(Cfg grammar, Production rule) {
        return strict.test(grammar.name(rule.left()))
                && !rule.right().intStream().allMatch(grammar::isTerminal);
    }

    /**
     * Formulae 7 and 8 for one rule. The rule may begin anywhere, and after it has ended any of its markers may come.
     * Otherwise a marker must follow the one before it, and the last one must end the rule. The state is 0 before
     * any marker, and then one more than the dot of the latest.
     */
    private record Order(int firstMarker, int length) implements Recognizer {
        boolean owns(int label) {
            return label >= firstMarker && label <= firstMarker + length;
        }

        @Override
        public int step(int state, int label) {
            if (!owns(label)) {
                return state;
            }
            int dot = label - firstMarker;
            return dot == 0 || dot == state || state == length + 1 ? dot + 1 : NO_STATE;
        }

        @Override
        public boolean isFinal(int state) {
            return state == START || state == length + 1;
        }
    }
}
