package org.fsig.cfg.constraints;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedMinimizer;
import org.fsig.automata.lazy.LazyDfa;
import org.fsig.automata.lazy.TrimmableDfa;
import org.fsig.base.LimitException;
import org.fsig.cfg.Cfg;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Word;
import org.fsig.rules.RuleSet;

/**
 * Rules, with the readings that they see for each word. Safe to share among threads.
 *
 * @param analyser gives the parts of a word, each with all its readings
 */
public record Constraints(RuleSet rules, Function<String, List<Word>> analyser) {
    /** The constraints that allow everything. */
    public static final Constraints NONE = new Constraints(RuleSet.EMPTY, word -> List.of(new Word(word, Blank.SPACE)));

    /** Up to this many sentences are searched one by one, if their product with the rules proves large. */
    private static final BigInteger MAX_SENTENCES_SEARCHED = BigInteger.valueOf(100_000);

    /** The steps after which a product counts as large. */
    private static final long TRIAL_STEPS = 20_000_000;

    /**
     * The boundaries that may stand between two words. Unless the rules are about clauses, a clause boundary would be
     * only a way to evade them.
     */
    public static List<Boundary> boundariesFor(RuleSet rules) {
        return rules.knowsClauses() ? Boundary.INNER : List.of(Boundary.SAME_CLAUSE);
    }

    public boolean isEmpty() {
        return rules.rules().isEmpty();
    }

    /** Whether some rule can add a cost to a sentence without rejecting it. */
    public boolean hasCosts() {
        return rules.rules().stream().anyMatch(rule -> !rule.isHard() && !rule.strict() && rule.cost() > 0);
    }

    /** The strings of an automaton over the grammar's terminals that the hard and strict rules allow. */
    public TrimmableDfa restrict(LazyDfa dfa, Cfg grammar, Budget budget) {
        return isEmpty() && dfa instanceof TrimmableDfa trimmable
                ? trimmable
                : new ConstrainedDfa(dfa, () -> slotsFor(grammar), ConstrainedDfa.MAX_SET_WORK, budget);
    }

    /**
     * The same strings of a minimal automaton, as the minimal automaton. If the budget or the memory runs out, the
     * exception names the rule that added most states.
     */
    public Dfa intersect(Dfa dfa, Cfg grammar, Budget budget) {
        TerminalSlots slots = slotsFor(grammar);
        return isEmpty()
                ? dfa
                : product(dfa, slots, slots.binding, whole -> whole.unweighted().toMinimalDfa(budget), budget);
    }

    /**
     * The same, each string at the cost of the soft rules that its cheapest reading breaks. If no deterministic
     * automaton is in reach, that is the cost of the string's cheapest path.
     */
    public WeightedAutomaton weigh(Dfa dfa, Cfg grammar, Budget budget) {
        TerminalSlots slots = slotsFor(grammar);
        return product(
                dfa, slots, slots.rules, whole -> WeightedMinimizer.smallest(whole, Semiring.TROPICAL, budget), budget);
    }

    private static <T> T product(
            Dfa dfa,
            TerminalSlots slots,
            List<RuleStepper> applied,
            Function<WeightedAutomaton, T> minimizer,
            Budget budget) {
        var tuples = new RuleTuples(applied);
        Optional<AcyclicDfa> few =
                AcyclicDfa.of(dfa).filter(sentences -> sentences.count().compareTo(MAX_SENTENCES_SEARCHED) <= 0);
        Budget share = few.isPresent() ? new Budget(Math.min(TRIAL_STEPS, budget.remaining())) : budget;
        try {
            WeightedAutomaton whole;
            try {
                whole = WeightedAutomaton.of(new ConstraintProduct(dfa, slots, tuples, share), share);
            } catch (BudgetException e) {
                var trie = new SentenceTrie(
                        few.orElseThrow(() -> e), words -> ReadingSearch.cost(slots, applied, words, budget));
                whole = WeightedAutomaton.of(trie, budget);
            }
            return minimizer.apply(whole);
        } catch (BudgetException e) {
            throw e.naming(nameOf(tuples));
        } catch (OutOfMemoryError e) {
            throw new LimitException(nameOf(tuples) + " outgrew the memory");
        }
    }

    private static String nameOf(RuleTuples tuples) {
        return "the intersection with the rules"
                + tuples.mostDividing()
                        .map(rule -> ", to which rule " + rule.nameAndPlace() + " added most states,")
                        .orElse("");
    }

    private TerminalSlots slotsFor(Cfg grammar) {
        return new TerminalSlots(rules, terminal -> analyser.apply(grammar.name(terminal)));
    }
}
