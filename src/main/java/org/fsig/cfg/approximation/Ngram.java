package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.automata.Nfa;
import org.fsig.automata.TupleTable;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;

/**
 * The strings in which every n symbols in a row occur in some sentence, and whose shorter prefixes and suffixes begin
 * and end one (Nederhof 2000, section 4.6). The empty string is always among them. A state is the last n - 1 symbols.
 */
public final class Ngram extends ComponentMethod {
    private final int n;

    public Ngram(int n) {
        this.n = n;
    }

    @Override
    public Direction direction() {
        return Direction.SUPERSET;
    }

    @Override
    Nfa automaton(Cfg grammar, Budget budget) {
        var contexts = new Contexts(grammar, budget);
        var nfa = new Nfa.Builder();
        var histories = new TupleTable();
        histories.intern(new IntArrayList());
        for (int state = 0; state < histories.size(); state++) {
            IntArrayList history = histories.tuple(state);
            nfa.ensureState(state);
            if (contexts.ends(grammar.start(), history)) {
                nfa.setFinal(state);
            }
            for (int terminal : contexts.after(history).stream().toArray()) {
                IntArrayList next = history.clone();
                next.add(terminal);
                if (next.size() == n) {
                    next.removeInt(0);
                }
                nfa.addArc(state, terminal, histories.intern(next));
                budget.spend(next.size());
            }
            budget.hold(nfa.footprint() + histories.footprint());
        }
        return nfa.build();
    }

    private static IntList reversed(IntList symbols) {
        var reversed = new IntArrayList(symbols);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Computes which n-grams occur. Each begins at the end of some symbol of a rule, and goes on in that rule. */
    private final class Contexts {
        private final Cfg grammar;
        private final Budget budget;

        /** For each symbol: its prefixes, its suffixes (backwards), and the prefixes of what follows it in a rule. */
        private final List<Prefixes> first;

        private final List<Prefixes> last;
        private final List<Prefixes> following;

        Contexts(Cfg grammar, Budget budget) {
            this.grammar = grammar;
            this.budget = budget;
            first = Prefixes.ofSymbols(grammar, right -> right, n - 1, budget);
            last = Prefixes.ofSymbols(grammar, Ngram::reversed, n - 1, budget);
            following = Stream.generate(() -> new Prefixes(n - 1))
                    .limit(grammar.symbolCount())
                    .toList();
            for (Production rule : grammar.productions()) {
                for (int i = 1; i < rule.length(); i++) {
                    following
                            .get(rule.symbol(i - 1))
                            .addSequence(rule.right().subList(i, rule.length()), first, budget);
                }
            }
        }

        boolean ends(int symbol, IntList suffix) {
            return last.get(symbol).contains(reversed(suffix));
        }

        BitSet after(IntList history) {
            var terminals = new BitSet();
            if (n == 1) {
                IntStream.range(0, grammar.symbolCount())
                        .filter(grammar::isTerminal)
                        .forEach(terminals::set);
            } else if (history.size() < n - 1) {
                first.get(grammar.start()).addNext(history, terminals);
            } else {
                for (int split = 1; split < n; split++) {
                    addAcross(history.subList(0, split), new IntArrayList(history.subList(split, n - 1)), terminals);
                }
            }
            return terminals;
        }

        private void addAcross(IntList before, IntList after, BitSet terminals) {
            budget.spend(grammar.symbolCount());
            for (int symbol = 0; symbol < grammar.symbolCount(); symbol++) {
                if (ends(symbol, before)) {
                    following.get(symbol).addNext(after, terminals);
                }
            }
        }
    }
}
