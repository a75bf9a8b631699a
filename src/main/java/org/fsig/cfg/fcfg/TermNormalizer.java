package org.fsig.cfg.fcfg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Gives one spelling to all terms that NLTK holds equal, so that they can be compared as atoms. The members of a set
 * are sorted. In a logical expression, bound variables are numbered by depth, and synonymous operators, curried
 * arguments and redundant brackets are written in one way.
 */
final class TermNormalizer {
    private static final Pattern TOKEN =
            Pattern.compile("(?U)'[^']*+'|\"[^\"]*+\"|<->|<=>|->|=>|==|!=|-[0-9]++|\\w++|\\S");

    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("and", "&"),
            Map.entry("^", "&"),
            Map.entry("or", "|"),
            Map.entry("implies", "->"),
            Map.entry("=>", "->"),
            Map.entry("iff", "<->"),
            Map.entry("<=>", "<->"),
            Map.entry("==", "="),
            Map.entry("not", "-"),
            Map.entry("!", "-"),
            Map.entry("some", "exists"),
            Map.entry("exist", "exists"),
            Map.entry("forall", "all"));

    /** NLTK's precedences: an operator with a lower number binds more tightly. */
    private static final Map<String, Integer> INFIX = Map.of("=", 4, "!=", 4, "&", 6, "|", 7, "->", 8, "<->", 9);

    private static final Map<String, Integer> BINDERS = Map.of("\\", 1, "all", 5, "exists", 5);
    private static final int NEGATION = 2;
    private static final int APPLICATION = 3;
    private static final int LOOSEST = 10;
    private static final int MAX_TOKENS = 2000;

    private final List<String> tokens;
    private final List<String> bound = new ArrayList<>();
    private int position;

    private TermNormalizer(List<String> tokens) {
        this.tokens = tokens;
    }

    /** Normalises a term. A term that cannot be parsed only loses its white space. */
    static String normalize(String term) {
        var normalizer = new TermNormalizer(
                TOKEN.matcher(term).results().map(MatchResult::group).toList());
        try {
            if (normalizer.tokens.size() <= MAX_TOKENS) {
                String normal = normalizer.value();
                if (normalizer.position == normalizer.tokens.size()) {
                    return normal;
                }
            }
        } catch (IllegalArgumentException e) {
            // A term that cannot be parsed is compared as text.
        }
        return term.replaceAll("\\s*(\\W)\\s*", "$1");
    }

    private String value() {
        if (skip("<")) {
            String expression = expression(LOOSEST);
            expect(">");
            return "<" + expression + ">";
        }
        if (skip("{")) {
            return "{" + String.join(",", new TreeSet<>(values("}"))) + "}";
        }
        return skip("(")
                ? "(" + String.join(",", values(")")) + ")"
                : next().replaceAll("^['\"](\\p{L}\\w*)['\"]$", "$1");
    }

    private List<String> values(String close) {
        List<String> values = new ArrayList<>();
        skip("/");
        while (!skip(close)) {
            values.add(value());
            skip(",");
        }
        return values;
    }

    private String expression(int context) {
        String left = operand();
        while (true) {
            String operator = peek();
            if (operator.equals("(") && APPLICATION <= context) {
                left = applied(left);
            } else if (INFIX.getOrDefault(operator, LOOSEST) < context) {
                position++;
                String right = expression(INFIX.getOrDefault(operator, LOOSEST));
                left = operator.equals("!=") ? "-(" + left + "=" + right + ")" : "(" + left + operator + right + ")";
            } else {
                return left;
            }
        }
    }

    private String operand() {
        String token = peek();
        if (skip("-")) {
            return "-" + expression(NEGATION);
        }
        if (BINDERS.containsKey(token)) {
            position++;
            return binding(token);
        }
        if (skip("(")) {
            String inner = expression(LOOSEST);
            expect(")");
            return inner;
        }
        int binder = bound.lastIndexOf(next());
        String name = binder < 0 ? token : "_" + binder;
        return peek().equals("(") ? applied(name) : name;
    }

    /** Reads a binder's variables and body, turning {@code \x y.body} into {@code \x.\y.body}. */
    private String binding(String binder) {
        String variable = "_" + bound.size();
        bound.add(next());
        String body = skip(".") ? expression(BINDERS.getOrDefault(binder, LOOSEST)) : binding(binder);
        bound.remove(bound.size() - 1);
        return "(" + binder + " " + variable + "." + body + ")";
    }

    /** Reads a function's arguments, turning {@code f(a, b)} into {@code f(a)(b)}. */
    private String applied(String function) {
        expect("(");
        var application = new StringBuilder(function);
        do {
            application.append('(').append(expression(LOOSEST)).append(')');
        } while (skip(","));
        expect(")");
        return application.toString();
    }

    private String peek() {
        return position < tokens.size() ? SYNONYMS.getOrDefault(tokens.get(position), tokens.get(position)) : "";
    }

    private String next() {
        if (position == tokens.size()) {
            throw new IllegalArgumentException("the term is cut off");
        }
        return tokens.get(position++);
    }

    private boolean skip(String token) {
        boolean found = peek().equals(token);
        position += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!skip(token)) {
            throw new IllegalArgumentException("expected " + token);
        }
    }
}
