package org.fsig.tagger.morphology;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.segment.ConditionalCounts;
import org.fsig.tagger.segment.Forms;

/**
 * Says which tag sets a word may have beyond those that it was seen with. It errs on the side of too many, since the
 * weights choose among them.
 */
final class Guesser {
    /** The most uses of a rare word. A rare word may have any tag set that rare words have. */
    private static final int RARE = 3;

    /** The number of words that a tag set needs in order to be open to new words. */
    private static final int MIN_WORDS = 4;

    /** A dictionary category stands for a tag set if this share of the words with the tag set are in it. */
    private static final double TELLING = 0.8;

    /** A part of speech is open to new words if it has this share of the rare ones. */
    private static final double OPEN = 0.005;

    private static final String CAPITALISED = "capitalised";
    private static final BitSet NONE = new BitSet();

    /** The tag sets that each clue allows. A clue is a dictionary category, a kind of rare word, or a capital. */
    private final Map<String, BitSet> byClue;

    /** The clues that are categories, by their bare names. */
    private final Map<String, BitSet> byCategory = new HashMap<>();

    private Guesser(Map<String, BitSet> byClue) {
        this.byClue = byClue;
        for (Map.Entry<String, BitSet> clue : byClue.entrySet()) {
            if (clue.getKey().startsWith(clue(""))) {
                byCategory.put(clue.getKey().substring(clue("").length()), clue.getValue());
            }
        }
    }

    /** Adds the form's guessed tag sets, given the dictionary's entries for its lower case. */
    void addTagSets(String form, int timesSeen, List<WideDictionary.Entry> dictionary, BitSet tagSets) {
        for (int i = 0; i < dictionary.size(); i++) {
            tagSets.or(byCategory.getOrDefault(dictionary.get(i).category(), NONE));
        }
        if (Forms.isCapitalised(form)) {
            tagSets.or(byClue.getOrDefault(CAPITALISED, NONE));
        }
        if (timesSeen <= RARE) {
            tagSets.or(byClue.getOrDefault(rareClue(form, !dictionary.isEmpty()), NONE));
        }
    }

    /** Whether the category of a dictionary entry stands for the tag set. */
    boolean standsFor(WideDictionary.Entry entry, int tagSet) {
        return byCategory.getOrDefault(entry.category(), NONE).get(tagSet);
    }

    private static String clue(String category) {
        return "category " + category;
    }

    /** The clue for a rare word. A word in the dictionary has none, since its categories say more. */
    private static String rareClue(String form, boolean inDictionary) {
        return inDictionary ? "" : hasLetter(form) ? "rare word" : "rare symbol";
    }

    private static boolean hasLetter(String form) {
        for (int at = 0; at < form.length(); at++) {
            if (Character.isLetter(form.codePointAt(at))) {
                return true;
            }
        }
        return false;
    }

    static Guesser learn(Lexicon lexicon, WideDictionary dictionary, TagSets tagSets) {
        Set<String> open = openPartsOfSpeech(lexicon, tagSets);
        Map<String, BitSet> byClue = new HashMap<>();
        ConditionalCounts<Integer> wordsByClue = new ConditionalCounts<>();
        for (List<Lexicon.Entry> word : lexicon.words()) {
            Set<String> categories = dictionary.lookUp(Forms.lower(word.get(0).form())).stream()
                    .map(WideDictionary.Entry::category)
                    .collect(Collectors.toSet());
            word.stream().map(Lexicon.Entry::tagSet).distinct().forEach(tagSet -> {
                wordsByClue.add("any", tagSet);
                categories.forEach(category -> wordsByClue.add(clue(category), tagSet));
                wordsByClue.add(categories.isEmpty() ? "unlisted" : "listed", tagSet);
                if (word.stream().anyMatch(entry -> entry.tagSet() == tagSet && Forms.isCapitalised(entry.form()))) {
                    wordsByClue.add(CAPITALISED, tagSet);
                }
                if (Lexicon.total(word) <= RARE) {
                    byClue.computeIfAbsent(rareClue(word.get(0).form(), false), unused -> new BitSet())
                            .set(tagSet);
                }
            });
        }
        Map<String, Map<Integer, Integer>> counts = wordsByClue.counts();
        counts.forEach((clue, words) -> {
            if (clue.equals(CAPITALISED) || clue.startsWith(clue(""))) {
                Map<Integer, Integer> all = counts.getOrDefault(clue.equals(CAPITALISED) ? "any" : "listed", Map.of());
                var telling = new BitSet();
                words.forEach((tagSet, count) -> telling.set(
                        tagSet,
                        open.contains(tagSets.partOfSpeech(tagSet))
                                && count >= MIN_WORDS
                                && count >= TELLING * all.getOrDefault(tagSet, 0)));
                byClue.put(clue, telling);
            }
        });
        return new Guesser(byClue);
    }

    private static Set<String> openPartsOfSpeech(Lexicon lexicon, TagSets tagSets) {
        List<String> ofRareWords = lexicon.words().stream()
                .filter(word -> Lexicon.total(word) <= RARE)
                .map(word -> tagSets.partOfSpeech(word.get(0).tagSet()))
                .toList();
        return ofRareWords.stream()
                .distinct()
                .filter(part -> Collections.frequency(ofRareWords, part) >= OPEN * ofRareWords.size())
                .collect(Collectors.toSet());
    }

    void write(BinaryWriter out) {
        out.writeMap(byClue, tagSets -> out.writeBytes(tagSets.toByteArray()));
    }

    static Guesser read(BinaryReader in) {
        return new Guesser(in.readMap(() -> BitSet.valueOf(in.readBytes())));
    }
}
