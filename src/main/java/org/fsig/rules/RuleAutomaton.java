package org.fsig.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Recognizer;
import org.fsig.document.Symbol;

/** A rule, or several merged, ready to run. Its labels are the symbol classes of its whole {@link RuleSet}. */
public final class RuleAutomaton implements Recognizer {

    private final Merge merge;
    private final List<RuleAutomaton> parts;
    private final Dfa dfa;

    /** For each label, the class of this automaton that holds it, or {@link #skipped}. */
    private final int[] ownClasses;

    /** The extra class of the text tests of other rules. It leaves every state as it is. */
    private final int skipped;

    /** For each label, the class that holds it in the lazy part of a single rule. */
    private final int[] lazyClasses;

    /** The activation alphabet of a single rule, as sets of labels. */
    private final List<BitSet> activation = new ArrayList<>();

    /** Prepares a merge to run. The parts are the automata of its members, or none if it has one member. */
    RuleAutomaton(Merge merge, List<RuleAutomaton> parts, Alphabet alphabet) {
        this.merge = merge;
        this.parts = parts.isEmpty() ? List.of(this) : List.copyOf(parts);
        dfa = merge.language().dfa();
        ownClasses = alphabet.projectOnto(merge.language().classes());
        skipped = merge.language().classes().count();
        for (List<Symbol> set : rule().activation().sets()) {
            activation.add(labelsOf(set, alphabet));
        }
        LazyPart lazyPart = rule().lazyPart();
        lazyClasses = lazyPart == null || !parts.isEmpty() ? new int[0] : alphabet.projectOnto(lazyPart.classes());
    }

    private static BitSet labelsOf(List<Symbol> symbols, Alphabet alphabet) {
        var set = new BitSet();
        for (Symbol symbol : symbols) {
            set.set(alphabet.classOf(symbol));
        }
        return set;
    }

    @Override
    public int step(int state, int label) {
        int own = ownClasses[label];
        return own == skipped ? state : dfa.step(state, own);
    }

    /** The class of this automaton that holds the label; or the number of its classes, if it skips the label. */
    public int ownClassOf(int label) {
        return ownClasses[label];
    }

    /** The class of a single rule's {@link LazyPart} that holds the label, or -1 if that part skips the label. */
    public int lazyClassOf(int label) {
        int own = lazyClasses[label];
        return own == Objects.requireNonNull(rule().lazyPart()).classes().count() ? -1 : own;
    }

    /** The labels as the counters of a single rule's {@link LazyPart} read them. */
    public int[] forLazyPart(int[] labels) {
        int skip = Objects.requireNonNull(rule().lazyPart()).classes().count();
        return Arrays.stream(labels)
                .map(label -> lazyClasses[label])
                .filter(own -> own != skip)
                .toArray();
    }

    /**
     * The whole rule for one thread: this automaton, or a new one that expands the rule's grammar as it goes. The
     * budget pays for that.
     */
    public Recognizer start(Budget budget) {
        if (rule().isFullyExpanded()) {
            return this;
        }
        Recognizer lazy = rule().recognizer(budget);
        int skip = rule().classes().count();
        return new Recognizer() {
            @Override
            public int step(int state, int label) {
                return lazyClasses[label] == skip ? state : lazy.step(state, lazyClasses[label]);
            }

            @Override
            public boolean isFinal(int state) {
                return lazy.isFinal(state);
            }
        };
    }

    @Override
    public boolean isFinal(int state) {
        return dfa.isFinal(state);
    }

    /** Whether the automaton may reject a string of these classes. If not, it can be skipped. */
    public boolean isActive(BitSet presentClasses) {
        return parts.stream().anyMatch(part -> part.activation.stream().allMatch(presentClasses::intersects));
    }

    public int stateCount() {
        return dfa.stateCount();
    }

    public Merge merge() {
        return merge;
    }

    /** An automaton for each member rule. */
    public List<RuleAutomaton> parts() {
        return parts;
    }

    /** The only rule, or the first of the merged ones, which all share its phase and whether it is hard. */
    public Rule rule() {
        return merge.members().get(0);
    }

    @Override
    public String toString() {
        return String.join(", ", merge.members().stream().map(Rule::name).toList());
    }
}
