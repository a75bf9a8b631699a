package org.fsig.rules.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.base.Markup;
import org.fsig.base.Markup.Mark;
import org.fsig.base.Markup.Role;
import org.fsig.document.Symbol;

/** Makes the {@link Markup} of a rule file. */
public final class RuleMarkup {
    /** The words of a directive that is one token with its argument. */
    private static final Pattern WORD =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^'\\s]++'|#.*+|[{}]|[^\\h\\v{}]++");

    private final String text;
    private final List<Lexeme> tokens;
    private final List<Mark> marks = new ArrayList<>();

    /** The unique name of each parameter or variable of the current statement. */
    private final Map<String, String> parameters = new HashMap<>();

    private RuleMarkup(String text) {
        this.text = text;
        tokens = StatementReader.tokenise(text, "");
    }

    public static Markup of(String text) {
        var markup = new RuleMarkup(text);
        for (int start = 0, end; start < markup.tokens.size(); start = end) {
            end = markup.endOfStatement(start);
            markup.addStatement(start, end);
        }
        markup.addComments(markup.tokens.size());
        return new Markup(List.copyOf(markup.marks));
    }

    /** The directives that the language has. */
    public static List<String> keywords() {
        return SyntaxAdvice.DIRECTIVES;
    }

    private int endOfStatement(int start) {
        boolean isLine = StatementReader.DIRECTIVES.contains(kindAt(start)) && kindAt(start) != Tokens.MAP;
        int end = start + 1;
        while (end < tokens.size()
                && kindAt(end - 1) != Tokens.SEMICOLON
                && !StatementReader.startsStatement(tokens, end)
                && !(isLine && lineAt(end) != lineAt(start))) {
            end++;
        }
        return end;
    }

    private void addStatement(int start, int end) {
        int head = start + 1;
        while (kindAt(start) == Tokens.CALL && (kindAt(head) == Tokens.NAME || kindAt(head) == Tokens.COMMA)) {
            head++;
        }
        head += kindAt(start) == Tokens.CALL && kindAt(head) == Tokens.CLOSE_OPTION ? 1 : 0;
        boolean declares = (kindAt(start) == Tokens.NAME || kindAt(start) == Tokens.CALL)
                && (kindAt(head) == Tokens.EQUALS || kindAt(head) == Tokens.COLON);
        parameters.clear();
        for (int i = start + 1; i < end; i++) {
            if (declaresParameter(i, declares ? head : start)) {
                String name =
                        (kindAt(i - 1) == Tokens.FOR ? "$" : "") + tokens.get(i).text();
                parameters.put(name, name + " " + start);
            }
        }
        for (int i = start; i < end; i++) {
            addComments(i);
            Lexeme token = tokens.get(i);
            if (declares && i == start) {
                Role role = kindAt(head) == Tokens.COLON ? Role.LABEL : Role.NAME;
                marks.add(mark(role, token.text(), i).declaredBy(token.offset(), endOf(end - 1)));
            } else if (declaresParameter(i, declares ? head : start)) {
                String name = (kindAt(i - 1) == Tokens.FOR ? "$" : "") + token.text() + " " + start;
                marks.add(mark(Role.PARAMETER, name, i)
                        .declaredBy(tokens.get(start).offset(), endOf(end - 1)));
            } else {
                addToken(i, kindAt(start));
            }
        }
    }

    private boolean declaresParameter(int index, int endOfHead) {
        return kindAt(index) == Tokens.NAME && (index < endOfHead || kindAt(index - 1) == Tokens.FOR);
    }

    private void addToken(int index, int statementKind) {
        String written = tokens.get(index).text();
        int before = kindAt(index - 1);
        switch (kindAt(index)) {
            case Tokens.NAME, Tokens.CALL -> {
                boolean isOption = statementKind == Tokens.INCLUDE
                        || statementKind == Tokens.PHASE
                        || before == Tokens.COST
                        || kindAt(index - 2) == Tokens.FOR;
                String name =
                        before == Tokens.CONTAINS && parameters.containsKey("$" + written) ? "$" + written : written;
                Role role = isOption ? Role.KEYWORD : parameters.containsKey(name) ? Role.PARAMETER : Role.NAME;
                marks.add(mark(role, parameters.getOrDefault(name, name), index));
            }
            case Tokens.TEMPLATE -> {
                Matcher variable = Expression.Template.VARIABLE.matcher(written);
                marks.add(mark(
                        Role.PARAMETER, variable.find() ? parameters.getOrDefault(variable.group(), "") : "", index));
            }
            case Tokens.QUOTED, Tokens.FLAGGED -> {
                int close = written.lastIndexOf(written.charAt(0)) + 1;
                Symbol symbol = Symbol.parse(written.substring(0, close));
                Role role = written.indexOf('r', close) > 0 ? Role.REGEX : roleOf(symbol);
                marks.add(mark(
                        before == Tokens.INCLUDE ? Role.INCLUDE : before == Tokens.WORD_LIST ? Role.FILE : role,
                        symbol.text(),
                        index));
            }
            case Tokens.COST, Tokens.EXAMPLE, Tokens.AMENDMENT -> addWordsOf(tokens.get(index));
            case Tokens.COUNTS -> marks.add(mark(Role.NUMBER, written, index));
            case Tokens.BAD_CHARACTER, Tokens.BAD_QUOTE -> {}
            default -> marks.add(mark(written.startsWith("%") ? Role.KEYWORD : Role.OPERATOR, written, index));
        }
    }

    private static Role roleOf(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.TAG ? Role.TAG : Role.TEXT;
    }

    private void addWordsOf(Lexeme directive) {
        Matcher word = WORD.matcher(directive.text());
        boolean inBraces = false;
        for (int number = 0; word.find(); number++) {
            Symbol symbol = Symbol.parse(word.group());
            Role role;
            if (number == 0) {
                role = Role.KEYWORD;
            } else if (directive.kind() != Tokens.EXAMPLE) {
                boolean isLabel = directive.kind() == Tokens.AMENDMENT
                        && (number == 1 || directive.text().startsWith("%drop"));
                role = isLabel ? Role.LABEL : Role.NUMBER;
            } else if (word.group().matches("[{}]")) {
                inBraces = word.group().equals("{");
                role = Role.OPERATOR;
            } else {
                role = word.group().startsWith("#")
                        ? Role.COMMENT
                        : inBraces || symbol.isBoundary() ? roleOf(symbol) : Role.TEXT;
            }
            marks.add(
                    new Mark(role, symbol.text(), directive.offset() + word.start(), directive.offset() + word.end()));
        }
    }

    /** Adds the comments in the gap before a token, which the lexer has passed over. */
    private void addComments(int index) {
        int end = index < tokens.size() ? tokens.get(index).offset() : text.length();
        for (int at = index == 0 ? 0 : endOf(index - 1); at < end; at++) {
            if (text.charAt(at) == '#') {
                int start = at;
                at = text.indexOf('\n', at) < 0 ? end : text.indexOf('\n', at);
                marks.add(new Mark(Role.COMMENT, text.substring(start + 1, at).strip(), start, at));
            }
        }
    }

    private Mark mark(Role role, String name, int index) {
        return new Mark(role, name, tokens.get(index).offset(), endOf(index));
    }

    private int endOf(int index) {
        return tokens.get(index).offset() + tokens.get(index).text().length();
    }

    private int kindAt(int index) {
        return StatementReader.kindAt(tokens, index);
    }

    private int lineAt(int index) {
        return tokens.get(index).place().line();
    }
}
