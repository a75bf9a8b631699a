package org.fsig.cg3;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Makes a failing case small, by taking ever finer parts out of its rules and its input. */
final class Shrinker {
    private static final String BRACKETED = "(?:[^()\n]|\\((?:[^()\n]|\\((?:[^()\n]|\\([^()\n]*\\))*\\))*\\))";
    private static final String RULE = ".*\n";
    private static final List<String> RULE_PARTS = List.of(
            "(?<=IF|[)\t]) \\(" + BRACKETED + "*\\)(?= [(;]| TO | FROM )",
            " LINK (?:(?! LINK )" + BRACKETED + ")*",
            "(?<=\\()(?:(?! LINK )" + BRACKETED + ")* LINK ",
            " (?:C?BARRIER|OR|[-+]) (?:[$&\\w]+|\\([^()]*\\))",
            "NEGATE |NOT |(?<=[0-9*])[A-Za-z<>](?=\\S* )");

    private static final String TREE =
            "(?s)(?:\"<|(?<!\\\\)\\^).*?(?:\"<\\.>\"[^\n]*\n(?:\t[^\n]*\n)*|\\^\\./[^$]*\\$ )";
    private static final List<String> CG_PARTS = List.of(
            "(?m)^\"<.*\n(?:(?!\"<).*\n)*",
            "(?m)^(?!\"<|\t\t)(?:[^#\n]*\n(?:\t\t.*\n)*|.*\n(?:\t\t.*\n)*(?=\t))",
            " [^#\\s]\\S*");
    private static final List<String> APERTIUM_PARTS =
            List.of("(?<!\\\\)\\^[^$]*\\$ ?", "(?<!\\\\)/[^/$]*(?=/)", "(?<=/[^/$]{1,80})/[^/$]*(?=\\$)", "<[a-z@]+>");

    private Shrinker() {}

    static Cg3Case shrink(Cg3Case given, Predicate<Cg3Case> fails) {
        boolean hasTrees = given.input().contains("#1");
        List<String> parts = given.apertium() ? APERTIUM_PARTS : CG_PARTS;
        Cg3Case small = given;
        for (Cg3Case before = null; !small.equals(before); ) {
            before = small;
            small = withoutInRules(RULE, small, fails);
            small = withoutInInput(hasTrees ? TREE : parts.get(0), small, fails);
            for (String part : RULE_PARTS) {
                small = withoutInRules(part, small, fails);
            }
            for (String part : parts.subList(1, parts.size())) {
                small = withoutInInput(part, small, fails);
            }
        }
        return small;
    }

    private static Cg3Case withoutInRules(String part, Cg3Case given, Predicate<Cg3Case> fails) {
        return given.withRules(without(part, given.rules(), rules -> fails.test(given.withRules(rules))));
    }

    private static Cg3Case withoutInInput(String part, Cg3Case given, Predicate<Cg3Case> fails) {
        return given.withInput(without(part, given.input(), input -> fails.test(given.withInput(input))));
    }

    /** Takes out ever shorter runs of a pattern's matches, for as long as the rest still fails. */
    private static String without(String part, String given, Predicate<String> fails) {
        Pattern pattern = Pattern.compile(part);
        String text = given;
        for (int length = (int) (pattern.matcher(text).results().count() + 1) / 2; length > 0; length /= 2) {
            List<MatchResult> matches = pattern.matcher(text).results().toList();
            for (int end = matches.size(); end > 0; end -= length) {
                var shorter = new StringBuilder(text);
                for (int i = end - 1; i >= Math.max(0, end - length); i--) {
                    shorter.delete(matches.get(i).start(), matches.get(i).end());
                }
                text = !shorter.isEmpty() && fails.test(shorter.toString()) ? shorter.toString() : text;
            }
        }
        return text;
    }
}
