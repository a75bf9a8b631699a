package org.fsig.cfg.approximation;

import static org.fsig.automata.Nfa.EPSILON;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.Nfa;
import org.fsig.automata.PairTable;
import org.fsig.automata.TupleTable;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;

/**
 * A left-corner recogniser with at most {@code depth} entries on its stack (Nederhof 2000, section 4.5). An entry is a
 * goal G, or G-X: a goal of which the corner X has been found. With the top on the left, the moves are:
 *
 * <pre>
 * a     reads a    nothing
 * G     reads a    G-a      if a rule starts with a
 * G                G-B      if B -> ε;    or nothing, if B is G
 * G-X              β G-B    if B -> X β;  or just β,  if B is G</pre>
 */
public final class LeftCorner extends ComponentMethod {
    private static final int NO_CORNER = -1;

    /** The corner of an empty rule. */
    private static final int NOTHING = -2;

    private final int depth;

    public LeftCorner(int depth) {
        this.depth = depth;
    }

    @Override
    public Direction direction() {
        return Direction.SUBSET;
    }

    @Override
    Nfa automaton(Cfg grammar, Budget budget) {
        return new Stacks(grammar, budget).build();
    }

    private final class Stacks {
        private final Cfg grammar;
        private final Budget budget;
        private final Nfa.Builder nfa = new Nfa.Builder();

        /** Pairs of a goal and a corner. */
        private final PairTable entries = new PairTable();

        /** The stacks, which are the automaton's states. The top entry of each is last. */
        private final TupleTable stacks = new TupleTable();

        /** The rules that can stand on the left edge of a goal, keyed by goal and then by corner. */
        private final Int2ObjectMap<Int2ObjectMap<List<Production>>> edges = new Int2ObjectOpenHashMap<>();

        Stacks(Cfg grammar, Budget budget) {
            this.grammar = grammar;
            this.budget = budget;
        }

        Nfa build() {
            stacks.intern(IntArrayList.of(entries.intern(grammar.start(), NO_CORNER)));
            for (int state = 0; state < stacks.size(); state++) {
                nfa.ensureState(state);
                if (stacks.length(state) == 0) {
                    nfa.setFinal(state);
                } else {
                    addMoves(state);
                }
                budget.hold(nfa.footprint() + stacks.footprint());
            }
            return nfa.build();
        }

        private void addMoves(int state) {
            IntArrayList below = stacks.tuple(state);
            int top = below.popInt();
            int goal = entries.left(top);
            int corner = entries.right(top);
            if (grammar.isTerminal(goal)) {
                nfa.addArc(state, goal, stacks.intern(below));
                return;
            }
            Int2ObjectMap<List<Production>> edge = edges.computeIfAbsent(goal, unused -> leftEdge(goal));
            if (corner == NO_CORNER) {
                edge.keySet()
                        .intStream()
                        .filter(symbol -> symbol != NOTHING && grammar.isTerminal(symbol))
                        .forEach(word -> nfa.addArc(state, word, stacks.intern(with(below, goal, word))));
            }
            for (Production rule : edge.getOrDefault(corner == NO_CORNER ? NOTHING : corner, List.of())) {
                if (edge.containsKey(rule.left())) {
                    predictRest(state, with(below, goal, rule.left()), rule);
                }
                if (rule.left() == goal) {
                    predictRest(state, below.clone(), rule);
                }
            }
        }

        private IntArrayList with(IntArrayList below, int goal, int corner) {
            IntArrayList stack = below.clone();
            stack.add(entries.intern(goal, corner));
            budget.spend(stack.size());
            return stack;
        }

        private void predictRest(int state, IntArrayList stack, Production rule) {
            for (int i = rule.length() - 1; i > 0; i--) {
                stack.add(entries.intern(rule.symbol(i), NO_CORNER));
            }
            budget.spend(stack.size());
            if (stack.size() <= depth) {
                nfa.addArc(state, EPSILON, stacks.intern(stack));
            }
        }

        private Int2ObjectMap<List<Production>> leftEdge(int goal) {
            Int2ObjectMap<List<Production>> byCorner = new Int2ObjectOpenHashMap<>();
            IntArrayList pending = IntArrayList.of(goal);
            while (!pending.isEmpty()) {
                for (Production rule : grammar.productionsOf(pending.popInt())) {
                    int corner = rule.length() == 0 ? NOTHING : rule.symbol(0);
                    if (corner != NOTHING && corner != goal && !byCorner.containsKey(corner)) {
                        pending.add(corner);
                    }
                    byCorner.computeIfAbsent(corner, unused -> new ArrayList<>())
                            .add(rule);
                    budget.spend(1);
                }
            }
            return byCorner;
        }
    }
}
