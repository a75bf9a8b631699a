package org.fsig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.fsig.automata.text.AttWriter;
import org.fsig.base.Place;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.export.GrammarRules;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.document.Symbol;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.RuleSet;
import org.fsig.tools.filter.Check;
import org.fsig.tools.filter.GrammarCheck;

/**
 * The automaton of a context-free grammar. It is kept in a compact form: a {@link Filter} expands only as much of it as
 * its input needs, and so works with grammars whose whole automaton could never be built.
 */
public final class Approximation {
    private final ContextFreeGrammar source;
    private final CfgApproximation compact;

    Approximation(ContextFreeGrammar source, MethodChoice method) {
        this.source = source;
        compact = source.file.approximate(List.of(method), source.freshBudget(), "");
    }

    /**
     * {@return the minimal deterministic automaton in AT&amp;T text} It is empty for the empty language.
     *
     * @throws LimitReachedException if the whole automaton outgrows the budget
     */
    public String toAtt() {
        var out = new StringBuilder();
        try {
            AttWriter.write(
                    ApiErrors.call(() -> compact.toMinimalDfa(source.freshBudget())), source.file.grammar()::name, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /**
     * {@return one hard rule that allows what the automaton accepts} A large grammar stays in its compact form.
     *
     * @param terminals what a terminal matches in a word
     * @param scope what the automaton must accept
     * @throws LimitReachedException if the compact form outgrows the budget
     */
    public Rules toRules(Terminals terminals, Scope scope) {
        return ApiErrors.call(() -> new Rules(RuleSet.of(List.of(GrammarRules.of(
                new Place(source.file.name()),
                compact,
                source.file.grammar(),
                Symbol.Kind.valueOf(terminals.name()),
                GrammarScope.valueOf(scope.name()),
                source.freshBudget())))));
    }

    Check newCheck() {
        return new GrammarCheck(source.file.grammar(), compact.expand(source.freshBudget()));
    }

    ContextFreeGrammar source() {
        return source;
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
