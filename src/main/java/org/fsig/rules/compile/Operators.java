package org.fsig.rules.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.Apostrophes;
import org.fsig.rules.Occurrences;
import org.fsig.rules.TextTest;
import org.fsig.rules.TextTests;
import org.fsig.rules.WordCondition;
import org.fsig.rules.calculus.Framed;
import org.fsig.rules.compile.Meaning.OneSymbol;
import org.fsig.rules.compile.Meaning.OneWord;
import org.fsig.rules.compile.Meaning.Stretches;
import org.fsig.rules.syntax.Expression.Operator;

/**
 * What each operator of the rule language does to its operands. Equal languages are equal objects, so each operation
 * on the same operands is worked out only once.
 */
final class Operators {
    /** The minimum steps charged for one copy of a repeated expression. */
    private static final long STEPS_PER_COPY = 1000;

    /**
     * The most searches in a word pattern whose automaton reads the word's own symbols. Such an automaton shows how the
     * pattern relates to the rest of its rule. A larger pattern is one hidden symbol: see {@link WordCondition}.
     */
    private static final int MAX_SPELT_SEARCHES = 2;

    /** The memory charged for one search in a word pattern, in ints. */
    private static final long INTS_PER_SEARCH = 100;

    private final Memo memo;
    private final Budget budget;
    private final Framed framed;

    Operators(Memo memo, Budget budget) {
        this.memo = memo;
        this.budget = budget;
        framed = new Framed(budget);
    }

    static Meaning symbol(Symbol symbol) {
        return new OneSymbol(Apostrophes.spellingsOf(symbol));
    }

    Meaning apply(Operator operator, List<Meaning> operands) {
        if (operator == Operator.WORD) {
            return operands.isEmpty() ? new OneWord(WordCondition.ALWAYS) : operands.get(0);
        }
        if (operator == Operator.DIFFERENCE
                && operands.get(0) instanceof OneWord kept
                && operands.get(1) instanceof OneWord taken) {
            return word(
                    WordCondition.Operator.ALL,
                    List.of(kept.condition(), taken.condition().negated()));
        }
        boolean joins = operator == Operator.UNION || operator == Operator.INTERSECTION;
        List<Meaning> gathered = joins ? gather(operator, operands) : operands;
        return joins && gathered.size() == 1
                ? gathered.get(0)
                : new Stretches(calculate(operator, languages(gathered)));
    }

    /** Joins the word patterns among the operands into one, and in a union the single symbols too. */
    private List<Meaning> gather(Operator operator, List<Meaning> operands) {
        List<Meaning> gathered = new ArrayList<>();
        List<WordCondition> conditions = new ArrayList<>();
        Set<Symbol> symbols = new HashSet<>();
        for (Meaning operand : operands) {
            if (operand instanceof OneWord word) {
                conditions.add(word.condition());
            } else if (operand instanceof OneSymbol one && operator == Operator.UNION) {
                budget.spend(one.symbols().size());
                symbols.addAll(one.symbols());
            } else {
                gathered.add(operand);
            }
        }
        if (!symbols.isEmpty()) {
            gathered.add(new OneSymbol(symbols));
        }
        if (!conditions.isEmpty()) {
            gathered.add(word(
                    operator == Operator.UNION ? WordCondition.Operator.ANY : WordCondition.Operator.ALL, conditions));
        }
        return gathered;
    }

    private Meaning word(WordCondition.Operator operator, List<WordCondition> conditions) {
        WordCondition joined = WordCondition.join(operator, conditions);
        budget.spend(joined.size());
        budget.hold(INTS_PER_SEARCH * joined.size());
        return new OneWord(joined);
    }

    /** The words that have the item in them. A feature's value is found among several, too. */
    Meaning has(Meaning item) {
        if (item instanceof OneSymbol one && !one.symbols().stream().allMatch(Symbol::isBoundary)) {
            Set<Symbol> symbols = new HashSet<>(one.symbols());
            symbols.removeIf(Symbol::isBoundary);
            one.symbols().forEach(symbol -> TextTest.ofValues(symbol).ifPresent(symbols::add));
            return new OneWord(WordCondition.has(symbols));
        }
        return item instanceof OneWord ? item : new Stretches(inWord(calculate(Operator.CONTAINS, language(item))));
    }

    boolean mayBeEmpty(Meaning meaning) {
        return meaning instanceof Stretches stretches
                && !calculate(Operator.INTERSECTION, List.of(stretches.language(), Framed.EMPTY_STRING))
                        .dfa()
                        .isEmpty();
    }

    /** From {@code min} to {@code max} copies; any number more if {@code max} is negative. */
    Meaning repeat(Meaning body, int min, int max) {
        budget.spend(STEPS_PER_COPY * Math.max(min, max));
        Language<Symbol> once = language(body);
        List<Language<Symbol>> parts = new ArrayList<>(Collections.nCopies(min, once));
        parts.addAll(
                max < 0
                        ? List.of(calculate(Operator.STAR, once))
                        : Collections.nCopies(max - min, calculate(Operator.OPTION, once)));
        return new Stretches(calculate(Operator.SEQUENCE, parts));
    }

