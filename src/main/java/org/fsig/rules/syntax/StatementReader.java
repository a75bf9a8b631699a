package org.fsig.rules.syntax;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.Symbol;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Place;

/**
 * Reads the statements of one file. Each is parsed by itself, so a mistake in one does not hide those in the next,
 * and a missing semicolon is caught where the next statement plainly starts.
 */
public final class StatementReader {
    private static final Set<Integer> DIRECTIVES =
            Set.of(Tokens.PHASE, Tokens.INCLUDE, Tokens.EXAMPLE, Tokens.AMENDMENT, Tokens.MAP);

    private final List<Lexeme> tokens;
    private final ErrorCollector errors;
    private final List<Statement> statements = new ArrayList<>();
    private final boolean definitionsOnly;
    private int next;

    private StatementReader(List<Lexeme> tokens, ErrorCollector errors, boolean definitionsOnly) {
        this.tokens = tokens;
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
        var reader = new StatementReader(tokenise(text, file), errors, definitionsOnly);
        while (reader.next < reader.tokens.size()) {
            reader.readOne();
        }
        return reader.statements;
    }

    private static List<Lexeme> tokenise(String text, String file) {
        var lexer = new Lexer(new StringReader(text), file);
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
        while (next < tokens.size() && kindAt(next) != Tokens.SEMICOLON && !startsStatement(next)) {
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
    private boolean startsStatement(int at) {
        int kind = kindAt(at);
        if (DIRECTIVES.contains(kind)) {
            return true;
        }
        if (tokens.get(at).place().line() == tokens.get(at - 1).place().line()) {
            return false;
        }
        int after = at + 1;
        if (kind == Tokens.CALL) {
            while (kindAt(after) == Tokens.NAME || kindAt(after) == Tokens.COMMA) {
                after++;
            }
            return kindAt(after) == Tokens.CLOSE_OPTION && kindAt(after + 1) == Tokens.EQUALS;
        }
        return kind == Tokens.NAME && (kindAt(after) == Tokens.COLON || kindAt(after) == Tokens.EQUALS);
    }

    private boolean parse(List<Lexeme> whole) {
        int end = 0;
        while (end < whole.size() && !RuleSuffix.startsAt(whole.get(end))) {
            end++;
        }
        RuleSuffix suffix = RuleSuffix.read(whole.subList(end, whole.size()), errors);
        List<Lexeme> statement = suffix.joinVariables(whole.subList(0, end));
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
        Symbol result;
        try {
            result = parser.parse();
        } catch (Exception e) {
            throw new IllegalStateException("the generated parser failed", e);
        }
        Optional<ErrorCollector.Warning> foreign = definitionsOnly ? Optional.empty() : ForeignSyntax.in(statement);
        if (parser.offender == null) {
            foreign.ifPresent(advice -> errors.warn(advice.place(), advice.message()));
            if (result.value instanceof Statement.Constraint rule) {
                String comment = errors.commentAbove(rule.place());
                statements.add(new Statement.Constraint(rule.place(), rule.label(), rule.body(), suffix, comment));
                return true;
            }
            if (end < whole.size()) {
                errors.add(whole.get(end).place(), SyntaxAdvice.onDirective(whole.get(end)));
            }
            statements.add((Statement) result.value);
            return true;
        }
        int offender = parser.offender.value instanceof Lexeme token ? statement.indexOf(token) : statement.size();
        foreign.ifPresentOrElse(
                advice -> errors.add(advice.place(), advice.message()),
                () -> SyntaxAdvice.report(statement, offender, errors));
        statements.add(new Statement.Broken(statement.get(0).text()));
        return false;
    }

    private int kindAt(int at) {
        return at < tokens.size() ? tokens.get(at).kind() : Tokens.EOF;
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
