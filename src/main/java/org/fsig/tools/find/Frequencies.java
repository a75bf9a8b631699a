package org.fsig.tools.find;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.base.Spelling;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;
import org.jspecify.annotations.Nullable;

/** Counts matches by some keys, and prints the commonest first. */
public final class Frequencies implements Report {
    private static final int MAX_NAMES_SHOWN = 50;
    private static final double MILLION = 1e6;

    private final List<Key> keys;
    private final boolean showsRates;
    private final long top;
    private final ReportFormat format;
    private final Map<List<String>, Long> counts = new HashMap<>();

    /** The number of words in each part of the corpus, by the values of the keys that divide it. */
    private final Map<List<String>, Long> sizes = new HashMap<>();

    /** The keys of metadata that no sentence has had so far, and some of the names that sentences have had. */
    private final Set<String> unseen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private final Set<String> seen = new LinkedHashSet<>();
    private @Nullable Place place;

    /**
     * Makes an empty count.
     *
     * @param showsRates whether a row also has the number of words in its part of the corpus, and the rate per million
     * @param top the most rows to print
     */
    public Frequencies(List<Key> keys, boolean showsRates, long top, ReportFormat format) {
        this.keys = keys;
        this.showsRates = showsRates;
        this.top = top;
        this.format = format;
        keys.stream().filter(Key.OfMetadata.class::isInstance).forEach(key -> unseen.add(key.label()));
    }

    @Override
    public boolean needsLinks() {
        return keys.stream().anyMatch(key -> key instanceof Key.OfWords words && words.needsLinks());
    }

    @Override
    public boolean needsFunctions() {
        return keys.stream().anyMatch(key -> key instanceof Key.OfWords words && words.needsFunctions());
    }

    @Override
    public synchronized void add(Sentence sentence, List<Hit> hits, Utf8Builder out) {
        if (!unseen.isEmpty()) {
            place = place == null ? new Place(sentence.place().file()) : place;
            for (String name : sentence.header().allMetadata().keySet()) {
                unseen.remove(name);
                seen.add(seen.size() < MAX_NAMES_SHOWN ? name : "…");
            }
        }
        if (showsRates) {
            List<String> part = keys.stream()
                    .filter(Key.OfPart.class::isInstance)
                    .map(key -> ((Key.OfPart) key).of(sentence))
                    .toList();
            sizes.merge(List.copyOf(part), (long) sentence.words().size(), Long::sum);
        }
        for (Hit hit : hits) {
            List<String> values = keys.stream()
                    .map(key -> key instanceof Key.OfPart part ? part.of(sentence) : ((Key.OfWords) key).of(hit))
                    .toList();
            counts.merge(List.copyOf(values), 1L, Long::sum);
        }
    }

    @Override
    public synchronized void finish(Appendable out) throws IOException {
        if (place != null && !unseen.isEmpty()) {
            throw new InputException(place, unknownKey(unseen.iterator().next()));
        }
        if (keys.stream().allMatch(Key.OfPart.class::isInstance)) {
            sizes.keySet().forEach(part -> counts.putIfAbsent(part, 0L));
        }
        List<String> columns = new ArrayList<>(List.of("count"));
        boolean isOfWholeMatch = format == ReportFormat.JSONL
                && keys.size() == 1
                && keys.get(0) instanceof Key.OfWords words
                && words.name().isEmpty();
        keys.forEach(key -> columns.add(isOfWholeMatch ? "match" : key.label()));
        columns.addAll(showsRates ? List.of("words", "per_million") : List.of());
        format.write(
                columns,
                counts.entrySet().stream()
                        .sorted(Map.Entry.<List<String>, Long>comparingByValue()
                                .reversed()
                                .thenComparing(Map.Entry::getKey, Frequencies::compare))
                        .limit(top)
                        .map(count -> row(count.getKey(), count.getValue())),
                out);
    }

    private String unknownKey(String key) {
        List<String> known = Stream.concat(Stream.of("form", "lemma", "upos", "function", "doc", "file"), seen.stream())
                .toList();
        return "there is no metadata '" + key + "' to count by; "
                + Spelling.nearest(key, known.stream())
                        .map(near -> "did you mean '" + near + "'? The")
                        .orElse("the")
                + " keys include " + String.join(", ", known);
    }

    private static int compare(List<String> first, List<String> second) {
        int order = 0;
        for (int i = 0; i < first.size() && order == 0; i++) {
            order = first.get(i).compareTo(second.get(i));
        }
        return order;
    }

    private List<Object> row(List<String> values, long count) {
        List<Object> row = new ArrayList<>(List.of(count));
        row.addAll(values);
        if (showsRates) {
            List<String> part = IntStream.range(0, keys.size())
                    .filter(i -> keys.get(i) instanceof Key.OfPart)
                    .mapToObj(values::get)
                    .toList();
            long words = Objects.requireNonNull(sizes.get(part));
            row.addAll(List.of(words, ReportFormat.rounded(MILLION * count / words)));
        }
        return row;
    }
}
