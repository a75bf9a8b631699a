package org.fsig.cg3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fsig.cg3.Dice.Feature;

/** Makes random CG and Apertium streams over the few tags that {@link RandomCg3} uses. */
record RandomStream(Dice dice) {
    /** The cohorts of a stream, each with its readings and the text after it. Those of a tree stay together. */
    List<String> cohorts(int count) {
        List<String> cohorts = new ArrayList<>();
        for (int made = 0; made < count; ) {
            int length = 1 + dice.below(12);
            int[] heads = new int[length + 1];
            List<Integer> order = new ArrayList<>(List.of(0));
            for (int word = 1; word <= length; word++) {
                order.add(1 + dice.below(word), word);
            }
            for (int i = 1; i <= length; i++) {
                heads[order.get(i)] = order.get(dice.below(i));
            }
            List<String> sentence = new ArrayList<>();
            for (int word = 1; word <= length; word++) {
                String form = word == length
                        ? "."
                        : dice.uses(Feature.ENCLOSURES, 4) ? dice.pick("L", "R") : dice.pick("x", "y", "Z", "xy");
                String link = dice.has(Feature.TREES) ? "#" + word + "→" + heads[word] : "";
                sentence.add(dice.has(Feature.APERTIUM) ? unit(form, link) : cohort(form, link.replace("→", "->")));
            }
            cohorts.addAll(dice.has(Feature.TREES) ? List.of(String.join("", sentence)) : sentence);
            made += length;
        }
        return cohorts;
    }

    private String cohort(String form, String link) {
        var cohort = new StringBuilder("\"<" + form + ">\"" + (dice.uses(Feature.TEXT, 8) ? " own" : "") + "\n");
        for (int readings = readingCount(); readings > 0; readings--) {
            int depth = 1;
            for (List<String> part : parts(link)) {
                cohort.append("\t".repeat(depth++))
                        .append('"')
                        .append(part.get(0))
                        .append('"');
                part.subList(1, part.size()).forEach(tag -> cohort.append(' ').append(tag));
                cohort.append('\n');
            }
        }
        if (dice.uses(Feature.TEXT, 3)) {
            cohort.append(dice.pick("<p>", ": ", "", "\n# note", "; \"<gone>\"", "text\n\nmore"))
                    .append('\n');
        }
        if (dice.uses(Feature.VARIABLES, 12)) {
            cohort.append("<STREAMCMD:")
                    .append(dice.pick(
                            "SETVAR:v", "SETVAR:v=1", "SETVAR:v=2", "REMVAR:v", link.isEmpty() ? "FLUSH" : "SETVAR:v"))
                    .append(">\n");
        }
        return cohort.toString();
    }

    private String unit(String form, String link) {
        var unit = new StringBuilder(dice.uses(Feature.TEXT, 8) ? "[[t:b]]^" : "^").append(form);
        unit.append(dice.uses(Feature.TEXT, 8) ? "<own>" : "");
        for (int readings = Math.max(1, readingCount()); readings > 0; readings--) {
            List<List<String>> parts = parts(link);
            Collections.reverse(parts);
            String joint = "/";
            for (List<String> part : parts) {
                unit.append(joint).append(part.get(0));
                part.subList(1, part.size())
                        .forEach(tag -> unit.append('<').append(tag).append('>'));
                joint = "+";
            }
            unit.append(dice.uses(Feature.TEXT, 10) ? dice.pick("# up", "\\/", "\\@") : "");
        }
        return unit + "$"
                + (dice.uses(Feature.TEXT, 3)
                        ? dice.pick("", "[<p>]", "\n", " \\^ ", "[][\n]", link.isEmpty() ? "\0" : "")
                        : " ");
    }

    private int readingCount() {
        return dice.uses(Feature.TEXT, 20) && !dice.has(Feature.TREES) ? 0 : 1 + dice.below(4);
    }

    /** A reading's parts from the main one down, each a lemma and its tags. */
    private List<List<String>> parts(String link) {
        List<String> main = part();
        if (dice.uses(Feature.MAPPINGS, 8)) {
            main.add(dice.mapping());
        }
        if (!link.isEmpty()) {
            main.add(link);
        }
        List<List<String>> parts = new ArrayList<>(List.of(main));
        if (dice.uses(Feature.SUBREADINGS, 3)) {
            parts.add(part());
        }
        return parts;
    }

    private List<String> part() {
        List<String> part = new ArrayList<>(List.of(dice.pick("x", "y", "zx")));
        for (String tag : List.of("a", "b", "c", "d")) {
            if (dice.oneIn(3)) {
                part.add(tag);
            }
        }
        if (!dice.oneIn(3)) {
            part.add(dice.pick("sg", "pl"));
        }
        if (!dice.has(Feature.APERTIUM) && dice.uses(Feature.PATTERNS, 2)) {
            part.add("<W" + dice.pick(":", ":", ":", "=", ">", "<=") + dice.below(4) + ">");
        }
        return part;
    }
}
