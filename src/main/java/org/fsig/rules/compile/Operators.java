package org.fsig.rules.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.Occurrences;
import org.fsig.rules.TextTests;
import org.fsig.rules.syntax.Expression.Operator;

/**
 * What each operator of the rule language does to languages. Where an operand has {@link WordEdges}, the others get
 * them too. Equal languages are equal objects, so each operation on the same operands is worked out only once.
 */
final class Operators {
    /** The minimum steps charged for one copy of a repeated expression. */
    private static final long STEPS_PER_COPY = 1000;

    private final Memo memo;
    private final Budget budget;

    Operators(Memo memo, Budget budget) {
        this.memo = memo;
        this.budget = budget;
    }

    Language<Symbol> apply(Operator operator, List<Language<Symbol>> operands) {
        return once(operator, operands, () -> {
            if (operator == Operator.WORD) {
                return marked(operands.get(0))
                        .intersect(once(operator, List.of(), () -> WordEdges.anyWord(budget)), budget);
            }
            return anyMarked(operands) ? applyMarked(operator, marked(operands)) : applyPlain(operator, operands);
        });
    }

    /** From {@code min} to {@code max} copies; any number more if {@code max} is negative. */
    Language<Symbol> repeat(Language<Symbol> body, int min, int max) {
        budget.spend(STEPS_PER_COPY * Math.max(min, max));
        List<Language<Symbol>> parts = new ArrayList<>(Collections.nCopies(min, body));
        parts.addAll(
                max < 0
                        ? List.of(apply(Operator.STAR, List.of(body)))
                        : Collections.nCopies(max - min, apply(Operator.OPTION, List.of(body))));
        return apply(Operator.SEQUENCE, parts);
    }

    /** One symbol that passes a text test. */
    Language<Symbol> passing(Symbol test) {
        return once(test, List.of(), () -> WordEdges.passing(test, budget));
    }

    /** Whether the language has a string that is not empty and has no boundary. */
    boolean fitsInWord(Language<Symbol> language) {
        Language<Symbol> boundary = once("boundary", List.of(), () -> WordEdges.boundaries(budget));
        Language<Symbol> inWord = apply(Operator.LACKS, List.of(boundary));
        return !apply(Operator.INTERSECTION, List.of(language, inWord)).dfa().isEmpty();
    }

    /** The language as a finished rule has it, without word edges. */
    Language<Symbol> finish(Language<Symbol> language) {
        return WordEdges.isMarked(language)
                ? once("finish", List.of(language), () -> WordEdges.unmark(language, budget))
                : language;
    }

    /**
     * The finished language of {@link Occurrences} for a restriction. With no contexts, every occurrence of the centre
     * offends.
     */
    Language<Symbol> offences(List<Language<Symbol>> operands) {
        return once("offences", operands, () -> {
            boolean marked = anyMarked(operands);
            List<Language<Symbol>> alike = marked ? marked(operands) : operands;
            Language<Symbol> offences = alike.get(0).occurrencesOutside(contexts(alike), Occurrences.MARKER, budget);
            return marked && !offences.dfa().isEmpty() ? WordEdges.unmark(offences, budget) : offences;
        });
    }

    /** The intersection of two finished languages. */
    Language<Symbol> both(Language<Symbol> one, Language<Symbol> other) {
        return once(
                "both",
                List.of(one, other),
                () -> TextTests.align(one, other, budget).intersect(TextTests.align(other, one, budget), budget));
    }

    /** The union of two results of {@link #offences}. */
    Language<Symbol> eitherOffence(Language<Symbol> one, Language<Symbol> other) {
        return once("either", List.of(one, other), () -> {
            Language<Symbol> either = Language.union(
                    List.of(TextTests.align(one, other, budget), TextTests.align(other, one, budget)), budget);
            // A marker before a test that one side ignores would count the same occurrence a second time.
            List<Language<Symbol>> tests = new TextTests(either.classes())
                    .symbols().stream().map(Language::symbol).toList();
            Language<Symbol> misplaced = Language.concatenate(
                    List.of(Language.symbol(Occurrences.MARKER), Language.union(tests, budget)), budget);
            return either.subtract(misplaced.containing(budget), budget);
        });
    }

    private static boolean anyMarked(List<Language<Symbol>> operands) {
        return operands.stream().anyMatch(WordEdges::isMarked);
    }

    private List<Language<Symbol>> marked(List<Language<Symbol>> operands) {
        return operands.stream().map(this::marked).toList();
    }

    private Language<Symbol> marked(Language<Symbol> language) {
        return WordEdges.isMarked(language)
                ? language
                : once("mark", List.of(language), () -> WordEdges.mark(language, budget));
    }

    /** Applies an operator to marked operands, and takes out the broken units that wildcards bring in. */
    private Language<Symbol> applyMarked(Operator operator, List<Language<Symbol>> operands) {
        Language<Symbol> wellFormed = marked(apply(Operator.STAR, List.of(Language.anySymbol())));
        return switch (operator) {
            case NOT, CONTAINS, LACKS -> applyPlain(operator, operands).intersect(wellFormed, budget);
            case RESTRICTION -> {
                List<Language.Context<Symbol>> contexts = contexts(operands);
                if (operands.get(0).dfa().accepts()) {
                    contexts.add(WordEdges.insideUnit(budget));
                }
                yield operands.get(0).restrictTo(contexts, budget).intersect(wellFormed, budget);
            }
            default -> applyPlain(operator, operands);
        };
    }

    private Language<Symbol> applyPlain(Operator operator, List<Language<Symbol>> operands) {
        Language<Symbol> first = operands.isEmpty() ? Language.emptyString() : operands.get(0);
        return switch (operator) {
            case ANY_SYMBOL -> Language.anySymbol();
            case SEQUENCE -> Language.concatenate(operands, budget);
            case UNION -> Language.union(operands, budget);
            case INTERSECTION -> first.intersect(operands.get(1), budget);
            case DIFFERENCE -> first.subtract(operands.get(1), budget);
            case OPTION -> Language.union(List.of(first, Language.emptyString()), budget);
            case STAR -> first.star(budget);
            case PLUS -> Language.concatenate(List.of(first, first.star(budget)), budget);
            case NOT -> first.complement(budget);
            case CONTAINS -> first.containing(budget);
            case LACKS -> first.containing(budget).complement(budget);
            case RESTRICTION -> first.restrictTo(contexts(operands), budget);
            case WORD -> throw new IllegalArgumentException("a word pattern needs word edges");
        };
    }

    private static List<Language.Context<Symbol>> contexts(List<Language<Symbol>> operands) {
        List<Language.Context<Symbol>> contexts = new ArrayList<>();
        for (int i = 1; i < operands.size(); i += 2) {
            contexts.add(new Language.Context<>(operands.get(i), operands.get(i + 1)));
        }
        return contexts;
    }

    private Language<Symbol> once(Object function, List<Language<Symbol>> operands, Supplier<Language<Symbol>> work) {
        return memo.resultOf(new Memo.Application(function, operands), work);
    }
}
