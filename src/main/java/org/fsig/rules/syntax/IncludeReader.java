package org.fsig.rules.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.Rule;

/** Reads the {@link IncludeOptions} of one {@code %include}. */
final class IncludeReader {
    private final List<Lexeme> tokens;
    private final ErrorCollector errors;
    private final Map<String, Place> given = new LinkedHashMap<>();
    private final List<String> methods = new ArrayList<>();
    private OptionalInt parameter = OptionalInt.empty();
    private int next;

    IncludeReader(List<Lexeme> tokens, int start, ErrorCollector errors) {
        this.tokens = tokens;
        this.errors = errors;
        next = start;
    }

    /** The index of the first token after the options. */
    int end() {
        return next;
    }

    IncludeOptions read() {
        Symbol.Kind terminals = IncludeOptions.NONE.terminals();
        GrammarScope scope = IncludeOptions.NONE.scope();
        IncludeOptions.Combination combination = null;
        float cost = Rule.HARD;
        while (next < tokens.size() && IncludeOptions.NAMES.contains(nameOf(tokens.get(next)))) {
            Lexeme directive = tokens.get(next++);
            if (given.put(nameOf(directive), directive.place()) != null) {
                errors.add(directive.place(), "this option is given already; take one of the two out");
            }
            switch (nameOf(directive)) {
                case IncludeOptions.TERMINALS -> terminals = choice(directive, Symbol.Kind.values());
                case IncludeOptions.SCOPE -> scope = choice(directive, GrammarScope.values());
                case IncludeOptions.COMBINE -> combination = choice(directive, IncludeOptions.Combination.values());
                case IncludeOptions.WEIGHTS -> readWeights(directive);
                case IncludeOptions.METHOD -> readMethods(directive);
                case IncludeOptions.COST -> cost = costOf(directive);
                default -> {}
            }
        }
        return new IncludeOptions(terminals, scope, methods, parameter, combination, cost, given);
    }

    private static String nameOf(Lexeme token) {
        return token.kind() == Tokens.COST ? IncludeOptions.COST : token.text();
    }

    private float costOf(Lexeme directive) {
        if (directive.kind() != Tokens.COST) {
            errors.add(directive.place(), "a number must follow, as in '%cost 2.5'");
            wordAfter(directive);
            return Rule.HARD;
        }
        if (next < tokens.size()
                && tokens.get(next).text().equals("each")
                && !wordAfter(directive).isEmpty()) {
            errors.add(tokens.get(next - 1).place(), "an included rule is paid for once; take 'each' out");
        }
        return Float.parseFloat(directive.argument().replace("\u00a0", ""));
    }

    private <T extends Enum<T>> T choice(Lexeme directive, T[] values) {
        String word = wordAfter(directive);
        List<String> names = Stream.of(values)
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(word)) {
            errors.add(directive.place(), "'" + directive.text() + "' takes one of: " + String.join(", ", names));
        }
        return values[Math.max(0, names.indexOf(word))];
    }

    private void readWeights(Lexeme directive) {
        if (!wordAfter(directive).equals("lexical")) {
            errors.add(directive.place(), "write '%weights lexical', for a file that counts only without the network");
        }
    }

    private void readMethods(Lexeme directive) {
        methods.add(wordAfter(directive));
        while (next < tokens.size() && tokens.get(next).kind() == Tokens.COMMA) {
            next++;
            methods.add(wordAfter(directive));
        }
        if (next < tokens.size() && tokens.get(next).text().matches("[0-9]{1,6}")) {
            String number = wordAfter(directive);
            parameter = number.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(number));
        }
    }

    /** Takes the next token if it is a name on the directive's line. Otherwise the result is empty. */
    private String wordAfter(Lexeme directive) {
        boolean present = next < tokens.size()
                && tokens.get(next).kind() == Tokens.NAME
                && tokens.get(next).place().line() == directive.place().line();
        return present ? tokens.get(next++).text() : "";
    }
}
