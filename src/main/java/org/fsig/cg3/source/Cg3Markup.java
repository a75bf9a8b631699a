package org.fsig.cg3.source;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fsig.base.Markup;
import org.fsig.base.Markup.Mark;
import org.fsig.base.Markup.Role;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Markup} of a CG-3 grammar. The parser gives up on a half-typed statement, so this tells a context
 * from a list of tags by how it starts.
 */
public final class Cg3Markup {
    private static final String POSITION =
            "[-*@<>]*+\\d\\S*+|(?:pp?|cc?|s|[lr]{1,2}(?:c|cc|s)|j\\w+)[A-Z*]*+|[A-Za-z*<>]*r:\\S++";

    private static final Pattern POSITION_WORD = Pattern.compile(POSITION);
    private static final Pattern CONTEXT =
            Pattern.compile("\\s*+(?:[(\\[]|T:|(?i:NOT|NEGATE|ALL|NONE)[\\s(]|(?:" + POSITION + ")[\\s(])");

    /** The keywords that are seldom the names of sets, and so are taken in any case. */
    private static final Set<Integer> IN_ANY_CASE =
            Set.of(Cg3Tokens.OR, Cg3Tokens.IF, Cg3Tokens.LINK, Cg3Tokens.BARRIER);

    private final String text;
    private final Cg3Lexer lexer;
    private final List<Mark> marks = new ArrayList<>();

    /** The end of the last token. */
    private int at;

    /** The kind of the current statement's keyword, or -1 before it; and how many words have followed that. */
    private int statement = -1;

    private int words;
    private int statementStart;
    private boolean includes;

    /** The index of the mark that the current statement declares, or -1. */
    private int declared = -1;

    private boolean inTags;
    private boolean afterEquals;

    private Cg3Markup(String text) {
        this.text = text;
        lexer = new Cg3Lexer(new StringReader(text), "");
    }

    public static Markup of(String text) {
        var markup = new Cg3Markup(text);
        for (Cg3Token token = markup.lex(); token != null; token = markup.lex()) {
            markup.add(token);
        }
        markup.endStatement();
        markup.skipTo("\0");
        return new Markup(List.copyOf(markup.marks));
    }

    /** The words that may be keywords. */
    public static List<String> keywords() {
        return Keywords.all().filter(word -> word.length() > 1).sorted().toList();
    }

    private @Nullable Cg3Token lex() {
        boolean assigns = statement >= Cg3Tokens.HEADER && !Keywords.startsRule(statement) && !afterEquals;
        boolean lists = afterEquals && (statement == Cg3Tokens.LIST || statement == Cg3Tokens.DECLARATION);
        lexer.yybegin(
                inTags ? Cg3Lexer.TAGS : lists ? Cg3Lexer.MEMBERS : assigns ? Cg3Lexer.ASSIGNMENT : Cg3Lexer.YYINITIAL);
        try {
            return lexer.yylex();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Passes over spaces and comments up to a token, and says whether a line ended. */
    private boolean skipTo(String token) {
        boolean newLine = false;
        for (; at < text.length() && !text.startsWith(token, at); at++) {
            if (text.charAt(at) == '#') {
                int start = at;
                at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
                marks.add(new Mark(Role.COMMENT, text.substring(start + 1, at).strip(), start, at));
            }
            newLine |= text.startsWith("\n", at);
        }
        return newLine;
    }

    private void add(Cg3Token token) {
        int previousEnd = at;
        boolean newLine = skipTo(token.text());
        int start = at;
        int keyword = token.kind() == Cg3Tokens.NAME || newLine ? Keywords.kindOf(token) : Cg3Tokens.NAME;
        boolean restarts = Keywords.startsStatement(keyword) && token.text().startsWith(token.keyword());
        if (newLine && (restarts || statement == Cg3Tokens.HEADER)) {
            at = previousEnd;
            endStatement();
        }
        at = start + token.text().length();
        if (statement < 0 && Keywords.startsStatement(keyword)) {
            startStatement(token, keyword, start);
        } else if (token.kind() == Cg3Tokens.TAG || token.text().startsWith("\"")) {
            boolean isRegex = token.text().matches(".+[\">/][ivl]*r[ivl]*");
            add(isRegex ? Role.REGEX : token.text().startsWith("\"") ? Role.TEXT : Role.TAG, token.unescaped(), start);
        } else if (token.kind() == Cg3Tokens.NAME) {
            addWord(token, keyword, start);
        } else {
            add(Role.OPERATOR, token.text(), start);
            afterEquals |= token.kind() == Cg3Tokens.EQUALS;
            inTags = token.kind() == Cg3Tokens.OPEN && !opensContext();
            if (token.kind() == Cg3Tokens.SEMICOLON) {
                endStatement();
            }
        }
    }

    private boolean opensContext() {
        return (Keywords.startsRule(statement) || statement == Cg3Tokens.TEMPLATE)
                && CONTEXT.matcher(text).region(at, text.length()).lookingAt();
    }

    private void startStatement(Cg3Token token, int keyword, int start) {
        statement = keyword;
        statementStart = start;
        includes = token.keyword().equals("INCLUDE");
        int nameStart = at - token.suffix().length();
        marks.add(
                new Mark(keyword == Cg3Tokens.HEADER ? Role.SECTION : Role.KEYWORD, token.keyword(), start, nameStart));
        if (nameStart < at) {
            add(Role.LABEL, token.suffix(), nameStart);
        }
        declared = keyword == Cg3Tokens.HEADER || nameStart < at ? marks.size() - 1 : -1;
    }

    private void addWord(Cg3Token token, int keyword, int start) {
        String word = token.text();
        boolean defines = statement == Cg3Tokens.LIST || statement == Cg3Tokens.SET || statement == Cg3Tokens.TEMPLATE;
        if (defines && words++ == 0) {
            declared = marks.size();
            add(Role.NAME, statement == Cg3Tokens.TEMPLATE ? "T:" + word : word, start);
        } else if (includes) {
            add(token.keyword().equals("STATIC") ? Role.KEYWORD : Role.INCLUDE, token.unescaped(), start);
        } else if (keyword == Cg3Tokens.TEMPLATE_NAME) {
            add(Role.NAME, "T:" + token.suffix(), start);
        } else if (keyword != Cg3Tokens.NAME && (word.startsWith(token.keyword()) || IN_ANY_CASE.contains(keyword))) {
            add(Character.isLetter(word.charAt(0)) ? Role.KEYWORD : Role.OPERATOR, word, start);
        } else if (expectsPosition() && POSITION_WORD.matcher(word).matches()) {
            add(Role.NUMBER, word, start);
        } else {
            boolean unifies = word.length() > 2 && (word.startsWith("$$") || word.startsWith("&&"));
            add(Role.NAME, word.substring(unifies ? 2 : 0), start + (unifies ? 2 : 0));
        }
    }

    private boolean expectsPosition() {
        return !marks.isEmpty() && marks.get(marks.size() - 1).name().matches("(?i)\\(|LINK|NOT|NEGATE|ALL|NONE");
    }

    private void add(Role role, String name, int start) {
        marks.add(new Mark(role, name, start, at));
    }

    private void endStatement() {
        if (declared >= 0) {
            marks.set(declared, marks.get(declared).declaredBy(statementStart, at));
        }
        statement = -1;
        declared = -1;
        words = 0;
        includes = false;
        inTags = false;
        afterEquals = false;
    }
}
