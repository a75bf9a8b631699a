package org.fsig.cfg.trees;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.SymbolClasses.OTHER;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Operations;
import org.fsig.automata.Recognizer;
import org.fsig.document.Symbol;

/**
 * A rule read as a transducer. Its strings are encodings with marks in them: what stands between the cut marks is only
 * in the tree before, and what stands between the paste marks only in the tree after. Each mark that the rule mentions
 * is taken exactly once, so that a wildcard cannot pass for one.
 */
final class Movement {
    /** The initial state, in which no mark has been taken. */
    static final State BEGINNING = new State(START, 0);

    static final List<Symbol> MARKS = Stream.of(Mark.values()).map(Mark::symbol).toList();

    private final TreeRule rule;
    private final List<Mark> marks;
    private final IntList pastable;

    /** The rule's strings that have each mark once, in a sound order. */
    private final Dfa dfa;

    Movement(TreeRule rule) {
        this.rule = rule;
        marks = Stream.of(Mark.values())
                .filter(mark -> rule.classOf(mark.symbol()) != OTHER)
                .toList();
        pastable = rule.mentionedLabels();
        // The product has at most 32 times the states of a rule that was itself compiled within a budget.
        dfa = Operations.intersect(rule.dfa(), new EachMarkOnce(), Budget.unlimited());
        if (marks.isEmpty() || dfa.isEmpty()) {
            throw rule.error("a movement needs <cut> ... </cut>, <paste> ... </paste> or both, each pair once");
        }
    }

    /** The cost that the movement adds to a tree: 0, unless its rule has a cost. */
    double cost() {
        return Double.isFinite(rule.cost()) ? rule.cost() : 0;
    }

    /** The ways to take some marks and then read the label, each with what it puts out. */
    List<Way> read(State from, int label, Budget budget) {
        List<Way> ways = new ArrayList<>();
        Deque<Way> pending = new ArrayDeque<>(List.of(new Way(from, IntList.of())));
        while (!pending.isEmpty()) {
            Way way = pending.pop();
            State state = way.target;
            budget.spend((pastable.size() + 1L) * (way.output.size() + 1));
            for (Mark mark : marks) {
                IntList trace = mark == Mark.TRACE ? IntList.of(Encoding.EMPTY) : IntList.of();
                follow(way, rule.classOf(mark.symbol()), mark.bit, trace, pending);
            }
            if (isPasting(state.taken)) {
                paste(way, pending);
            } else if (label != Encoding.END) {
                follow(way, rule.classOf(label), 0, isCutting(state.taken) ? IntList.of() : IntList.of(label), ways);
            } else if (dfa.isFinal(state.inRule)) {
                ways.add(way);
            }
        }
        return ways;
    }

    private void paste(Way way, Deque<Way> pending) {
        if (way.output.size() > dfa.stateCount() || dfa.step(way.target.inRule, OTHER) != NO_STATE) {
            throw rule.error("what is pasted must be spelt out, with no wildcard and no repetition");
        }
        pastable.forEach(label -> follow(way, rule.classOf(label), 0, IntList.of(label), pending));
    }

    private void follow(Way way, int symbolClass, int mark, IntList more, Collection<Way> found) {
        int next = dfa.step(way.target.inRule, symbolClass);
        if (next != NO_STATE) {
            var output = new IntArrayList(way.output);
            output.addAll(more);
            found.add(new Way(new State(next, way.target.taken | mark), output));
        }
    }

    private static boolean isCutting(int taken) {
        return Mark.CUT.isIn(taken) && !Mark.CUT_END.isIn(taken);
    }

    private static boolean isPasting(int taken) {
        return Mark.PASTE.isIn(taken) && !Mark.PASTE_END.isIn(taken);
    }

    /** Accepts the strings of symbol classes that have each mark once. Its state is the set of marks taken. */
    private final class EachMarkOnce implements Recognizer {
        @Override
        public int step(int taken, int symbolClass) {
            for (Mark mark : marks) {
                if (rule.classOf(mark.symbol()) == symbolClass) {
                    boolean allowed =
                            switch (mark) {
                                case CUT_END -> isCutting(taken);
                                case PASTE_END -> isPasting(taken);
                                default -> !mark.isIn(taken) && !isCutting(taken) && !isPasting(taken);
                            };
                    return allowed ? taken | mark.bit : NO_STATE;
                }
            }
            return taken;
        }

        @Override
        public boolean isFinal(int taken) {
            return Integer.bitCount(taken) == marks.size() && !isCutting(taken) && !isPasting(taken);
        }
    }

    private enum Mark {
        CUT("<cut>", 1),
        CUT_END("</cut>", 2),
        PASTE("<paste>", 4),
        PASTE_END("</paste>", 8),

        /** Puts out the empty leaf, which a spine needs in place of a leaf that is cut. */
        TRACE("<trace>", 16);

        private final String text;
        final int bit;

        Mark(String text, int bit) {
            this.text = text;
            this.bit = bit;
        }

        Symbol symbol() {
            return Symbol.tag(text);
        }

        boolean isIn(int marks) {
            return (marks & bit) != 0;
        }
    }

    /** A state of the rule's automaton, with the marks that are taken. */
    record State(int inRule, int taken) {}

    record Way(State target, IntList output) {}
}
