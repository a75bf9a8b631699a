package org.fsig.rules.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.base.ErrorCollector;

/**
 * Recognises statements that are written as in CG-3 or foma, and says how the rule language spells them. Many of them
 * parse here, as a sequence of tags, and would otherwise do nothing or reject everything.
 */
final class ForeignSyntax {
    private static final Pattern CG3_KEYWORD = Pattern.compile("SELECT|REMOVE|IFF|MAP|ADD|REPLACE|SUBSTITUTE|APPEND"
            + "|SETPARENT|SETCHILD|LIST|SET|TEMPLATE|DELIMITERS|SOFT-DELIMITERS|SECTION|CONSTRAINTS|BEFORE-SECTIONS");

    /** A set of CG-3, as {@link #spell} writes it: a name, or tags in brackets. */
    private static final String SET = "(\\( [^()]+ \\)|[^ ()]+)";

    private static final Pattern CG3_RULE = Pattern.compile("(SELECT|REMOVE) " + SET + "(?: IF)?((?: \\(.*)?)");
    private static final Pattern CG3_TEST = Pattern.compile("\\G \\( (NOT )?(-?1)C? " + SET + " \\)");

    private static final Pattern POWER = Pattern.compile("(.*)\\^([0-9]+)");

    private ForeignSyntax() {}

