package org.fsig.rules.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.Symbol;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads the statements of one file. Each is parsed by itself, so a mistake in one does not hide those in the next,
 * and a missing semicolon is caught where the next statement plainly starts.
 */
public final class StatementReader {
    static final Set<Integer> DIRECTIVES =
            Set.of(Tokens.PHASE, Tokens.INCLUDE, Tokens.EXAMPLE, Tokens.AMENDMENT, Tokens.MAP);

    private final String text;
    private final List<Lexeme> tokens;
    private final ErrorCollector errors;
    private final List<Statement> statements = new ArrayList<>();
    private final boolean definitionsOnly;
    private int next;

    private StatementReader(String text, String file, ErrorCollector errors, boolean definitionsOnly) {
        this.text = text;
        tokens = tokenise(text, file);
        this.errors = errors;
        this.definitionsOnly = definitionsOnly;
    }

    public static List<Statement> read(String text, String file, ErrorCollector errors) {
        return read(text, file, errors, false);
    }

    /** Reads only the definitions and includes, which is much faster than reading rules and examples too. */
    public static List<Statement> readDefinitions(String text, String file, ErrorCollector errors) {
        return read(text, file, errors, true);
    }

    private static List<Statement> read(String text, String file, ErrorCollector errors, boolean definitionsOnly) {
        errors.register(file, text);
        var reader = new StatementReader(text, file, errors, definitionsOnly);
        while (reader.next < reader.tokens.size()) {
            reader.readOne();
        }
        return reader.statements;
    }

