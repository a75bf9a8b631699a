package org.fsig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.cfg.constraints.ConstrainedGrammar;
import org.fsig.cfg.constraints.Constraints;
import org.fsig.cfg.constraints.NextWords;
import org.fsig.cfg.export.AttExport;
import org.fsig.cfg.export.AttLabels;
import org.fsig.cfg.export.GrammarRules;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.document.Symbol;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.RuleSet;
import org.fsig.run.HypothesisReadings;
import org.fsig.tools.filter.Check;
import org.fsig.tools.filter.GrammarCheck;

/**
 * The automaton of a context-free grammar. It is kept in a compact form: a {@link Filter} expands only as much of it as
 * its input needs, and so works with grammars whose whole automaton could never be built.
 */
public final class Approximation {
    private final ContextFreeGrammar source;
    private final ConstrainedGrammar constrained;

    Approximation(ContextFreeGrammar source, MethodChoice method) {
        this(
                source,
                new ConstrainedGrammar(
                        source.file,
                        List.of(method),
                        source.file.approximate(List.of(method), source.freshBudget(), ""),
                        Constraints.NONE));
    }

    private Approximation(ContextFreeGrammar source, ConstrainedGrammar constrained) {
        this.source = source;
        this.constrained = constrained;
    }

    /**
     * {@return the sentences of the grammar's automaton that have a reading which the hard and strict rules accept}
     * The rules replace any that were given before.
     *
     * @param tagger gives the rules, and the readings: those of its lexicon, or else all in its model's dictionary
     * @throws BadInputException if the grammar uses SRGS's {@code GARBAGE}
     */
    public Approximation withRules(Tagger tagger) {
        return ApiErrors.call(() -> new Approximation(
                source, constrained.with(HypothesisReadings.constraints(tagger.pipeline, tagger.pipeline.rules()))));
    }

    /**
     * {@return a cursor before the first word of a sentence} It needs no whole automaton.
     *
     * @throws LimitReachedException if finding the first words outgrows the budget
     */
    public Cursor cursor() {
        return ApiErrors.call(() -> new Cursor(
                new NextWords(source.file.grammar(), constrained.expand(source.freshBudget())), source, List.of()));
    }

    /**
     * {@return the minimal deterministic automaton in AT&amp;T text, without weights} It is empty for the empty
     * language.
     *
     * @throws BadInputException if a word, such as {@code <eps>}, has a meaning of its own in that text
     * @throws LimitReachedException if the whole automaton outgrows the budget
     */
    public String toAtt() {
        return text((export, out) -> export.write(constrained.toMinimalDfa(source.freshBudget()), out));
    }

    /**
     * {@return the automaton in AT&amp;T text with weights} A sentence weighs −ln of its probability, plus the costs of
     * the soft rules.
     *
     * @throws BadInputException if the method cannot keep the grammar's probabilities, or a word has a meaning of its
     *     own in that text
     * @throws LimitReachedException if the whole automaton outgrows the budget
     */
    public String toWeightedAtt() {
        return text((export, out) -> {
            if (constrained.losesProbabilities()) {
                throw new InputException(export.file(), "this method cannot keep the probabilities; rtn does");
            }
            export.write(
                    constrained
                            .toWeighted(constrained.usualSemiring(), source.freshBudget())
                            .automaton(),
                    out);
        });
    }

    private String text(Writing writing) {
        var out = new StringBuilder();
        ApiErrors.run(() -> {
            try {
                writing.write(
                        new AttExport(new Place(source.file.name()), source.file.grammar()::name, AttLabels.NAMES),
                        out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        return out.toString();
    }

    /**
     * {@return one hard rule that allows what the automaton accepts} A large grammar stays in its compact form.
     *
     * @param terminals what a terminal matches in a word
     * @param scope what the automaton must accept
     * @throws LimitReachedException if the compact form outgrows the budget
     * @throws IllegalStateException if this automaton {@linkplain #withRules has rules}
     */
    public Rules toRules(Terminals terminals, Scope scope) {
        if (!constrained.constraints().isEmpty()) {
            throw new IllegalStateException("an automaton with rules cannot become a rule");
        }
        return ApiErrors.call(() -> new Rules(RuleSet.of(List.of(GrammarRules.of(
                new Place(source.file.name()),
                constrained.approximation(),
                source.file.grammar(),
                Symbol.Kind.valueOf(terminals.name()),
                GrammarScope.valueOf(scope.name()),
                source.freshBudget())))));
    }

    Check newCheck() {
        return new GrammarCheck(source.file.grammar(), source.file.tagged(), constrained.expand(source.freshBudget()));
    }

    ContextFreeGrammar source() {
        return source;
    }

    private interface Writing {
        void write(AttExport export, Appendable out) throws IOException;
    }

    /** What a terminal of the grammar matches in a word. */
    public enum Terminals {
        /** The word's form, in the same case. */
        FORM,
        /** The word's lemma. */
        LEMMA,
        /** Any of the word's tags, the function too. */
        TAG
    }

    /** The unit that the automaton must accept when it is a rule. */
    public enum Scope {
        /** All the words of the sentence, whatever the boundaries. */
        SENTENCE,
        /** Each clause, without those that are embedded in it. */
        CLAUSE
    }
}
