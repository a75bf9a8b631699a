package org.fsig.tagger.lexical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.segment.Forms;

/**
 * The functions that a word can have with a tag set, with their probabilities. They are those of the tag set, drawn
 * towards those of words that look alike and then towards the word's own. So a common word keeps only what it was seen
 * with, and a rare one has all that such words have. Safe to share among threads.
 */
final class FunctionOdds {
    /** A function with a smaller probability is a slip. */
    private static final double MIN_SHARE = 0.002;

    /** A tag set with this many uses has shown its functions. A rarer one borrows from the most similar. */
    private static final int COMMON = 60;

    /** The most uses of a word that shows what unseen ones are like. */
    private static final int RARE = 12;

    // How many observations a prior counts as.
    private static final double TAG_SET_STRENGTH = 3;
    private static final double LOOK_STRENGTH = 40;
    private static final double WORD_STRENGTH = 6;

    private final TagSets tagSets;
    private final Distributions<Integer> byTagSet = new Distributions<>();

    /** The uses of all spellings of a word, by its lower case. */
    private final Map<String, List<LexicalCounts.Use>> words = new HashMap<>();

    /** For each look, the functions of the rare words that have it, by tag set. */
    private final Map<String, Distributions<Integer>> byLook = new HashMap<>();

    private final Map<Integer, Distribution> ofTagSets = new ConcurrentHashMap<>();

    FunctionOdds(LexicalCounts counts, TagSets tagSets) {
        this.tagSets = tagSets;
        counts.forms().forEach(this::learn);
    }

    private void learn(String form, List<LexicalCounts.Use> uses) {
        words.merge(Forms.lower(form), uses, FunctionOdds::join);
        add(uses, byTagSet);
        int total = 0;
        for (LexicalCounts.Use use : uses) {
            total += use.count();
        }
        if (total <= RARE) {
            add(uses, byLook.computeIfAbsent(lookOf(form), unused -> new Distributions<>()));
        }
    }

    private static List<LexicalCounts.Use> join(List<LexicalCounts.Use> some, List<LexicalCounts.Use> others) {
        var all = new ArrayList<>(some);
        all.addAll(others);
        return all;
    }

    private static void add(List<LexicalCounts.Use> uses, Distributions<Integer> functions) {
        for (LexicalCounts.Use use : uses) {
            if (use.function() != LexicalCounts.NO_FUNCTION) {
                functions.under(use.tagSet()).add(use.function(), use.count());
            }
        }
    }

    /** The ending of a plain word, or else the shape. */
    private static String lookOf(String form) {
        boolean plain = form.length() > 2;
        for (int i = 0; plain && i < form.length(); i++) {
            plain = Character.isLowerCase(form.charAt(i));
        }
        return plain ? form.substring(form.length() - 2) : Forms.shape(form);
    }

    /** Gives the functions of a normalised form with each tag set. There are none if the treebank had no trees. */
    IntFunction<Distribution> of(String form) {
        Distributions<Integer> alike = byLook.getOrDefault(lookOf(form), new Distributions<>());
        var own = new Distributions<Integer>();
        add(words.getOrDefault(Forms.lower(form), List.of()), own);
        return tagSet -> {
            Distribution general = ofTagSets.computeIfAbsent(tagSet, this::ofTagSet);
            return own.get(tagSet)
                    .smoothed(alike.get(tagSet).smoothed(general, LOOK_STRENGTH), WORD_STRENGTH)
                    .withShare(MIN_SHARE);
        };
    }

    private Distribution ofTagSet(int tagSet) {
        Distribution own = byTagSet.get(tagSet);
        return own.total() >= COMMON ? own : own.smoothed(of(tagSets.tags(tagSet)), TAG_SET_STRENGTH);
    }

    /** The functions of any tags: those of the closest common tag set with the same part of speech. */
    Distribution of(List<String> tags) {
        return IntStream.range(0, tagSets.count())
                .filter(other -> !tags.isEmpty() && tagSets.partOfSpeech(other).equals(tags.get(0)))
                .boxed()
                .max(Comparator.<Integer>comparingDouble(
                                other -> Math.min(COMMON, byTagSet.get(other).total()))
                        .thenComparingInt(other -> likeness(tags, tagSets.tags(other)))
                        .thenComparingDouble(other -> byTagSet.get(other).total()))
                .map(other -> byTagSet.get(other).withShare(MIN_SHARE))
                .orElse(Distribution.EMPTY);
    }

    /** Counts the tags that two lists share, less those that only the second has. */
    private static int likeness(List<String> tags, List<String> other) {
        return other.stream().mapToInt(tag -> tags.contains(tag) ? 2 : -1).sum();
    }
}
