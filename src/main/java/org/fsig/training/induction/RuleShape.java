package org.fsig.training.induction;

import java.util.List;
import java.util.Locale;

/** A kind of rule that can be induced. In its texts, %1$s to %3$s stand for the traits of its words. */
enum RuleShape {
    ALONE("%1$s", "\\{%1$s}", "A word is rarely {%1$s}"),
    FIRST("first-%1$s", "\\[@@ {%1$s}]", "A sentence rarely starts with {%1$s}"),
    LAST("last-%1$s", "\\[{%1$s} @@]", "A sentence rarely ends with {%1$s}"),
    NEXT("%1$s-then-%2$s", "\\[{%1$s} @ {%2$s}]", "{%1$s} is rarely followed by {%2$s}"),
    BREAK("%1$s-break-%2$s", "\\[{%1$s} @/ {%2$s}]", "A new clause rarely starts between {%1$s} and {%2$s}"),
    OPEN("%1$s-open-%2$s", "\\[{%1$s} @< {%2$s}]", "An embedded clause rarely opens between {%1$s} and {%2$s}"),
    CLOSE("%1$s-close-%2$s", "\\[{%1$s} @> {%2$s}]", "An embedded clause rarely closes between {%1$s} and {%2$s}"),
    NEEDS_NEXT("%1$s-wants-%2$s", "{%1$s} => _ @ {%2$s}", "{%1$s} is likelier before {%2$s}"),
    NEEDS_PREVIOUS("%2$s-follows-%1$s", "{%2$s} => {%1$s} @ _", "{%2$s} is likelier after {%1$s}"),
    TRIPLE("%1$s-then-%2$s-then-%3$s", "\\[{%1$s} @ {%2$s} @ {%3$s}]", "{%1$s} {%2$s} {%3$s} is a rare sequence"),
    PHRASE(
            "%1$s-phrase-%2$s",
            "\\[{%1$s} [@ {'@.+>'r}]+ @ {%2$s ~'@.+>'r}]", "{%1$s} is rarely followed by the modifiers of {%2$s}"),
    AFTER_VERB(
            "%1$s-governs-%2$s",
            "\\[{%1$s '@.F.+V.*'r} [@ {~'@.F.+V.*'r}]+ @ {%2$s}]",
            "{%1$s} is rarely the last verb at some distance before {%2$s}");

    private final String label;
    private final String expression;
    private final String claim;

    RuleShape(String label, String expression, String claim) {
        this.label = label;
        this.expression = expression;
        this.claim = claim;
    }

    /** Whether its rules look beyond two neighbours, which makes them slower to apply. */
    boolean isDistant() {
        return compareTo(TRIPLE) >= 0;
    }

    String label(List<String> traits) {
        return label.formatted(traits.stream().map(RuleShape::nameOf).toArray());
    }

    String expression(List<String> traits) {
        return expression.formatted(traits.toArray()).replace("{ ", "{");
    }

    String claim(List<String> traits) {
        return claim.formatted(traits.toArray()).replace("{}", "any word") + ".";
    }

    private static String nameOf(String pattern) {
        String name = pattern.replaceAll("^\"<.*>\"r", "capital")
                .replace("@+F", "finite ")
                .replace("/-F", " nf")
                .replace("@<", "post ")
                .replaceAll("\\w+=(?!Yes)", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .replace(' ', '-');
        return name.isEmpty() ? "any" : name;
    }
}
