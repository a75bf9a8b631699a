package org.fsig.tagger.morphology;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fsig.tagger.segment.FeatureList;
import org.fsig.tagger.segment.Forms;

/** Describes a word, out of context, to the weights. */
final class WordFeatures {
    private static final int MAX_SUFFIX_LENGTH = 5;
    private static final int MAX_PREFIX_LENGTH = 4;
    private static final int MAX_LENGTH = 12;

    private WordFeatures() {}

    /** The form's hashed features, given the dictionary's entries for it in lower case and with a capital. */
    static int[] of(
            String form,
            List<Lexicon.Entry> seen,
            List<WideDictionary.Entry> common,
            List<WideDictionary.Entry> proper,
            TagSets tagSets) {
        var features = new FeatureList();
        boolean address = Forms.isAddress(form);
        String lower = address ? "" : Forms.lower(form);
        int shape = address ? 0 : Forms.shape(form).hashCode();
        int capital = Forms.isCapitalised(form) ? 1 : 0;
        int total = Lexicon.total(seen);
        features.add(0, shape);
        features.add(1, total == 0 ? 0 : total < 3 ? 1 : total < 10 ? 2 : 3, capital, common.isEmpty() ? 0 : 1);
        if (total > 0) {
            features.add(2, lower.hashCode());
            features.add(3, seen.get(0).lemma().hashCode());
            features.add(4, seen.get(0).tagSet());
            addPartsOfSpeech(form, seen, tagSets, features);
        } else if (!common.isEmpty()) {
            features.add(3, common.get(0).lemma().hashCode());
        }
        if (total < 100) {
            addSpelling(lower, features);
        }
        var categories = new TreeSet<String>();
        common.forEach(entry -> categories.add(entry.tag()));
        proper.forEach(entry -> categories.add("capital " + entry.tag()));
        categories.forEach(category -> features.add(5, category.hashCode()));
        features.add(6, List.copyOf(categories).hashCode());
        features.add(7, common.isEmpty() ? 0 : 1, proper.isEmpty() ? 0 : 1, shape);
        return features.toArray();
    }

    private static void addPartsOfSpeech(String form, List<Lexicon.Entry> seen, TagSets tagSets, FeatureList features) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        seen.forEach(entry -> counts.merge(tagSets.partOfSpeech(entry.tagSet()), entry.count(), Integer::sum));
        double total = Lexicon.total(seen);
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            double share = count.getValue() / total;
            features.add(8, count.getKey().hashCode(), share > 0.9 ? 3 : share > 0.4 ? 2 : share > 0.1 ? 1 : 0);
        }
        int asSpelt = seen.stream()
                .filter(entry -> entry.form().equals(form))
                .findFirst()
                .map(entry -> tagSets.partOfSpeech(entry.tagSet()).hashCode())
                .orElse(0);
        features.add(9, asSpelt, Forms.isCapitalised(form) ? 1 : 0);
    }

    private static void addSpelling(String lower, FeatureList features) {
        int length = lower.length();
        for (int size = 1; size <= Math.min(MAX_SUFFIX_LENGTH, length); size++) {
            features.add(10, lower.substring(length - size).hashCode(), size);
        }
        for (int size = 2; size <= Math.min(MAX_PREFIX_LENGTH, length - 1); size++) {
            features.add(11, lower.substring(0, size).hashCode(), size);
        }
        features.add(12, Math.min(length, MAX_LENGTH));
        features.add(13, lower.indexOf('-') > 0 ? 1 : 0, lower.chars().anyMatch(Character::isDigit) ? 1 : 0);
    }
}
