package org.fsig.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fsig.document.Symbol;

/**
 * What a word pattern asks of a word: a Boolean formula over the symbols that it has.
 *
 * <p>An automaton that read the symbols would have to remember each subset of the conditions. So a large formula is
 * decided once for each distinct word, and automata see a hidden symbol after each word that meets it.
 *
 * @param parts the operands, unless the operator is {@code HAS}
 * @param symbols for {@code HAS}, the sorted symbols and text tests of which the word must have one
 */
public record WordCondition(Operator operator, List<WordCondition> parts, List<Symbol> symbols) {
    public static final WordCondition ALWAYS = new WordCondition(Operator.ALL, List.of(), List.of());

    /** The second line of the hidden symbol, where a {@link TextTest} has its flags. */
    private static final String FLAGS = "0p";

    /** How a condition is made of its parts. The file format stores the names. */
    public enum Operator {
        HAS,
        NOT,
        ALL,
        ANY
    }

    public static WordCondition has(Collection<Symbol> symbols) {
        return new WordCondition(Operator.HAS, List.of(), List.copyOf(new TreeSet<>(symbols)));
    }

    public WordCondition negated() {
        return operator == Operator.NOT ? parts.get(0) : new WordCondition(Operator.NOT, List.of(this), List.of());
    }

    /** Joins conditions by {@code ALL} or {@code ANY}. Those that a single search can decide become one. */
    public static WordCondition join(Operator operator, List<WordCondition> conditions) {
        Set<WordCondition> parts = new LinkedHashSet<>();
        conditions.forEach(part -> parts.addAll(part.operator == operator ? part.parts : List.of(part)));
        List<Symbol> decisive = new ArrayList<>();
        List<WordCondition> rest = new ArrayList<>();
        for (WordCondition part : parts) {
            WordCondition search = operator == Operator.ALL ? part.negated() : part;
            if (search.operator == Operator.HAS) {
                decisive.addAll(search.symbols);
            } else {
                rest.add(part);
            }
        }
        if (!decisive.isEmpty()) {
            rest.add(operator == Operator.ALL ? has(decisive).negated() : has(decisive));
        }
        return rest.size() == 1 ? rest.get(0) : new WordCondition(operator, List.copyOf(rest), List.of());
    }

    /** The number of searches for a set of symbols. */
    public int size() {
        int size = operator == Operator.HAS ? 1 : 0;
        for (WordCondition part : parts) {
            size += part.size();
        }
        return size;
    }

    /** The sets of symbols that are searched for, in the order of the formula. */
    public List<List<Symbol>> searches() {
        List<List<Symbol>> searches = new ArrayList<>(operator == Operator.HAS ? List.of(symbols) : List.of());
        parts.forEach(part -> searches.addAll(part.searches()));
        return searches;
    }

    /** Decides the formula. The predicate says whether the word has one of some symbols. */
    public boolean holds(Predicate<List<Symbol>> hasOneOf) {
        return switch (operator) {
            case HAS -> hasOneOf.test(symbols);
            case NOT -> !parts.get(0).holds(hasOneOf);
            case ALL, ANY -> {
                boolean decisive = operator == Operator.ANY;
                for (WordCondition part : parts) {
                    if (part.holds(hasOneOf) == decisive) {
                        yield decisive;
                    }
                }
                yield !decisive;
            }
        };
    }

    /** The hidden symbol, which spells out the formula in prefix order, with a line for each operator and symbol. */
    public Symbol toSymbol() {
        List<String> lines = new ArrayList<>(List.of(toString(), FLAGS));
        spell(lines);
        return Symbol.hidden(String.join("\n", lines));
    }

    private void spell(List<String> lines) {
        lines.add(operator.name());
        lines.add(Integer.toString(parts.size() + symbols.size()));
        parts.forEach(part -> part.spell(lines));
        for (Symbol symbol : symbols) {
            lines.add(Symbol.KINDS.indexOf(symbol.kind())
                    + symbol.text().replace("\\", "\\\\").replace("\n", "\\|"));
        }
    }

    /** Whether a symbol is one that {@link #toSymbol} made. */
    public static boolean isCondition(Symbol symbol) {
        return TextTest.isTest(symbol)
                && symbol.text().startsWith(FLAGS, symbol.text().indexOf('\n', 1) + 1);
    }

    public static WordCondition of(Symbol symbol) {
        List<String> lines = List.of(symbol.text().split("\n", -1));
        return read(lines.listIterator(3));
    }

    private static WordCondition read(Iterator<String> lines) {
        Operator operator = Operator.valueOf(lines.next());
        List<WordCondition> parts = new ArrayList<>();
        List<Symbol> symbols = new ArrayList<>();
        for (int count = Integer.parseInt(lines.next()); count > 0; count--) {
            if (operator == Operator.HAS) {
                symbols.add(readSymbol(lines.next()));
            } else {
                parts.add(read(lines));
            }
        }
        return new WordCondition(operator, List.copyOf(parts), List.copyOf(symbols));
    }

    private static Symbol readSymbol(String line) {
        var text = new StringBuilder();
        for (int i = 1; i < line.length(); i++) {
            text.append(line.charAt(i) != '\\' ? line.charAt(i) : line.charAt(++i) == '|' ? '\n' : '\\');
        }
        return new Symbol(Symbol.KINDS.get(line.charAt(0) - '0'), text.toString());
    }

    // Written by hand because the generated equals and hashCode are slow to link.
    @Override
    public boolean equals(Object other) {
        return other instanceof WordCondition that
                && operator == that.operator
                && parts.equals(that.parts)
                && symbols.equals(that.symbols);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * parts.hashCode() + symbols.hashCode())
                + operator.name().hashCode();
    }

    /** The condition as it would stand between braces. */
    @Override
    public String toString() {
        return switch (operator) {
            case HAS -> {
                List<String> names = symbols.stream()
                        .filter(symbol -> !TextTest.isOfValues(symbol))
                        .map(symbol -> TextTest.isTest(symbol) ? TextTest.spellingOf(symbol) : symbol.toSource())
                        .toList();
                yield names.size() == 1 ? names.get(0) : "[" + String.join(" | ", names) + "]";
            }
            case NOT -> parts.get(0).operator == Operator.ALL ? "~[" + parts.get(0) + "]" : "~" + parts.get(0);
            case ALL -> parts.stream().map(Object::toString).collect(Collectors.joining(" "));
            case ANY -> parts.stream().map(Object::toString).collect(Collectors.joining(" | ", "[", "]"));
        };
    }
}
