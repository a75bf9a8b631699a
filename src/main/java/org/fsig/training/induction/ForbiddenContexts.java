package org.fsig.training.induction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.document.Word;

/**
 * Proposes what cannot come right after a function: whatever chance would put there often, but the treebank never
 * does.
 */
final class ForbiddenContexts {
    /** How often chance alone would have made a pair that is to be forbidden. */
    private static final double MIN_EXPECTED = 6;

    private ForbiddenContexts() {}

    static Stream<Proposal> proposals(List<Sentence> gold) {
        return Stream.of(
                        propose(gold, "function", "@ . ", Clauses::functionOf, false),
                        propose(
                                gold,
                                "class",
                                "@ . ",
                                word -> word.readings().get(0).tags().get(0),
                                false),
                        propose(
                                gold,
                                "boundary",
                                "",
                                word -> word.boundaries().get(0).toString(),
                                true))
                .flatMap(Function.identity());
    }

    /** The value is that of the next word, or of the word itself if it is a boundary. */
    private static Stream<Proposal> propose(
            List<Sentence> gold, String kind, String way, Function<Word, String> value, boolean own) {
        Map<String, Map<String, Integer>> pairs = new TreeMap<>();
        Map<String, Integer> totals = new TreeMap<>();
        for (Sentence sentence : gold) {
            List<Word> words = sentence.words();
            for (int i = 0; i + 1 < words.size(); i++) {
                String next = value.apply(words.get(own ? i : i + 1));
                pairs.computeIfAbsent(Clauses.functionOf(words.get(i)), unused -> new HashMap<>())
                        .merge(next, 1, Integer::sum);
                totals.merge(next, 1, Integer::sum);
            }
        }
        double all = sum(totals);
        return pairs.entrySet().stream().flatMap(entry -> {
            int count = sum(entry.getValue());
            List<String> never = totals.entrySet().stream()
                    .filter(next -> !entry.getValue().containsKey(next.getKey())
                            && count * (next.getValue() / all) >= MIN_EXPECTED)
                    .map(Map.Entry::getKey)
                    .toList();
            String union =
                    never.stream().map(tag -> Symbol.tag(tag).toSource()).collect(Collectors.joining(" | ", "[", "]"));
            return never.isEmpty()
                    ? Stream.of()
                    : Stream.of(new Proposal(
                            kind + "-after-" + Clauses.nameOf(entry.getKey()),
                            entry.getKey() + " is not followed at once by " + String.join(" or ", never) + ".",
                            "\\[" + entry.getKey() + " " + way + union + "]",
                            count));
        });
    }

    private static int sum(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
