package org.fsig.tagger.morphology;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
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
        addCategories(common, proper, features);
        features.add(7, common.isEmpty() ? 0 : 1, proper.isEmpty() ? 0 : 1, shape);
        return features.toArray();
    }

    private static void addCategories(
            List<WideDictionary.Entry> common, List<WideDictionary.Entry> proper, FeatureList features) {
        String[] categories = new String[common.size() + proper.size()];
        for (int i = 0; i < categories.length; i++) {
            categories[i] = i < common.size()
                    ? common.get(i).tag()
                    : "capital ".concat(proper.get(i - common.size()).tag());
        }
        Arrays.sort(categories);
        // The hash is that of a list of the distinct categories.
        int hash = 1;
        for (int i = 0; i < categories.length; i++) {
            if (i == 0 || !categories[i].equals(categories[i - 1])) {
                features.add(5, categories[i].hashCode());
                hash = 31 * hash + categories[i].hashCode();
            }
        }
        features.add(6, hash);
    }

    private static void addPartsOfSpeech(String form, List<Lexicon.Entry> seen, TagSets tagSets, FeatureList features) {
        SortedMap<String, Integer> counts = new TreeMap<>();
        String asSpelt = null;
        for (Lexicon.Entry entry : seen) {
            String partOfSpeech = tagSets.partOfSpeech(entry.tagSet());
            counts.put(partOfSpeech, counts.getOrDefault(partOfSpeech, 0) + entry.count());
            asSpelt = asSpelt == null && entry.form().equals(form) ? partOfSpeech : asSpelt;
        }
        double total = Lexicon.total(seen);
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            double share = count.getValue() / total;
            features.add(8, count.getKey().hashCode(), share > 0.9 ? 3 : share > 0.4 ? 2 : share > 0.1 ? 1 : 0);
        }
        features.add(9, asSpelt == null ? 0 : asSpelt.hashCode(), Forms.isCapitalised(form) ? 1 : 0);
    }

    /** The hash of each suffix and prefix is its {@link String#hashCode}. */
    private static void addSpelling(String lower, FeatureList features) {
        int length = lower.length();
        for (int size = 1, hash = 0, power = 1; size <= Math.min(MAX_SUFFIX_LENGTH, length); size++, power *= 31) {
            hash += power * lower.charAt(length - size);
            features.add(10, hash, size);
        }
        for (int size = 2, hash = 0; size <= Math.min(MAX_PREFIX_LENGTH, length - 1); size++) {
            hash = 31 * (size == 2 ? lower.charAt(0) : hash) + lower.charAt(size - 1);
            features.add(11, hash, size);
        }
        features.add(12, Math.min(length, MAX_LENGTH));
        boolean hasDigit = false;
        for (int i = 0; i < length; i++) {
            hasDigit |= Character.isDigit(lower.charAt(i));
        }
        features.add(13, lower.indexOf('-') > 0 ? 1 : 0, hasDigit ? 1 : 0);
    }
}
