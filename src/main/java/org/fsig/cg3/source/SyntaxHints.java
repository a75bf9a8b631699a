package org.fsig.cg3.source;

import java.util.List;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Spelling;

/** Says what is probably wrong where a statement stopped making sense. */
final class SyntaxHints {
    private SyntaxHints() {}

    /** Reports a syntax error at the statement's last token, or at the end of the file if that came first. */
    static void report(List<Cg3Token> statement, boolean atEnd, Cg3Parser parser, ErrorCollector errors) {
        Cg3Token found = statement.get(statement.size() - 1);
        Cg3Token before = atEnd || statement.size() == 1 ? found : statement.get(statement.size() - 2);
        if (atEnd || StatementScanner.startsLine(found, before)) {
            String missing =
                    unclosed(statement) > 0 ? "a ')' is missing" : "a ';' is missing at the end of this statement";
            errors.add(before.end(), missing);
        } else {
            errors.add(found.place(), onToken(found, statement, parser));
        }
    }

    private static String onToken(Cg3Token found, List<Cg3Token> statement, Cg3Parser parser) {
        if (found.kind() == Cg3Tokens.BAD_QUOTE) {
            return "this quote is not closed on its line; a quote that is part of a tag is written \\\"";
        }
        if (parser.expected(Cg3Tokens.PLAIN_RULE)) {
            return onKeyword(found);
        }
        int open = unclosed(statement);
        if (open < 0 || (open > 0 && found.kind() == Cg3Tokens.SEMICOLON)) {
            return open < 0 ? "this ')' closes nothing; remove it" : "a ')' is missing before this ';'";
        }
        if (Keywords.REFUSED_FLAGS.contains(found.keyword())) {
            return found.keyword() + " is not supported";
        }
        String hint = Spelling.nearest(found.keyword(), Keywords.ofKind(parser::expected))
                .filter(keyword -> keyword.length() > 1)
                .map(keyword -> "did you mean " + keyword + "?")
                .orElseGet(() -> "expected " + expectation(parser));
        return "unexpected '" + found.text() + "'; " + hint;
    }

    private static String onKeyword(Cg3Token found) {
        if (found.keyword().equals("EXTERNAL")) {
            return "EXTERNAL is refused: a grammar never starts a program; put that program in the pipeline instead";
        }
        if (Keywords.REFUSED.contains(found.keyword())) {
            return found.keyword() + " is not supported";
        }
        return "'" + found.text() + "' starts no statement; "
                + Spelling.nearest(found.keyword(), Keywords.ofKind(Keywords::startsStatement))
                        .map(keyword -> "did you mean " + keyword + "?")
                        .orElse("expected a keyword such as LIST, SET or SELECT, or # before a comment");
    }

    private static String expectation(Cg3Parser parser) {
        if (parser.expected(Cg3Tokens.EQUALS)) {
            return "'=' with a space before it";
        }
        if (parser.expected(Cg3Tokens.TAG)) {
            return "a tag";
        }
        if (parser.expected(Cg3Tokens.QUANTIFIER)) {
            return "a position such as -1 or *1";
        }
        if (parser.expected(Cg3Tokens.NAME)) {
            return "the name of a set, or tags in brackets";
        }
        return parser.expected(Cg3Tokens.OPERATOR)
                ? "OR, + or - between two sets, a context in brackets, or the end of the statement"
                : parser.expected(Cg3Tokens.SEMICOLON) ? "a context in brackets, or ';'" : "a context in brackets";
    }

    private static int unclosed(List<Cg3Token> statement) {
        int open = 0;
        for (Cg3Token token : statement) {
            open += token.kind() == Cg3Tokens.OPEN ? 1 : token.kind() == Cg3Tokens.CLOSE ? -1 : 0;
        }
        return open;
    }
}
