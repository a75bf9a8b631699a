package org.fsig.rules.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.fsig.document.Symbol;
import org.fsig.rules.TextTest;

/** Reads the tokens that have an inner syntax of their own, for the generated parser. */
final class Atoms {
    private static final Pattern DOUBLED_BACKSLASH =
            Pattern.compile("(?<!\\\\)\\\\\\\\(?=[pP]\\{|[dswDSWb](?!\\p{L})|[.?](?![*+]))");

    /** The text up to a POSIX class that stands in no brackets, and the class. */
    private static final Pattern BARE_POSIX_CLASS = Pattern.compile(
            "\\G((?:\\\\.|[^\\[\\\\]|(?!\\[:)\\[(?:\\[:\\^?[a-z]+:]|\\\\.|[^]\\\\])*+])*+)(\\[:\\^?[a-z]+:])");

    private final ErrorCollector errors;

    Atoms(ErrorCollector errors) {
        this.errors = errors;
    }

    static Expression.Literal literal(Lexeme quoted) {
        return new Expression.Literal(quoted.place(), Symbol.parse(quoted.text()));
    }

    /** A quoted text with flags, such as {@code "<.*ly>"ri}. */
    Expression.Atom test(Lexeme token) {
        String quoted = withoutFlags(token.text());
        String flags = token.text().substring(quoted.length());
        Symbol symbol = Symbol.parse(quoted);
        boolean anyCase = flags.contains("i");
        if (!flags.matches("i|r|ir|ri")) {
            errors.add(
                    token.place().atColumn(token.place().column() + quoted.length()),
                    "the flags are i for any case and r for a regular expression; put a space before a tag");
        } else if (!flags.contains("r")) {
            return new Expression.Literal(token.place(), TextTest.ofCaseless(symbol));
        } else {
            // Backslashes belong to the regular expression, so the text is taken as it was written.
            int frame = symbol.kind() == Symbol.Kind.FORM ? 2 : 1;
            String regex = quoted.substring(frame, quoted.length() - frame);
            warnOfForeignRegex(token);
            try {
                return new Expression.Literal(
                        token.place(), TextTest.ofRegex(token.text(), symbol.kind(), regex, anyCase));
            } catch (PatternSyntaxException e) {
                errors.add(token.place(), "this regular expression is wrong: " + e.getDescription());
            }
        }
        return new Expression.Literal(token.place(), symbol);
    }

    /** Warns of two habits from other tools that make a valid expression which matches something else. */
    private void warnOfForeignRegex(Lexeme token) {
        String mended = DOUBLED_BACKSLASH.matcher(token.text()).replaceAll("\\\\");
        if (!mended.equals(token.text())) {
            errors.warn(token.place(), "two backslashes match a backslash here, unlike in CG-3; write " + mended);
        }
        mended = BARE_POSIX_CLASS.matcher(token.text()).replaceAll("$1[$2]");
        if (!mended.equals(token.text())) {
            errors.warn(token.place(), "a class such as [:upper:] goes inside brackets of its own; write " + mended);
        }
    }

    /** Reads a word list, as in {@code %lemmas "verbs.txt"i}. */
    Expression.Atom wordList(Lexeme directive, Lexeme file) {
        String quoted = withoutFlags(file.text());
        String flags = file.text().substring(quoted.length());
        if (!flags.matches("i?")) {
            errors.add(file.place(), "a word list takes only the flag i, for any case");
        }
        Symbol.Kind kind = directive.text().equals("%forms") ? Symbol.Kind.FORM : Symbol.Kind.LEMMA;
        return new Expression.WordList(file.place(), kind, Symbol.parse(quoted).text(), !flags.isEmpty());
    }

    /** Reads a repetition from a token such as <code>^{2}</code>, <code>^{2,4}</code> or <code>^{2,}</code>. */
    Expression repetition(Expression body, Lexeme counts) {
        String[] bounds = counts.text().replaceAll("[^0-9,]", "").split(",", -1);
        int min = Integer.parseInt(bounds[0]);
        String upper = bounds[bounds.length - 1];
        int max = upper.isEmpty() ? -1 : Integer.parseInt(upper);
        if (max >= 0 && max < min) {
            errors.add(counts.place(), "the smaller count comes first, as in ^{" + max + "," + min + "}");
            return body;
        }
        return new Expression.Repetition(body, min, max);
    }

    Statement mapping(Place place, Expression words, List<Lexeme> functions) {
        List<String> names = new ArrayList<>();
        for (Lexeme function : functions) {
            Symbol symbol = Symbol.parse(function.text());
            if (symbol.kind() != Symbol.Kind.TAG || !symbol.text().startsWith("@") || symbol.isBoundary()) {
                errors.add(
                        function.place(), "a mapping gives functions, which are tags that start with @, such as @SUBJ");
            }
            names.add(symbol.text());
        }
        return new Statement.Mapping(place, Expression.Operator.WORD.of(new Expression.Has(place, words)), names);
    }

    private static String withoutFlags(String token) {
        return token.substring(0, token.lastIndexOf(token.charAt(0)) + 1);
    }
}