    /** The framed language. */
    Language<Symbol> language(Meaning meaning) {
        if (meaning instanceof Stretches stretches) {
            return stretches.language();
        }
        return once(meaning, List.of(), () -> {
            if (meaning instanceof OneWord word) {
                return wordsThatMeet(word.condition());
            }
            return framed.oneOf(((OneSymbol) meaning).symbols());
        });
    }

    private List<Language<Symbol>> languages(List<Meaning> meanings) {
        List<Language<Symbol>> languages = new ArrayList<>();
        meanings.forEach(meaning -> languages.add(language(meaning)));
        return languages;
    }

    private Language<Symbol> wordsThatMeet(WordCondition condition) {
        if (condition.size() > MAX_SPELT_SEARCHES) {
            return wordsWith(List.of(condition.toSymbol()));
        }
        List<Language<Symbol>> parts = new ArrayList<>();
        condition.parts().forEach(part -> parts.add(language(new OneWord(part))));
        return switch (condition.operator()) {
            case HAS -> wordsWith(condition.symbols());
            case NOT -> framed.difference(Framed.ANY_WORD, parts.get(0));
            case ALL -> parts.isEmpty() ? Framed.ANY_WORD : calculate(Operator.INTERSECTION, parts);
            case ANY -> calculate(Operator.UNION, parts);
        };
    }

    /** Only the first symbol of a word is a form. Knowing this keeps a list of phrases from growing exponentially. */
    private Language<Symbol> wordsWith(List<Symbol> symbols) {
        Language<Symbol> symbol = framed.oneOf(symbols);
        boolean areForms = symbols.stream().allMatch(one -> TextTest.kindOf(one) == Symbol.Kind.FORM);
        return inWord(framed.sequence(
                areForms ? List.of(symbol, Framed.ANYTHING) : List.of(Framed.ANYTHING, symbol, Framed.ANYTHING)));
    }

    private Language<Symbol> inWord(Language<Symbol> language) {
        return calculate(Operator.INTERSECTION, List.of(language, Framed.ANY_WORD));
    }

    /** The language as a finished rule has it, without a frame. */
    Language<Symbol> finish(Meaning meaning) {
        Language<Symbol> language = language(meaning);
        return once("finish", List.of(language), () -> framed.finish(language));
    }

    /** See {@link Framed#offences}. */
    Language<Symbol> offences(List<Meaning> operands) {
        List<Language<Symbol>> languages = languages(operands);
        return once("offences", languages, () -> framed.offences(languages));
    }

    /** The union of two results of {@link #offences}. */
    Language<Symbol> eitherOffence(Language<Symbol> one, Language<Symbol> other) {
        return once("either", List.of(one, other), () -> {
            Language<Symbol> either = Language.union(
                    List.of(TextTests.align(one, other, budget), TextTests.align(other, one, budget)), budget);
            // A marker before a test that one side ignores would count the same occurrence a second time.
            List<Language<Symbol>> tests = TextTests.namedBy(either.classes()).stream()
                    .map(Language::symbol)
                    .toList();
            Language<Symbol> misplaced = Language.concatenate(
                    List.of(Language.symbol(Occurrences.MARKER), Language.union(tests, budget)), budget);
            return either.subtract(misplaced.containing(budget), budget);
        });
    }

    private Language<Symbol> calculate(Operator operator, Language<Symbol> operand) {
        return calculate(operator, List.of(operand));
    }

    private Language<Symbol> calculate(Operator operator, List<Language<Symbol>> operands) {
        return once(operator, operands, () -> switch (operator) {
            case ANY_SYMBOL -> Framed.ANY_SYMBOL;
            case SEQUENCE -> framed.sequence(operands);
            case UNION -> inPairs(operands, framed::union);
            case INTERSECTION -> inPairs(operands, framed::intersection);
            case DIFFERENCE -> framed.difference(operands.get(0), operands.get(1));
            case OPTION -> framed.union(operands.get(0), Framed.EMPTY_STRING);
            case STAR -> framed.union(framed.plus(operands.get(0)), Framed.EMPTY_STRING);
            case PLUS -> framed.plus(operands.get(0));
            case NOT -> framed.difference(Framed.ANYTHING, operands.get(0));
            case CONTAINS -> framed.sequence(List.of(Framed.ANYTHING, operands.get(0), Framed.ANYTHING));
            case LACKS -> framed.difference(Framed.ANYTHING, calculate(Operator.CONTAINS, operands));
            case RESTRICTION -> framed.restriction(operands);
            case WORD -> throw new IllegalArgumentException("a word pattern is no operation on languages");
        });
    }

    /** Joins halves, so that each intermediate result is minimised before it can multiply. */
    private static Language<Symbol> inPairs(List<Language<Symbol>> parts, BinaryOperator<Language<Symbol>> join) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : join.apply(inPairs(parts.subList(0, half), join), inPairs(parts.subList(half, parts.size()), join));
    }

    private Language<Symbol> once(Object function, List<Language<Symbol>> operands, Supplier<Language<Symbol>> work) {
        return memo.resultOf(new Memo.Application(function, operands), work);
    }
}
