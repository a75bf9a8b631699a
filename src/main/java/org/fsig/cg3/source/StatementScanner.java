package org.fsig.cg3.source;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.Symbol;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the parser one statement at a time. CG-3 reserves no word: {@code LINK} may be a tag and {@code Before} a set.
 * So the scanner asks the parser what it could take next, and a word is a keyword only where that keyword fits.
 */
final class StatementScanner implements java_cup.runtime.Scanner {
    /** The keywords that a position may follow without a space, as in {@code LINK1}. */
    private static final List<String> GLUED = List.of("LINK", "NOT", "NEGATE");

    private final Cg3Lexer lexer;
    private final Cg3Parser parser;

    /** The tokens of the statement so far. */
    final List<Cg3Token> statement = new ArrayList<>();

    /** The places where rules lack their semicolons. */
    final List<Place> unended = new ArrayList<>();

    private @Nullable Cg3Token waiting;
    private int openBlocks;
    private int openLists;
    private int openBrackets;
    private boolean ended;

    StatementScanner(String text, String file, Cg3Parser parser) {
        lexer = new Cg3Lexer(new StringReader(text), file);
        this.parser = parser;
    }

    /** The next token, read as at the start of a statement and not consumed; null at the end of the file. */
    @Nullable
    Cg3Token peek() {
        if (waiting == null) {
            waiting = lex(Cg3Lexer.YYINITIAL);
        }
        return waiting;
    }

    void drop() {
        waiting = null;
    }

    void startStatement() {
        statement.clear();
        openBlocks = 0;
        openLists = 0;
        openBrackets = 0;
        ended = false;
    }

    /** After a mistake, goes on to the statement's semicolon, or to a line that starts with a statement's keyword. */
    void skipStatement() {
        Cg3Token last = statement.isEmpty() ? null : statement.get(statement.size() - 1);
        if (statement.size() > 1 && last != null && startsLine(last, statement.get(statement.size() - 2))) {
            waiting = last;
            return;
        }
        while (!ended && last != null) {
            Cg3Token token = peek();
            if (token == null || (openBlocks == 0 && startsLine(token, last))) {
                return;
            }
            drop();
            openBlocks += token.text().equals("{") ? 1 : token.text().equals("}") ? -1 : 0;
            ended = token.kind() == Cg3Tokens.SEMICOLON && openBlocks <= 0;
            last = token;
        }
    }

    /** Whether the token is the first on its line, and a keyword in capitals that starts a statement. */
    static boolean startsLine(Cg3Token token, Cg3Token previous) {
        return token.line() > previous.line()
                && token.text().startsWith(token.keyword())
                && Keywords.startsStatement(Keywords.kindOf(token));
    }

    @Override
    public Symbol next_token() {
        Cg3Token token = ended ? null : next();
        if (token == null) {
            ended = true;
            return new ComplexSymbol("", Cg3Tokens.EOF);
        }
        statement.add(token);
        switch (token.kind()) {
            case Cg3Tokens.OPEN_BLOCK -> openBlocks++;
            case Cg3Tokens.CLOSE_BLOCK -> openBlocks--;
            case Cg3Tokens.OPEN -> openBrackets++;
            case Cg3Tokens.CLOSE -> openBrackets--;
            case Cg3Tokens.OPEN_LIST -> openLists++;
            case Cg3Tokens.CLOSE_LIST -> openLists--;
            default -> ended = token.kind() == Cg3Tokens.SEMICOLON && openBlocks == 0;
        }
        return new ComplexSymbol("", token.kind(), token);
    }

    private @Nullable Cg3Token next() {
        Cg3Token token = waiting;
        waiting = null;
        if (token == null && parser.accepts(Cg3Tokens.TAG)) {
            return lex(openBrackets == 0 ? Cg3Lexer.MEMBERS : Cg3Lexer.TAGS);
        }
        if (token == null) {
            token = lex(
                    parser.accepts(Cg3Tokens.EQUALS)
                            ? Cg3Lexer.ASSIGNMENT
                            : openLists > 0 || parser.accepts(Cg3Tokens.OPEN_LIST)
                                    ? Cg3Lexer.SEQUENCE
                                    : Cg3Lexer.YYINITIAL);
        }
        if (endsRule(token)) {
            Cg3Token last = statement.get(statement.size() - 1);
            waiting = token;
            unended.add(last.end());
            return last.as(Cg3Tokens.SEMICOLON);
        }
        return token == null || token.kind() != Cg3Tokens.NAME ? token : classify(token);
    }

    /** CG-3 lets a rule go without its semicolon if the next statement or the end of the file follows. */
    private boolean endsRule(@Nullable Cg3Token next) {
        if (openBrackets > 0 || openBlocks > 0 || statement.isEmpty() || !parser.accepts(Cg3Tokens.SEMICOLON)) {
            return false;
        }
        int first = statement.get(0).kind();
        if (first != Cg3Tokens.FORM && !Keywords.startsRule(first)) {
            return false;
        }
        int kind = next == null || next.kind() != Cg3Tokens.NAME ? Cg3Tokens.EOF : Keywords.kindOf(next);
        if (statement.get(statement.size() - 1).kind() == Cg3Tokens.FORM) {
            return next == null || (Keywords.startsStatement(kind) && !Keywords.startsRule(kind));
        }
        return next == null
                || (next.text().startsWith("\"<") && next.kind() == Cg3Tokens.NAME)
                || (Keywords.startsStatement(kind) && kind != Cg3Tokens.WITH);
    }

    private Cg3Token classify(Cg3Token token) {
        int kind = Keywords.kindOf(token);
        if (kind != Cg3Tokens.NAME && parser.accepts(kind) && (kind != Cg3Tokens.FLAG || isFlag(token))) {
            return token.as(kind);
        }
        int comment = token.text().indexOf('#');
        if (comment > 0 && startsWithKeyword(token, comment)) {
            return splitAt(token, comment);
        }
        for (int i = 0; openBrackets > 0 && i < GLUED.size(); i++) {
            String keyword = GLUED.get(i);
            if (token.text().length() > keyword.length()
                    && token.text().startsWith(keyword)
                    && "-*@0123456789".indexOf(token.text().charAt(keyword.length())) >= 0
                    && startsWithKeyword(token, keyword.length())) {
                return splitAt(token, keyword.length());
            }
        }
        return token.text().startsWith("\"") && parser.accepts(Cg3Tokens.FORM) ? token.as(Cg3Tokens.FORM) : token;
    }

    /** Whether the first {@code length} characters of the token are a keyword that fits here. */
    private boolean startsWithKeyword(Cg3Token token, int length) {
        int kind = Keywords.kindOf(token.head(length));
        return kind != Cg3Tokens.NAME && parser.accepts(kind);
    }

    /** The keyword at the start of the token. The rest is read again. */
    private Cg3Token splitAt(Cg3Token token, int length) {
        lexer.yypushback(token.text().length() - length);
        Cg3Token head = token.head(length);
        return head.as(Keywords.kindOf(head));
    }

    /** Whether a token is a rule's flag, and not a set that is called {@code Safe} or {@code Output}. */
    private boolean isFlag(Cg3Token token) {
        return token.text().startsWith(token.keyword()) || !parser.sets.isDefined(token.text());
    }

    private @Nullable Cg3Token lex(int state) {
        try {
            lexer.yybegin(state);
            return lexer.yylex();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