    static List<Lexeme> tokenise(String text, String file) {
        var lexer = new Lexer(new StringReader(text), file, text);
        List<Lexeme> tokens = new ArrayList<>();
        try {
            for (Lexeme token = lexer.yylex(); token != null; token = lexer.yylex()) {
                tokens.add(token);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return tokens;
    }

    private void readOne() {
        Lexeme first = tokens.get(next++);
        switch (first.kind()) {
            case Tokens.SEMICOLON -> {}
            case Tokens.PHASE -> readPhase(first);
            case Tokens.INCLUDE -> readInclude(first);
            case Tokens.AMENDMENT -> statements.addAll(AmendmentReader.read(first, errors));
            case Tokens.EXAMPLE -> {
                if (!definitionsOnly) {
                    ExampleReader.read(first, errors)
                            .ifPresent(example -> statements.add(new Statement.Sample(example)));
                }
            }
            case Tokens.BAD_DIRECTIVE, Tokens.COST, Tokens.FOR, Tokens.STRICT -> {
                errors.add(first.place(), SyntaxAdvice.onDirective(first));
                skipLineOf(first);
            }
            default -> readStatement(next - 1);
        }
    }

    private void readPhase(Lexeme directive) {
        String phase = isOnLineOf(directive) ? tokens.get(next++).text() : "";
        if (phase.equals("coarse") || phase.equals("main")) {
            statements.add(new Statement.Phase(phase.equals("coarse")));
        } else {
            errors.add(directive.place(), "a phase is '%phase coarse' or '%phase main'");
        }
    }

    private void readInclude(Lexeme directive) {
        if (isOnLineOf(directive) && kindAt(next) == Tokens.QUOTED) {
            Lexeme file = tokens.get(next++);
            var options = new IncludeReader(tokens, next, errors);
            statements.add(new Statement.Include(
                    file.place(), org.fsig.document.Symbol.parse(file.text()).text(), options.read()));
            next = options.end();
        } else {
            errors.add(directive.place(), "the file goes in quotes, as in %include \"verbs.fsig\"");
            skipLineOf(directive);
        }
    }

    private void readStatement(int start) {
        while (next < tokens.size() && kindAt(next) != Tokens.SEMICOLON && !startsStatement(tokens, next)) {
            next++;
        }
        List<Lexeme> statement = tokens.subList(start, next);
        if (definitionsOnly && statement.stream().noneMatch(token -> token.kind() == Tokens.EQUALS)) {
            return;
        }
        if (parse(statement) && kindAt(next) != Tokens.SEMICOLON) {
            Place end = tokens.get(next - 1).end();
            errors.add(end, "a ';' is missing at the end of this statement" + errors.hintOnComment(end));
        }
    }

    /** Whether a directive stands at this index, or a label or a definition at the start of a line. */
    static boolean startsStatement(List<Lexeme> tokens, int at) {
        int kind = kindAt(tokens, at);
        if (DIRECTIVES.contains(kind)) {
            return true;
        }
        if (tokens.get(at).place().line() == tokens.get(at - 1).place().line()) {
            return false;
        }
        int after = at + 1;
        if (kind == Tokens.CALL) {
            while (kindAt(tokens, after) == Tokens.NAME || kindAt(tokens, after) == Tokens.COMMA) {
                after++;
            }
            return kindAt(tokens, after) == Tokens.CLOSE_OPTION && kindAt(tokens, after + 1) == Tokens.EQUALS;
        }
        return kind == Tokens.NAME && (kindAt(tokens, after) == Tokens.COLON || kindAt(tokens, after) == Tokens.EQUALS);
    }

    private boolean parse(List<Lexeme> whole) {
        int end = 0;
        while (end < whole.size() && !RuleSuffix.startsAt(whole.get(end))) {
            end++;
        }
        RuleSuffix suffix = RuleSuffix.read(whole.subList(end, whole.size()), errors);
        Parsed parsed = parseTokens(suffix.joinVariables(whole.subList(0, end)));
        if (parsed.offender() != null) {
            parsed = parseTokens(joinValues(parsed.tokens()));
        }
        List<Lexeme> statement = parsed.tokens();
        warnOfCurlyQuotes(statement);
        Optional<ErrorCollector.Warning> foreign = definitionsOnly ? Optional.empty() : ForeignSyntax.in(statement);
        if (parsed.offender() == null) {
            foreign.ifPresent(advice -> errors.warn(advice.place(), advice.message()));
            if (parsed.statement() instanceof Statement.Constraint rule) {
                String comment = errors.commentAbove(rule.place());
                statements.add(new Statement.Constraint(rule.place(), rule.label(), rule.body(), suffix, comment));
                return true;
            }
            if (end < whole.size()) {
                errors.add(whole.get(end).place(), SyntaxAdvice.onDirective(whole.get(end)));
            }
            statements.add(Objects.requireNonNull(parsed.statement()));
            return true;
        }
        int offender = parsed.offender().value instanceof Lexeme token ? statement.indexOf(token) : statement.size();
        foreign.ifPresentOrElse(
                advice -> errors.add(advice.place(), advice.message()),
                () -> SyntaxAdvice.report(statement, offender, errors));
        statements.add(new Statement.Broken(statement.get(0).text()));
        return false;
    }

    /** A statement, or else the token at which it stopped making sense. */
    private record Parsed(
            List<Lexeme> tokens,
            @Nullable Statement statement,
            @Nullable Symbol offender) {}

    private Parsed parseTokens(List<Lexeme> statement) {
        var symbols = new ComplexSymbolFactory();
        Iterator<Lexeme> rest = statement.iterator();
        var parser = new GeneratedParser(
                () -> {
                    Lexeme token = rest.hasNext() ? rest.next() : null;
                    return symbols.newSymbol("", token == null ? Tokens.EOF : token.kind(), token);
                },
                symbols);
        parser.start = statement.get(0).place();
        parser.atoms = new Atoms(errors);
        try {
            Symbol result = parser.parse();
            return new Parsed(statement, parser.offender == null ? (Statement) result.value : null, parser.offender);
        } catch (Exception e) {
            throw new IllegalStateException("the generated parser failed", e);
        }
    }

    /**
     * Joins {@code PronType=Int}, a comma and {@code Rel} into one tag. This is done only if the statement does not
     * parse as it is, since the comma may also separate arguments or contexts.
     */
    private static List<Lexeme> joinValues(List<Lexeme> tokens) {
        List<Lexeme> joined = new ArrayList<>();
        for (Lexeme token : tokens) {
            int comma = joined.size() - 1;
            Lexeme feature = comma > 0 ? joined.get(comma - 1) : token;
            if (comma > 0
                    && joined.get(comma).kind() == Tokens.COMMA
                    && feature.kind() == Tokens.NAME
                    && feature.text().indexOf('=') > 0
                    && token.kind() == Tokens.NAME
                    && token.text().matches("[\\p{L}\\p{N}]+")
                    && feature.end().equals(joined.get(comma).place())
                    && joined.get(comma).end().equals(token.place())) {
                joined.remove(comma);
                joined.set(
                        comma - 1,
                        new Lexeme(
                                Tokens.NAME, feature.text() + "," + token.text(), feature.place(), feature.offset()));
            } else {
                joined.add(token);
            }
        }
        return joined;
    }

    /** The lexer has put straight quotes in place of curly ones, so the source is looked at again. */
    private void warnOfCurlyQuotes(List<Lexeme> statement) {
        for (Lexeme token : statement) {
            boolean quoted = token.kind() == Tokens.QUOTED || token.kind() == Tokens.FLAGGED;
            if (quoted && text.charAt(token.offset()) != token.text().charAt(0)) {
                errors.warn(token.place(), "curly quotes are read as straight ones here; write " + token.text());
            }
        }
    }

    private int kindAt(int at) {
        return kindAt(tokens, at);
    }

    static int kindAt(List<Lexeme> tokens, int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).kind() : Tokens.EOF;
    }

    private boolean isOnLineOf(Lexeme token) {
        return next < tokens.size()
                && tokens.get(next).place().line() == token.place().line();
    }

    private void skipLineOf(Lexeme token) {
        while (isOnLineOf(token)) {
            next++;
        }
    }
}
