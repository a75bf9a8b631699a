package org.fsig.tagger.lexical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.document.Boundary;
import org.fsig.document.InternedReading;
import org.fsig.document.Reading;
import org.fsig.document.ReadingSource.Choices;
import org.fsig.document.Word;
import org.fsig.tagger.morphology.Analysis;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.segment.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Gives a word the readings that the dictionary allows. Each costs −ln P(tag set | form) − ln P(function | form, tag
 * set), and a clause boundary costs a constant, so nothing here depends on the context. Safe to share among threads.
 */
public final class LexicalWeights {
    private static final float BOUNDARY_COST = 1;

    /** The cost of given tags, or a given function, that the dictionary does not have for the word. */
    private static final double STRANGE = 7;

    /** A rare function of a part of speech that is itself rare for the word is left out, below this probability. */
    private static final double MIN_PROBABILITY = 0.0015;

    /** The forms whose readings are kept. A full cache is emptied. */
    private static final int CACHED_FORMS = 1 << 14;

    private final Analyzer analyzer;
    private final List<String> functions;
    private final Set<String> partsOfSpeech;
    private final TagSetOdds tagSetOdds;
    private final FunctionOdds functionOdds;
    private final Map<String, List<Entry>> cache;

    /** 1, or 0 if everything is free. */
    private final float scale;

    public LexicalWeights(LexicalCounts counts, Analyzer analyzer) {
        this.analyzer = analyzer;
        functions = counts.functions();
        partsOfSpeech = IntStream.range(0, analyzer.tagSets().count())
                .mapToObj(analyzer.tagSets()::partOfSpeech)
                .collect(Collectors.toSet());
        tagSetOdds = new TagSetOdds(counts, analyzer);
        functionOdds = new FunctionOdds(counts, analyzer.tagSets());
        cache = new ConcurrentHashMap<>();
        scale = 1;
    }

    private LexicalWeights(LexicalWeights other, float scale) {
        analyzer = other.analyzer;
        functions = other.functions;
        partsOfSpeech = other.partsOfSpeech;
        tagSetOdds = other.tagSetOdds;
        functionOdds = other.functionOdds;
        cache = other.cache;
        this.scale = scale;
    }

    /** The same readings at no cost. The likelier ones are still offered first. */
    public LexicalWeights free() {
        return new LexicalWeights(this, 0);
    }

    /** Whether the reading starts with one of the model's parts of speech. */
    public boolean understands(Reading reading) {
        return !reading.tags().isEmpty()
                && partsOfSpeech.contains(reading.tags().get(0));
    }

    /** The dictionary's readings of a form, without functions. */
    public List<Reading> readingsOf(String form) {
        return entriesOf(form).stream()
                .map(entry -> entry.reading.withFunction(null))
                .distinct()
                .toList();
    }

    /**
     * Offers a word's readings and the boundaries after it. Of the dictionary's readings, those that cost over the
     * margin more than the best are left out. A word that has readings keeps them all, and gains only functions.
     */
    public void offer(Word word, float margin, Choices choices) {
        if (word.readings().isEmpty()) {
            List<Entry> entries = entriesOf(word.form());
            for (Entry entry : entries) {
                if (scale * (entry.cost - entries.get(0).cost) <= margin) {
                    choices.addReading(entry.reading, entry.function, scale * entry.cost);
                }
            }
        } else {
            offerGiven(word, new LinkedHashSet<>(word.readings()), choices);
        }
        offerBoundaries(word, choices);
    }

    /** As {@link #offer}, for a word whose readings are what a CG-3 grammar has left or made of the dictionary's. */
    public void offerNarrowed(Word word, Choices choices) {
        Set<Reading> left = new HashSet<>(word.readings());
        Set<Reading> changed = new LinkedHashSet<>(word.readings());
        for (Entry entry : entriesOf(word.form())) {
            Reading reading = entry.reading.withFunction(null);
            if (left.contains(reading)) {
                changed.remove(reading);
                choices.addReading(entry.reading, entry.function, scale * entry.cost);
            }
        }
        offerGiven(word, changed, choices);
        offerBoundaries(word, choices);
    }

    private void offerGiven(Word word, Set<Reading> readings, Choices choices) {
        if (!readings.isEmpty()) {
            String form = Forms.normalise(word.form());
            Distribution tagSets = tagSetOdds.of(form);
            IntFunction<Distribution> functionsOf = functionOdds.of(form);
            readings.forEach(reading -> offerGiven(reading, tagSets, functionsOf, choices));
        }
    }

    private void offerBoundaries(Word word, Choices choices) {
        boolean knowsNoClauses = functions.isEmpty() && word.boundaries().equals(Boundary.INNER);
        for (Boundary boundary : knowsNoClauses ? List.of(Boundary.SAME_CLAUSE) : word.boundaries()) {
            choices.addBoundary(boundary, boundary.separatesClauses() ? scale * BOUNDARY_COST : 0);
        }
    }

    private void offerGiven(
            Reading reading, Distribution tagSets, IntFunction<Distribution> functionsOf, Choices choices) {
        List<String> tags = reading.tags().stream()
                .filter(tag -> tag.equals(reading.tags().get(0)) || tag.contains("="))
                .toList();
        int tagSet = analyzer.tagSets().numberOf(tags);
        double cost = costOf(tagSets.share(tagSet));
        Distribution odds = tagSet == TagSets.UNKNOWN ? functionOdds.of(tags) : functionsOf.apply(tagSet);
        if (reading.function() != null || odds.isEmpty()) {
            cost += odds.isEmpty() ? 0 : costOf(odds.share(functions.indexOf(reading.function())));
            choices.addReading(reading, reading.weight() + scale * (float) cost);
            return;
        }
        for (int function : odds.outcomes()) {
            choices.addReading(
                    reading.withFunction(functions.get(function)),
                    reading.weight() + scale * (float) (cost + costOf(odds.share(function))));
        }
    }

    private static double costOf(double probability) {
        return probability > 0 ? -Math.log(probability) : STRANGE;
    }

    /** The readings of a form, cheapest first. */
    private List<Entry> entriesOf(String form) {
        List<Entry> entries = cache.get(form);
        if (entries == null) {
            entries = lookUp(form);
            if (cache.size() >= CACHED_FORMS) {
                cache.clear();
            }
            cache.put(form, entries);
        }
        return entries;
    }

    private List<Entry> lookUp(String word) {
        String form = Forms.normalise(word);
        Analysis analysis = analyzer.analyse(word);
        Distribution tagSets = tagSetOdds.of(form);
        IntFunction<Distribution> functionsOf = functionOdds.of(form);
        List<Entry> entries = new ArrayList<>();
        for (int tagSet : tagSets.outcomes()) {
            var reading = new InternedReading(word, analysis.readingOf(tagSet));
            double cost = costOf(tagSets.share(tagSet));
            String partOfSpeech = analyzer.tagSets().partOfSpeech(tagSet);
            double ofClass = tagSets.only(
                            other -> analyzer.tagSets().partOfSpeech(other).equals(partOfSpeech))
                    .total();
            Distribution odds = functionsOf.apply(tagSet).withShare(MIN_PROBABILITY * tagSets.total() / ofClass);
            for (int function : odds.outcomes()) {
                entries.add(new Entry(reading, functions.get(function), (float) (cost + costOf(odds.share(function)))));
            }
            if (odds.isEmpty()) {
                entries.add(new Entry(reading, null, (float) cost));
            }
        }
        entries.sort(Comparator.comparingDouble(Entry::cost));
        return List.copyOf(entries);
    }

    private record Entry(InternedReading reading, @Nullable String function, float cost) {}
}
