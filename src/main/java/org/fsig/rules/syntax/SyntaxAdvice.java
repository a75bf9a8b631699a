package org.fsig.rules.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.fsig.base.ErrorCollector;
import org.fsig.base.Spelling;

/** Says what is wrong with a statement that does not parse, and how to fix it. */
final class SyntaxAdvice {
    private static final Set<Integer> NEED_AN_OPERAND = Set.of(
            Tokens.OR,
            Tokens.AND,
            Tokens.MINUS,
            Tokens.NOT,
            Tokens.CONTAINS,
            Tokens.LACKS,
            Tokens.EQUALS,
            Tokens.COLON);

    static final List<String> DIRECTIVES = List.of(
            "%terminals",
            "%scope",
            "%method",
            "%combine",
            "%weights",
            "%phase",
            "%include",
            "%cost",
            "%accept",
            "%reject",
            "%for",
            "%strict",
            "%map",
            "%drop",
            "%recost",
            "%forms",
            "%lemmas");

    private SyntaxAdvice() {}

    /** Reports a syntax error. The offender is the index of the token where parsing stopped, or the token count. */
    static void report(List<Lexeme> tokens, int offender, ErrorCollector errors) {
        Lexeme last = tokens.get(Math.max(0, offender - 1));
        Lexeme found = offender < tokens.size() ? tokens.get(offender) : new Lexeme(Tokens.EOF, ";", last.end(), 0);
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme token : tokens.subList(0, offender)) {
            if (token.kind() == Tokens.OPEN_GROUP
                    || token.kind() == Tokens.OPEN_WORD
                    || token.kind() == Tokens.OPEN_OPTION
                    || token.kind() == Tokens.CALL) {
                open.push(token);
            } else if (closes(token)) {
                open.pop();
            }
        }
        boolean ends = found.kind() == Tokens.EOF || closes(found);
        Lexeme bracket = open.peek();
        if (offender > 0 && NEED_AN_OPERAND.contains(last.kind()) && (ends || NEED_AN_OPERAND.contains(found.kind()))) {
            errors.add(last.place(), "an expression must follow '" + last.text() + "'; add one, or take that out");
        } else if (ends && bracket != null && !found.text().equals(closerOf(bracket))) {
            errors.add(
                    bracket.place(),
                    "this bracket is not closed; add '" + closerOf(bracket) + "'" + errors.hintOnComment(last.place()));
        } else if (closes(found) && bracket == null) {
            errors.add(found.place(), "'" + found.text() + "' closes nothing; take it out, or add its opening bracket");
        } else if (open.stream().anyMatch(token -> token.kind() == Tokens.OPEN_WORD) && !isBad(found)) {
            errors.add(
                    found.place(),
                    "'" + found.text()
                            + "' cannot stand here in a word pattern, which lists what one word has or lacks,"
                            + " as in {[NOUN | PROPN] ~Number=Plur}");
        } else if (tokens.get(0).kind() == Tokens.MAP) {
            errors.add(
                    found.place(), "a mapping is a word pattern and its functions, as in '%map {N} => @SUBJ @OBJ ;'");
        } else if ((ends || found.kind() == Tokens.COMMA) && lacksCentre(tokens.subList(0, offender))) {
            errors.add(found.place(), "this context has no '_'; write it as LEFT _ RIGHT, with spaces around '_'");
        } else {
            errors.add(found.place(), on(found));
        }
    }

    static String onDirective(Lexeme directive) {
        if (directive.text().startsWith("%cost")) {
            return "a cost is a number before a rule's semicolon, as in 'UNIQUE(@OBJ) %cost 2.5 ;'";
        }
        if (RuleSuffix.startsAt(directive)) {
            return "'" + directive.text() + "' stands at the end of a rule, before its semicolon";
        }
        if (IncludeOptions.NAMES.contains(directive.text())) {
            return "'" + directive.text() + "' follows the file of an %include";
        }
        return "unknown directive '" + directive.text() + "'; "
                + Spelling.nearest(directive.text(), DIRECTIVES.stream())
                        .map(name -> "did you mean '" + name + "'?")
                        .orElse("there are " + String.join(", ", DIRECTIVES));
    }

    /** Advice on a token that is left over after a rule's {@code %cost} or {@code %strict}. */
    static String afterSuffix(Lexeme directive, Lexeme found) {
        if (found.kind() == Tokens.BAD_DIRECTIVE) {
            return onDirective(found);
        }
        if (directive.kind() == Tokens.COST
                && found.kind() == Tokens.COMMA
                && found.place().equals(directive.end())) {
            return "a cost has a decimal point, not a comma, as in '%cost 2.5'";
        }
        return "'" + found.text() + "' cannot follow '" + directive.text() + "'; is a ';' missing before it?";
    }

    private static boolean isBad(Lexeme token) {
        return token.kind() == Tokens.BAD_QUOTE
                || token.kind() == Tokens.BAD_CHARACTER
                || token.kind() == Tokens.BAD_DIRECTIVE;
    }

    private static String on(Lexeme found) {
        String quoting = "; if it is part of a tag, put the tag in single quotes";
        return switch (found.kind()) {
            case Tokens.BAD_QUOTE -> "this quote is not closed on its line, or is empty; add the other quote";
            case Tokens.BAD_CHARACTER ->
                String.format(
                                Locale.ROOT,
                                "the character U+%04X means nothing here",
                                found.text().codePointAt(0))
                        + quoting;
            case Tokens.BAD_DIRECTIVE -> onDirective(found);
            case Tokens.WORD_LIST -> "a word list stands in a word pattern, as in {" + found.text() + " \"list.txt\"}";
            case Tokens.ARROW -> "a restriction is CENTRE => LEFT _ RIGHT, with one arrow; is a ';' missing before it?";
            case Tokens.CENTRE ->
                "'_' stands once in each context, after '=>' with spaces around it; ',' separates contexts";
            case Tokens.EQUALS -> "only a name can be defined with '='; is a ';' missing before the name?";
            case Tokens.COLON -> "a label is one word at the start of a rule; is a ';' missing before it?";
            case Tokens.COMMA -> "',' separates only contexts and arguments; write alternatives with '|'";
            default ->
                "an expression should come before '" + found.text() + "'; add one, or take out what is left over";
        };
    }

    private static boolean lacksCentre(List<Lexeme> before) {
        List<Integer> kinds = before.stream().map(Lexeme::kind).toList();
        return kinds.contains(Tokens.ARROW)
                && Stream.of(Tokens.ARROW, Tokens.COMMA)
                        .anyMatch(kind -> kinds.lastIndexOf(kind) > kinds.lastIndexOf(Tokens.CENTRE));
    }

    private static boolean closes(Lexeme token) {
        return token.kind() == Tokens.CLOSE_GROUP
                || token.kind() == Tokens.CLOSE_WORD
                || token.kind() == Tokens.CLOSE_OPTION;
    }

    private static String closerOf(Lexeme bracket) {
        return bracket.kind() == Tokens.OPEN_GROUP ? "]" : bracket.kind() == Tokens.OPEN_WORD ? "}" : ")";
    }
}
