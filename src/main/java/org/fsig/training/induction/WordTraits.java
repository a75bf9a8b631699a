package org.fsig.training.induction;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;

/** Numbers the <i>traits</i> of words: the contents of the word patterns that induced rules may use. */
final class WordTraits {
    /** The trait of all words. */
    static final int ANY = 0;

    /** A word has this many <i>plain</i> traits, which come first: function, part of speech, and lemma. */
    static final int PLAIN = 3;

    /** A lemma is named only if it is this share of the words, and has this many uses. */
    private static final double MIN_SHARE = 0.00015;

    private static final int MIN_USES = 12;

    private final Set<String> commonLemmas;
    private final List<String> patterns = new ArrayList<>(List.of(""));
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<List<Object>, int[]> known = new HashMap<>();

    WordTraits(List<Sentence> gold) {
        Map<String, Long> uses = gold.stream()
                .flatMap(sentence -> sentence.words().stream())
                .collect(Collectors.groupingBy(word -> word.readings().get(0).lemma(), Collectors.counting()));
        double enough = Math.max(
                MIN_USES,
                MIN_SHARE * uses.values().stream().mapToLong(Long::longValue).sum());
        uses.values().removeIf(count -> count < enough);
        commonLemmas = uses.keySet();
    }

    /** The traits of a word, without {@link #ANY}; but that stands in for a plain trait which the word lacks. */
    int[] of(Segment.OfWord word) {
        Reading reading = word.reading();
        if (reading == null || reading.tags().isEmpty() || reading.function() == null) {
            return new int[PLAIN];
        }
        String lemma = commonLemmas.contains(reading.lemma())
                ? Symbol.lemma(reading.lemma()).toSource()
                : "";
        String function = reading.function();
        boolean capital = Character.isUpperCase(word.word().form().codePointAt(0));
        return known.computeIfAbsent(
                List.of(lemma, reading.tags(), function, capital),
                unused -> list(lemma, reading.tags(), Symbol.tag(function).toSource(), capital));
    }

    private int[] list(String lemma, List<String> tags, String function, boolean capital) {
        String partOfSpeech = Symbol.tag(tags.get(0)).toSource();
        IntArrayList traits = IntArrayList.of(
                number(function), number(partOfSpeech), lemma.isEmpty() ? ANY : number(lemma + " " + partOfSpeech));
        traits.add(number(partOfSpeech + " " + function));
        if (!lemma.isEmpty()) {
            traits.add(number(lemma + " " + function));
        }
        if (capital) {
            traits.add(number("\"<\\p{Lu}.*>\"r " + partOfSpeech));
        }
        for (String tag : tags.subList(1, tags.size())) {
            traits.add(number(partOfSpeech + " " + Symbol.tag(tag).toSource()));
        }
        return traits.toIntArray();
    }

    private int number(String pattern) {
        return numbers.computeIfAbsent(pattern, unused -> {
            patterns.add(pattern);
            return patterns.size() - 1;
        });
    }

    /** What stands between the braces of the trait's pattern. */
    String patternOf(int trait) {
        return patterns.get(trait);
    }
}
