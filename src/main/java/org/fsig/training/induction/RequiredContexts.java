package org.fsig.training.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Proposes for each function a few others, one of which must stand before it, after it or anywhere in its clause. */
final class RequiredContexts {
    private static final int MAX_ALTERNATIVES = 4;

    /** An alternative must account for this share of the occurrences that the others leave. */
    private static final double MIN_GAIN = 0.25;

    private RequiredContexts() {}

    private enum Side {
        BEFORE("before", "before it in its clause", "%1$s .. _"),
        AFTER("after", "after it in its clause", "_ .. %1$s"),
        EITHER("beside", "in its clause", "%1$s .. _ , _ .. %1$s");

        final String label;
        final String phrase;
        final String contexts;

        Side(String label, String phrase, String contexts) {
            this.label = label;
            this.phrase = phrase;
            this.contexts = contexts;
        }
    }

    static Stream<Proposal> proposals(List<List<String>> clauses) {
        return Stream.of(Side.values())
                .flatMap(side -> neighbours(clauses, side).entrySet().stream()
                        .flatMap(entry -> propose(entry.getKey(), entry.getValue(), side)));
    }

    /** For each function and each of its occurrences, the other functions on that side. */
    private static Map<String, List<Set<String>>> neighbours(List<List<String>> clauses, Side side) {
        Map<String, List<Set<String>>> neighbours = new TreeMap<>();
        for (List<String> clause : clauses) {
            for (int i = 0; i < clause.size(); i++) {
                Set<String> others = new HashSet<>(
                        clause.subList(side == Side.AFTER ? i : 0, side == Side.BEFORE ? i : clause.size()));
                others.removeAll(List.of(clause.get(i), "@PUNCT"));
                neighbours
                        .computeIfAbsent(clause.get(i), unused -> new ArrayList<>())
                        .add(others);
            }
        }
        return neighbours;
    }

    /** Covers the occurrences greedily. */
    private static Stream<Proposal> propose(String function, List<Set<String>> occurrences, Side side) {
        List<String> chosen = new ArrayList<>();
        List<Set<String>> uncovered = new ArrayList<>(occurrences);
        while (chosen.size() < MAX_ALTERNATIVES) {
            Map<String, Integer> counts = new HashMap<>();
            uncovered.forEach(others -> others.forEach(other -> counts.merge(other, 1, Integer::sum)));
            Map.Entry<String, Integer> best = new TreeMap<>(counts)
                    .entrySet().stream().max(Map.Entry.comparingByValue()).orElse(Map.entry("", 0));
            if (best.getValue() < Math.max(2, MIN_GAIN * uncovered.size())) {
                break;
            }
            chosen.add(best.getKey());
            uncovered.removeIf(others -> others.contains(best.getKey()));
        }
        String union = chosen.size() == 1 ? chosen.get(0) : "[" + String.join(" | ", chosen) + "]";
        return chosen.isEmpty()
                ? Stream.of()
                : Stream.of(new Proposal(
                        Clauses.nameOf(function) + "-needs-" + side.label,
                        function + " needs " + String.join(" or ", chosen) + " " + side.phrase + ".",
                        function + " => " + side.contexts.formatted(union),
                        occurrences.size()));
    }
}
