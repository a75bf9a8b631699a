package org.fsig.cfg.tdl;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.Symbol;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;

/** Cuts a TDL file into statements and parses each alone, so that one mistake does not hide the next. */
final class TdlSyntax {
    private static final int MAX_NESTING_DEPTH = 100;
    private static final int MAX_QUOTED_LENGTH = 30;

    private static final Set<Integer> DIRECTIVES =
            Set.of(TdlTokens.BEGIN, TdlTokens.END, TdlTokens.INCLUDE, TdlTokens.LETTER_SET);

    private static final Map<Integer, String> CLOSERS =
            Map.of(TdlTokens.OPEN_MATRIX, "]", TdlTokens.OPEN_LIST, ">", TdlTokens.OPEN_DIFFERENCE, "!>");

    private final ErrorCollector errors;
    private final List<TdlStatement> statements = new ArrayList<>();

    private TdlSyntax(ErrorCollector errors) {
        this.errors = errors;
    }

    /** The statements that have no mistake. */
    static List<TdlStatement> parse(String text, String file, ErrorCollector errors) {
        var syntax = new TdlSyntax(errors);
        List<TdlToken> tokens = tokens(text, file);
        int start = 0;
        for (int end = 1; end <= tokens.size(); end++) {
            if (end == tokens.size() || startsStatement(tokens, end)) {
                syntax.parse(tokens.subList(start, end));
                start = end;
            }
        }
        return syntax.statements;
    }

    private static List<TdlToken> tokens(String text, String file) {
        var lexer = new TdlLexer(new StringReader(text), file);
        List<TdlToken> tokens = new ArrayList<>();
        try {
            for (TdlToken token = lexer.yylex(); token != null; token = lexer.yylex()) {
                tokens.add(token);
                if (token.kind() == TdlTokens.UNCLOSED) {
                    break;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tokens;
    }

    private static boolean startsStatement(List<TdlToken> tokens, int index) {
        int next = index + 1 < tokens.size() ? tokens.get(index + 1).kind() : TdlTokens.EOF;
        return DIRECTIVES.contains(tokens.get(index).kind()) || next == TdlTokens.DEFINE || next == TdlTokens.ADD;
    }

    private void parse(List<TdlToken> statement) {
        if (openBrackets(statement).size() > MAX_NESTING_DEPTH) {
            throw new LimitException(
                    statement.get(0).place(), "the definition is nested more than " + MAX_NESTING_DEPTH + " deep");
        }
        var symbols = new ComplexSymbolFactory();
        Iterator<TdlToken> rest = statement.iterator();
        var parser = new TdlParser(
                () -> {
                    TdlToken token = rest.hasNext() ? rest.next() : null;
                    return symbols.newSymbol("", token == null ? TdlTokens.EOF : token.kind(), token);
                },
                symbols);
        Symbol result;
        try {
            result = parser.parse();
        } catch (Exception e) {
            throw new IllegalStateException("the generated parser failed", e);
        }
        if (parser.offender == null) {
            statements.add((TdlStatement) result.value);
        } else if (parser.offender.value instanceof TdlToken token) {
            errors.add(token.place(), explain(statement.subList(0, statement.indexOf(token)), token));
        } else {
            Deque<TdlToken> open = openBrackets(statement);
            TdlToken last = open.isEmpty() ? statement.get(statement.size() - 1) : open.getFirst();
            errors.add(
                    last.place(),
                    open.isEmpty()
                            ? "the statement breaks off after " + quote(last) + "; it must end with a full stop"
                            : "this " + quote(last) + " is never closed");
        }
    }

    private static String explain(List<TdlToken> before, TdlToken found) {
        if (found.kind() == TdlTokens.UNCLOSED) {
            return "this " + (found.text().equals("#|") ? "comment" : "string") + " is never closed";
        }
        String hint =
                switch (found.text()) {
                    case "/" -> "; defaults are not part of DELPH-IN's TDL";
                    case "|" -> "; DELPH-IN's TDL has no disjunction, so define a common supertype";
                    case "“", "”" -> "; a string takes straight quotes";
                    case "%" ->
                        "; write %suffix (e ed), %prefix (* un), %(letter-set (!v aeiou)) or %(wild-card (?v aeiou))";
                    default -> {
                        TdlToken open = openBrackets(before).peekFirst();
                        if (before.isEmpty()
                                || (open == null
                                        && before.get(before.size() - 1).kind() == TdlTokens.DOT)) {
                            yield "; a definition is written name := supertype & [ FEATURE value ].";
                        }
                        yield open == null
                                ? ""
                                : " inside the " + quote(open) + " of line "
                                        + open.place().line() + ", which '" + CLOSERS.get(open.kind())
                                        + "' would close";
                    }
                };
        return "unexpected " + quote(found) + hint;
    }

    /** The brackets that are still open after the tokens, the innermost first. It stops where they nest too deep. */
    private static Deque<TdlToken> openBrackets(List<TdlToken> tokens) {
        Deque<TdlToken> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size() && open.size() <= MAX_NESTING_DEPTH; i++) {
            TdlToken token = tokens.get(i);
            if (CLOSERS.containsKey(token.kind())) {
                open.push(token);
            } else if (token.kind() != TdlTokens.STRING && CLOSERS.containsValue(token.text())) {
                open.poll();
            }
        }
        return open;
    }

    private static String quote(TdlToken token) {
        String line = token.text().lines().findFirst().orElse("");
        return "'" + (line.length() > MAX_QUOTED_LENGTH ? line.substring(0, MAX_QUOTED_LENGTH) + "..." : line) + "'";
    }
}