    /** Advice on the statement, if it looks foreign. */
    static Optional<ErrorCollector.Warning> in(List<Lexeme> statement) {
        boolean labelled = statement.size() > 2 && statement.get(1).kind() == Tokens.COLON;
        boolean cgLabel = labelled
                && CG3_KEYWORD.matcher(statement.get(0).text()).matches()
                && statement.stream().anyMatch(token -> token.text().equals("IF"));
        List<Lexeme> tokens = new ArrayList<>(statement.subList(labelled ? 2 : 0, statement.size()));
        if (cgLabel) {
            // CG-3 writes SELECT:name, with the label after the keyword.
            tokens.set(0, statement.get(0));
        }
        return byKeyword(tokens)
                .map(advice -> new ErrorCollector.Warning(tokens.get(0).place(), advice))
                .or(() -> IntStream.range(1, tokens.size())
                        .mapToObj(i -> byOperator(tokens, i)
                                .map(advice ->
                                        new ErrorCollector.Warning(tokens.get(i).place(), advice)))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    private static Optional<String> byKeyword(List<Lexeme> tokens) {
        if (tokens.size() < 2 || tokens.get(0).kind() == Tokens.QUOTED) {
            return Optional.empty();
        }
        String keyword = tokens.get(0).text();
        String name = "!" + tokens.get(1).text();
        int second = tokens.get(1).kind();
        if (keyword.equals("define") && second != Tokens.EQUALS) {
            return Optional.of("this is foma's syntax; write a definition as '" + name + " = ... ;'");
        }
        if ((keyword.equals("regex") && second != Tokens.EQUALS)
                || spell(tokens).startsWith("read regex ")) {
            return Optional.of("this is foma's syntax; an expression is a rule by itself, so take 'regex' out");
        }
        boolean operand = Set.of(Tokens.NAME, Tokens.CALL, Tokens.OPEN_OPTION, Tokens.QUOTED)
                .contains(second);
        if (!CG3_KEYWORD.matcher(keyword).matches() || !(operand || keyword.endsWith("DELIMITERS"))) {
            return Optional.empty();
        }
        return Optional.of("this is CG-3's syntax; "
                + switch (keyword) {
                    case "SELECT", "REMOVE", "IFF" ->
                        translate(spell(tokens))
                                .map(rule -> "here it is " + rule)
                                .orElse("here a rule forbids a pattern, as in \\[{DET} @ {VERB}] ; or requires a"
                                        + " context, as"
                                        + " in {DET} => _ .. {NOUN} ;");
                    case "LIST", "SET", "TEMPLATE" ->
                        "write a definition as " + name + " = " + membersOf(tokens) + " ;";
                    case "MAP", "ADD" ->
                        "write '%map {NOUN} => @SUBJ @OBJ ;', and let rules choose among the functions";
                    case "DELIMITERS", "SOFT-DELIMITERS" -> "sentences are split before the rules run, so take it out";
                    case "SECTION", "CONSTRAINTS", "BEFORE-SECTIONS" ->
                        "rules have no order here, so take it out, and give doubtful rules a %cost";
                    default -> "these rules only choose among readings, so keep it in a CG-3 grammar";
                });
    }

    /** The members of a plain LIST or SET as a union. */
    private static String membersOf(List<Lexeme> tokens) {
        List<Lexeme> members = tokens.subList(Math.min(3, tokens.size()), tokens.size()).stream()
                .filter(token -> !token.text().equals("OR") && token.kind() != Tokens.OR)
                .toList();
        boolean plain =
                members.stream().allMatch(token -> token.kind() == Tokens.NAME || token.kind() == Tokens.QUOTED);
        return plain && !members.isEmpty() && members.size() <= 10
                ? members.stream().map(Lexeme::text).collect(Collectors.joining(" | "))
                : "NOUN | {PRON Case=Nom}";
    }

    /** A SELECT or REMOVE that tests only the two neighbours, as a prohibition. */
    private static Optional<String> translate(String rule) {
        Matcher parts = CG3_RULE.matcher(rule);
        if (!parts.matches()) {
            return Optional.empty();
        }
        Map<String, String> neighbours = new HashMap<>();
        Matcher test = CG3_TEST.matcher(parts.group(3));
        int end = 0;
        for (; test.find(); end = test.end()) {
            if (neighbours.put(test.group(2), pattern(test.group(3), test.group(1) != null)) != null) {
                return Optional.empty();
            }
        }
        String pattern = (neighbours.containsKey("-1") ? neighbours.get("-1") + " @ " : "")
                + pattern(parts.group(2), parts.group(1).equals("SELECT"))
                + (neighbours.containsKey("1") ? " @ " + neighbours.get("1") : "");
        return end == parts.group(3).length() ? Optional.of("\\[" + pattern + "] ;") : Optional.empty();
    }

    private static String pattern(String set, boolean negated) {
        String tags = set.startsWith("(") ? set.substring(2, set.length() - 2) : set;
        return "{" + (!negated ? tags : tags.contains(" ") ? "~[" + tags + "]" : "~" + tags) + "}";
    }

    private static Optional<String> byOperator(List<Lexeme> tokens, int at) {
        Lexeme before = tokens.get(at - 1);
        Lexeme token = tokens.get(at);
        String text = token.kind() == Tokens.NAME ? token.text() : "";
        boolean touching = before.end().equals(token.place());
        boolean dotted = touching
                && before.text().equals(".")
                && at + 1 < tokens.size()
                && token.end().equals(tokens.get(at + 1).place())
                && tokens.get(at + 1).text().equals(".");
        Matcher power = POWER.matcher(text);
        if (touching && before.kind() == Tokens.QUOTED && text.matches("r|i|ri|ir")) {
            return Optional.of(
                    "outside braces '" + text + "' is a tag, not a flag; write {" + before.text() + text + "}");
        } else if (dotted && text.matches("[oxP]")) {
            return Optional.of("'." + text
                    + ".' is foma's operator for transducers; rules are acceptors, and '&' intersects them");
        } else if (touching && before.kind() == Tokens.OR && token.kind() == Tokens.OR) {
            return Optional.of("this is foma's replace rule; rules here rewrite nothing, but can require a context,"
                    + " as in {DET} => _ .. {NOUN} ;");
        } else if (text.equals("OR") && at + 1 < tokens.size() && before.kind() != Tokens.OR) {
            return Optional.of("'OR' is a tag here; write alternatives with '|'");
        } else if (text.equals("<<<") || text.equals(">>>")) {
            return Optional.of("'" + text + "' is a tag here; both ends of a sentence are @@");
        } else if (power.matches() && (touching || !power.group(1).isEmpty())) {
            return Optional.of(
                    "'" + text + "' is a tag here; repetition is " + power.group(1) + "^{" + power.group(2) + "}");
        }
        return Optional.empty();
    }

    /** The tokens, separated by single spaces. */
    private static String spell(List<Lexeme> tokens) {
        return tokens.stream()
                .map(token -> token.kind() == Tokens.CALL ? token.text() + " (" : token.text())
                .collect(Collectors.joining(" "));
    }
}
