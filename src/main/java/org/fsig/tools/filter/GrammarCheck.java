package org.fsig.tools.filter;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.Intersection;
import org.fsig.automata.Recognizer;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.TaggedGrammar;
import org.fsig.tools.filter.lattice.WordLattice;
import org.jspecify.annotations.Nullable;

/** Passes what the approximation of a context-free grammar accepts. A word is the terminal that is spelt like it. */
public final class GrammarCheck implements Check {
    private static final int SILENT = -2;
    private static final int WORDS_SHOWN = 6;

    private final Cfg grammar;
    private final LazyDfa dfa;
    private final @Nullable TaggedGrammar tagged;

    public GrammarCheck(Cfg grammar, @Nullable TaggedGrammar tagged, LazyDfa dfa) {
        this.grammar = grammar;
        this.tagged = tagged;
        this.dfa = dfa;
    }

    @Override
    public boolean knows(String word) {
        return grammar.terminal(word) != Cfg.NO_SYMBOL;
    }

    @Override
    public boolean spellsOut(String word) {
        return knows(word) && !grammar.name(grammar.terminal(word)).equals(Cfg.OTHER_WORD);
    }

    @Override
    public Verdict judge(List<String> words, Budget budget) {
        return objection(words, budget)
                .map(reason -> new Verdict(Double.POSITIVE_INFINITY, () -> new Verdict.Rejection(reason, List.of())))
                .orElse(Verdict.pass(0));
    }

    private Optional<String> objection(List<String> words, Budget budget) {
        dfa.restart(budget);
        int state = START;
        for (int i = 0; i < words.size(); i++) {
            int next = dfa.step(state, grammar.terminal(words.get(i)));
            budget.spend(1);
            if (next == NO_STATE) {
                return Optional.of("word " + (i + 1) + " is '" + words.get(i) + "', where " + expectation(state));
            }
            state = next;
        }
        return dfa.isFinal(state) ? Optional.empty() : Optional.of("it ends where " + expectation(state));
    }

    @Override
    public Optional<BitSet> possibleLengths(List<String> words, Budget budget) {
        dfa.restart(budget);
        var lengths = new BitSet();
        int state = START;
        for (int i = 0; i < words.size() && state != NO_STATE; i++) {
            budget.spend(1);
            String word = words.get(i);
            state = !word.isEmpty() ? dfa.step(state, grammar.terminal(word)) : i == 0 ? NO_STATE : state;
            lengths.set(i + 1, state != NO_STATE && dfa.isFinal(state));
        }
        return Optional.of(lengths);
    }

    @Override
    public List<String> tagsOf(List<String> words, Budget budget) {
        return tagged == null ? List.of() : tagged.tagsOf(words, budget).orElse(List.of());
    }

    private String expectation(int state) {
        int[] labels = dfa.labels(state).stream().toArray();
        if (labels.length == 0) {
            return "the grammar expects " + (dfa.isFinal(state) ? "the end" : "nothing");
        }
        return Arrays.stream(labels)
                        .limit(WORDS_SHOWN)
                        .mapToObj(grammar::name)
                        .collect(Collectors.joining("', '", "the grammar expects '", "'"))
                + (labels.length > WORDS_SHOWN ? " or one of " + (labels.length - WORDS_SHOWN) + " more" : "")
                + (dfa.isFinal(state) ? " or the end" : "");
    }

    @Override
    public Recognizer over(WordLattice lattice, Recognizer candidates, Budget budget) {
        dfa.restart(budget);
        int[] terminals = new int[lattice.arcCount()];
        for (int arc = 0; arc < terminals.length; arc++) {
            String word = lattice.arc(arc).word();
            terminals[arc] = word == null ? SILENT : grammar.terminal(word);
        }
        return new Intersection(candidates, new Recognizer() {
            @Override
            public int step(int state, int arc) {
                return terminals[arc] == SILENT ? state : dfa.step(state, terminals[arc]);
            }

            @Override
            public boolean isFinal(int state) {
                return dfa.isFinal(state);
            }
        });
    }
}
