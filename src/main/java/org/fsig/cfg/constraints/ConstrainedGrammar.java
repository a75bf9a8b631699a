package org.fsig.cfg.constraints;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedIntersection;
import org.fsig.automata.WeightedMinimizer;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.automata.lazy.TrimmableDfa;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Components;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.GrammarWeights;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;

/**
 * The sentences that a grammar's approximation and its constraints both accept. Safe to share among threads.
 *
 * @param methods the methods that gave the approximation
 */
public record ConstrainedGrammar(
        CfgFile file, List<MethodChoice> methods, CfgApproximation approximation, Constraints constraints) {
    /** The steps that may go into finding out whether the sentences are finitely many. */
    private static final long STEPS_TO_FIND_LONGEST = 20_000_000;

    /** Throws {@link InputException} if rules meet a grammar that takes any word. */
    public ConstrainedGrammar {
        if (!constraints.isEmpty() && file.grammar().terminal(Cfg.OTHER_WORD) != Cfg.NO_SYMBOL) {
            throw new InputException(
                    new Place(file.name()),
                    "GARBAGE matches any word, so rules cannot be built into its automaton;"
                            + " list the words in its place, or apply the rules as a filter");
        }
    }

    public ConstrainedGrammar with(Constraints others) {
        return new ConstrainedGrammar(file, methods, approximation, others);
    }

    /** An automaton whose states are made on demand. */
    public TrimmableDfa expand(Budget budget) {
        return constraints.restrict(approximation.expand(budget), file.grammar(), budget);
    }

    public Dfa toMinimalDfa(Budget budget) {
        return constraints.intersect(approximation.toMinimalDfa(budget), file.grammar(), budget);
    }

    /** A bound on the length of the sentences; or nothing if there is none, or none is found soon. */
    public OptionalInt maxLength(Budget budget) {
        LazyDfa plain = approximation.expand(budget);
        OptionalInt own = maxLength(plain, Constraints.NONE);
        return own.isPresent() || constraints.isEmpty() ? own : maxLength(plain, constraints);
    }

    private OptionalInt maxLength(LazyDfa plain, Constraints applied) {
        var trial = new Budget(STEPS_TO_FIND_LONGEST);
        try {
            plain.restart(trial);
            return LongestSentence.of(applied.restrict(plain, file.grammar(), trial), trial);
        } catch (BudgetException e) {
            return OptionalInt.empty();
        }
    }

    /** Whether the grammar has probabilities that none of the methods can keep. */
    public boolean losesProbabilities() {
        return file.grammar().isWeighted() && weighingMethod().isEmpty();
    }

    /** Whether the automaton has costs, from the grammar or from the rules. */
    public boolean isWeighted() {
        return constraints.hasCosts() || keepsProbabilities();
    }

    private boolean keepsProbabilities() {
        return file.grammar().isWeighted() && weighingMethod().isPresent();
    }

    private Optional<MethodChoice> weighingMethod() {
        return Components.anySelfEmbedding(file.grammar())
                        || methods.get(0).name().keepsTrees()
                ? methods.stream()
                        .filter(method -> method.name() == MethodName.RTN)
                        .findFirst()
                : Optional.of(new MethodChoice(MethodName.EXACT));
    }

    /**
     * Whether the probabilities of a sentence's paths can be added up. They cannot where {@code rtn} has cut the rules,
     * since the pieces form paths that are no derivations, whose sum may be infinite.
     */
    public boolean canSumPaths() {
        return !Components.anySelfEmbedding(file.grammar());
    }

    /** The semiring that gives a sentence its whole probability, where that can be done. */
    public Semiring usualSemiring() {
        return canSumPaths() ? Semiring.LOG : Semiring.TROPICAL;
    }

    /**
     * The whole automaton, in which a sentence costs −ln of its probability plus the costs of the soft rules. It has no
     * empty arcs, and is deterministic and minimal if that is in reach.
     *
     * @param semiring combines the derivations of one sentence
     */
    public Weighted toWeighted(Semiring semiring, Budget budget) {
        Cfg grammar = file.grammar();
        if (!keepsProbabilities()) {
            return new Weighted(
                    constraints.weigh(approximation.toMinimalDfa(budget), grammar, budget), Semiring.TROPICAL);
        }
        WeightedAutomaton own =
                GrammarWeights.of(grammar, weighingMethod().orElseThrow().create(), semiring, budget);
        if (constraints.isEmpty() && methods.size() == 1) {
            return new Weighted(own, semiring);
        }
        WeightedAutomaton allowed = constraints.weigh(approximation.toMinimalDfa(budget), grammar, budget);
        Semiring paths = own.isDeterministic() ? Semiring.TROPICAL : semiring;
        if (paths == Semiring.LOG && !allowed.isDeterministic()) {
            throw new LimitException(
                    new Place(file.name()),
                    "neither the sums over derivations nor the cheapest readings give a deterministic automaton,"
                            + " so they cannot be joined; the tropical semiring takes the best derivation");
        }
        var both = WeightedAutomaton.of(new WeightedIntersection(own, allowed, budget), budget);
        return new Weighted(WeightedMinimizer.smallest(both, paths, budget), paths);
    }

    /**
     * A weighted automaton.
     *
     * @param paths combines the paths of one sentence, if the automaton is not deterministic
     */
    public record Weighted(WeightedAutomaton automaton, Semiring paths) {}
}
