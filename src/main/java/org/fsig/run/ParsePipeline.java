package org.fsig.run;

import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Splits;
import org.fsig.parse.FunctionLookup;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.parse.search.staged.StagedParser;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.Weighting;

/** Takes a sentence as it was read to its parses: the readings that break no hard or strict rule. Thread-safe. */
public final class ParsePipeline {
    public static final Weighting DEFAULT_WEIGHTS = Weighting.LEXICAL;

    /** The budget of a sentence whose readings come from a model, where too many parses are the usual case. */
    private static final long BUDGET_FOR_TEXT = 200_000_000;

    private final Pipeline analysis;
    private final Selection selection;
    private final ExactParser exact;
    private final StagedParser ranked;

    /**
     * Which parses are wanted.
     *
     * @param margin how much more than the best for its word a reading from the model may cost
     * @param limit only so many of the cheapest
     * @param distinct whether parses with the same functions and boundaries count as one
     */
    public record Selection(float margin, int limit, boolean distinct) {
        public static final int NO_LIMIT = Integer.MAX_VALUE;
        public static final Selection ALL = new Selection(Float.POSITIVE_INFINITY, NO_LIMIT, false);

        public boolean isLimited() {
            return limit != NO_LIMIT;
        }
    }

    /** The analysis gives the words of raw text their readings, and has the CG-3 grammars. Its rules are not used. */
    public ParsePipeline(RuleSet rules, Strategy strategy, Pipeline analysis, Selection selection) {
        this.analysis = analysis;
        this.selection = selection;
        RuleSet grammar = analysis.inUse(rules).withStrictRulesHard();
        exact = new ExactParser(grammar, strategy);
        ranked = new StagedParser(grammar, 0, Pipeline.DEFAULT_CACHE_BYTES);
    }

    /** The budget that a sentence gets if none is named. */
    public static long defaultBudget(Sentence sentence) {
        return needsModel(sentence) ? BUDGET_FOR_TEXT : ExactParser.DEFAULT_BUDGET;
    }

    private static boolean needsModel(Sentence sentence) {
        return sentence.words().stream().allMatch(word -> word.readings().isEmpty());
    }

    /** The sentence must have words. If none of them has a reading, the model gives them theirs. */
    public SentenceParses parse(Sentence sentence, Budget budget) {
        Lattice lattice = needsModel(sentence)
                ? analysis.analyser().candidates(sentence).within(selection.margin)
                : Lattice.of(FunctionLookup.apply(
                        exact.grammar(), Splits.open(analysis.cascade().apply(sentence))));
        return new SentenceParses(SentenceAutomaton.of(lattice, budget), lattice, exact, ranked, selection, budget);
    }

    /** The parses of a sentence that has no words to weigh, so that none of them comes before another. */
    public SentenceParses parse(SentenceAutomaton readings, Budget budget) {
        return new SentenceParses(readings, null, exact, ranked, selection, budget);
    }
}
