package org.fsig.tools.find;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fsig.document.Reading;
import org.fsig.document.Word;

/** Counts matches by their forms, lemmas, parts of speech or functions. Safe to share among threads. */
public final class Frequencies {
    private final Key key;
    private final Map<String, Long> counts = new ConcurrentHashMap<>();

    public Frequencies(Key key) {
        this.key = key;
    }

    /** The property that two matches must share to be counted together. */
    public enum Key {
        FORM,
        LEMMA,
        POS,
        FUNCTION
    }

    public void add(Hit hit) {
        counts.merge(hit.words().stream().map(this::keyOf).collect(Collectors.joining(" ")), 1L, Long::sum);
    }

    private String keyOf(Word word) {
        Reading reading = Objects.requireNonNullElse(Hit.readingOf(word), new Reading(word.form(), List.of(), null));
        return switch (key) {
            case FORM -> word.form();
            case LEMMA -> reading.lemma();
            case POS -> reading.tags().stream().findFirst().orElse("_");
            case FUNCTION -> Objects.requireNonNullElse(reading.function(), "_");
        };
    }

    /** The keys with their counts, the commonest first, and equal counts in alphabetical order. */
    public List<Map.Entry<String, Long>> table() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .toList();
    }
}
