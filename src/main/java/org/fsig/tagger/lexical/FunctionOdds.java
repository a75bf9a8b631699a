package org.fsig.tagger.lexical;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
    private final Distributions<Condition> byCondition = new Distributions<>();
    private final Map<Integer, Distribution> ofTagSets = new ConcurrentHashMap<>();

    FunctionOdds(LexicalCounts counts, TagSets tagSets) {
        this.tagSets = tagSets;
        counts.forms().forEach((form, uses) -> {
            boolean rare = uses.stream().mapToInt(LexicalCounts.Use::count).sum() <= RARE;
            for (LexicalCounts.Use use : uses) {
                if (use.function() != LexicalCounts.NO_FUNCTION) {
                    byTagSet.under(use.tagSet()).add(use.function(), use.count());
                    byCondition.under(word(form, use.tagSet())).add(use.function(), use.count());
                    byCondition.under(look(form, use.tagSet())).add(use.function(), rare ? use.count() : 0);
                }
            }
        });
    }

    private static Condition word(String form, int tagSet) {
        return new Condition(tagSet, true, Forms.lower(form));
    }

    private static Condition look(String form, int tagSet) {
        boolean plain = form.length() > 2 && form.chars().allMatch(Character::isLowerCase);
        return new Condition(tagSet, false, plain ? form.substring(form.length() - 2) : Forms.shape(form));
    }

    /** The functions of a normalised form with a tag set. There are none if the treebank had no trees. */
    Distribution of(String form, int tagSet) {
        Distribution general = ofTagSets.computeIfAbsent(tagSet, this::ofTagSet);
        Distribution alike = byCondition.get(look(form, tagSet)).smoothed(general, LOOK_STRENGTH);
        return byCondition
                .get(word(form, tagSet))
                .smoothed(alike, WORD_STRENGTH)
                .withShare(MIN_SHARE);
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

    private record Condition(int tagSet, boolean isWord, String text) {}
}
