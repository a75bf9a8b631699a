package org.fsig.tagger.lexical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.segment.Forms;

/**
 * The tag sets that a form can have, with their probabilities. A word has those that the treebank attests and those
 * that its categories in the wide dictionary stand for. Only a word that neither knows gets a guess, from its shape
 * and its ending. With a capital, a word of an open class can also be a name. Safe to share among threads.
 */
final class TagSetOdds {
    /** A part of speech or a dictionary category with a smaller probability is a slip, or an archaism. */
    private static final double MIN_SHARE = 0.003;

    /** The same for a guessed tag set. */
    private static final double MIN_GUESS = 0.02;

    /** The most uses of a rare word. Rare words show what unseen ones are like. */
    private static final int RARE = 8;

    /** A category stands for a tag set if it has this share of the listed words with it, and they are this many. */
    private static final double TELLING = 0.75;

    private static final int MIN_WORDS = 5;

    /** The share of a category's words that a tag set needs in order to be offered for all of them. */
    private static final double MIN_OF_CATEGORY = 0.015;

    /** A word is read as a misspelling only if it is one in this share of its uses. */
    private static final double MIN_TYPO = 0.05;

    /** A tag set is a name's if this share of its uses have a capital, and so many words have it. */
    private static final double CAPITALISED = 0.8;

    private static final double MIN_NAMES = 0.01;

    /** A capital makes a name of a word only if it does so for this share of the words of its part of speech. */
    private static final double MIN_NAME_RATE = 0.08;

    // How many observations a prior counts as: the dictionary's for a word, the word's for a spelling with capitals,
    // and that of a more general clue for a clue.
    private static final double DICTIONARY_STRENGTH = 1.2;
    private static final double SPELLING_STRENGTH = 2;
    private static final double CLUE_STRENGTH = 5;

    private static final String NO_CATEGORY = "";
    private static final String CAPITAL = "capital";
    private static final int MAX_ENDING = 4;
    private static final int MAX_SHAPE = 4;

    private final Analyzer analyzer;
    private final TagSets tagSets;

    /** Counts by spelling, and for all spellings of a word by its lower case. */
    private final Distributions<String> spellings = new Distributions<>();

    private final Distributions<String> words = new Distributions<>();
    private final BitSet names = new BitSet();

    /** For each tag set, the dictionary category that stands for it. */
    private final String[] categories;

    /** For each tag set, the first of those that its category stands for, or else itself. */
    private final int[] kinds;

    // In these, each rare word counts once: by its categories, and by the clues of its spelling.
    private final Distribution listed = new Distribution();
    private final Distributions<List<String>> byCategories = new Distributions<>();
    private final Distributions<String> byClue = new Distributions<>();

    /** The tag sets of spellings with capitals, by the likeliest part of speech that the word has otherwise. */
    private final Distributions<String> byPartOfSpeech = new Distributions<>();

    private final Map<List<String>, Distribution> priors = new ConcurrentHashMap<>();

    TagSetOdds(LexicalCounts counts, Analyzer analyzer) {
        this.analyzer = analyzer;
        tagSets = analyzer.tagSets();
        categories = new String[tagSets.count()];
        Arrays.fill(categories, NO_CATEGORY);
        kinds = new int[categories.length];
        counts.forms().forEach((form, uses) -> {
            Distribution ofSpelling = spellings.under(form);
            uses.forEach(use -> ofSpelling.add(use.tagSet(), use.count()));
            words.under(Forms.lower(form)).add(ofSpelling, ofSpelling.total());
        });
        List<String> forms = List.copyOf(counts.forms().keySet());
        findNames(forms);
        Map<String, List<String>> entries = new LinkedHashMap<>();
        forms.forEach(form -> entries.computeIfAbsent(Forms.lower(form), analyzer::categoriesOf));
        findCategories(entries);
        entries.forEach(this::learnListed);
        forms.forEach(form -> learnSpelling(form, entries.getOrDefault(Forms.lower(form), List.of())));
    }

    private void findNames(List<String> forms) {
        int[] all = new int[tagSets.count()];
        int[] capitalised = new int[all.length];
        for (String form : forms) {
            for (int tagSet : spellings.get(form).outcomes()) {
                all[tagSet]++;
                capitalised[tagSet] += Forms.isCapitalised(form) ? 1 : 0;
            }
        }
        double enough = MIN_NAMES * IntStream.of(capitalised).sum();
        for (int tagSet = 0; tagSet < all.length; tagSet++) {
            names.set(tagSet, capitalised[tagSet] > enough && capitalised[tagSet] >= CAPITALISED * all[tagSet]);
        }
    }

    private void findCategories(Map<String, List<String>> entries) {
        int[] listedWords = new int[tagSets.count()];
        Map<String, int[]> inCategory = new TreeMap<>();
        entries.forEach((word, ofWord) -> {
            for (int tagSet : ofWord.isEmpty() ? new int[0] : words.get(word).outcomes()) {
                listedWords[tagSet]++;
                ofWord.forEach(category ->
                        inCategory.computeIfAbsent(category, unused -> new int[listedWords.length])[tagSet]++);
            }
        });
        for (int tagSet = names.nextClearBit(0); tagSet < listedWords.length; tagSet = names.nextClearBit(tagSet + 1)) {
            double most = Math.max(MIN_WORDS - 1, TELLING * listedWords[tagSet]);
            for (Map.Entry<String, int[]> category : inCategory.entrySet()) {
                if (category.getValue()[tagSet] > most) {
                    most = category.getValue()[tagSet];
                    categories[tagSet] = category.getKey();
                }
            }
        }
        // A category stands for one part of speech, and for its usual tag sets. Numerals are listed as nouns, say.
        var ofCategory = new Distributions<String>();
        for (int tagSet = 0; tagSet < categories.length; tagSet++) {
            ofCategory.under(categories[tagSet]).add(tagSet, listedWords[tagSet]);
        }
        for (int tagSet = 0; tagSet < categories.length; tagSet++) {
            Distribution rivals = ofCategory.get(categories[tagSet]);
            if (rivals.share(tagSet) < MIN_OF_CATEGORY
                    || !tagSets.partOfSpeech(tagSet).equals(tagSets.partOfSpeech(rivals.likeliest()))) {
                categories[tagSet] = NO_CATEGORY;
            }
            kinds[tagSet] = categories[tagSet].equals(NO_CATEGORY)
                    ? tagSet
                    : Arrays.asList(categories).indexOf(categories[tagSet]);
        }
    }

    private void learnListed(String word, List<String> ofWord) {
        Distribution seen = words.get(word).only(tagSet -> ofWord.contains(categories[tagSet]));
        if (seen.total() <= RARE * RARE) {
            listed.add(seen, 1);
            byCategories.under(ofWord).add(seen, 1);
        }
    }

    private void learnSpelling(String form, List<String> ofWord) {
        String lower = Forms.lower(form);
        Distribution seen = spellings.get(form);
        if (ofWord.isEmpty() && words.get(lower).total() <= RARE) {
            cluesOf(form).forEach(clue -> byClue.under(clue).add(seen, 1));
        }
        if (Forms.isCapitalised(form)
                && (!ofWord.isEmpty() || !spellings.get(lower).isEmpty())) {
            Distribution plain = ofPlainWord(lower, ofWord);
            if (!plain.isEmpty()) {
                byPartOfSpeech.under(classOf(form, plain)).add(seen, 1);
            }
        }
    }

    /** What is known of a word with capitals, apart from its own uses. */
    private String classOf(String form, Distribution plain) {
        return tagSets.partOfSpeech(plain.likeliest()) + (Forms.isInCapitals(form) ? " in capitals" : "");
    }

    /** Conditions on a spelling, from the most general. */
    private static List<String> cluesOf(String form) {
        String kind = kindOfSpelling(form);
        String shape = Forms.shape(form);
        String start = kind + " " + shape.substring(0, Math.min(MAX_SHAPE, shape.length()));
        List<String> clues = new ArrayList<>(List.of("", kind, start));
        String lower = Forms.lower(form);
        for (int length = 1; length <= MAX_ENDING && length <= lower.length(); length++) {
            clues.add(start + " " + lower.substring(lower.length() - length));
        }
        return clues;
    }

    private static String kindOfSpelling(String form) {
        if (form.codePoints().anyMatch(Character::isLetter)) {
            return Forms.isCapitalised(form) ? CAPITAL : "word";
        }
        return form.codePoints().anyMatch(Character::isDigit) ? "number" : "symbol";
    }

    /** The tag sets of a normalised form, of which there is at least one. */
    Distribution of(String form) {
        String lower = Forms.lower(form);
        List<String> ofWord = analyzer.categoriesOf(lower);
        Distribution plain = ofPlainWord(lower, ofWord);
        Distribution odds;
        if (plain.isEmpty()) {
            Distribution seen = spellings.get(form);
            odds = words.get(lower).isEmpty() ? guess(form) : seen.smoothed(words.get(lower), 1);
        } else if (form.equals(lower)) {
            odds = plain;
        } else {
            odds = spellings.get(form).smoothed(withNames(form, plain), SPELLING_STRENGTH);
        }
        return withoutSlips(odds, ofWord);
    }

    /** The word in lower case. The result is empty if it is known only as a name, or not at all. */
    private Distribution ofPlainWord(String lower, List<String> ofWord) {
        Distribution own = spellings.get(lower);
        Distribution common = words.get(lower).only(tagSet -> !names.get(tagSet));
        // The uses with capitals count as one more, or as two if there are no others.
        Distribution seen = own.smoothed(common, common.total() > own.total() ? own.isEmpty() ? 2 : 1 : 0);
        return seen.smoothed(priors.computeIfAbsent(ofWord, this::priorOf), DICTIONARY_STRENGTH);
    }

    private Distribution priorOf(List<String> ofWord) {
        Distribution allowed = listed.only(tagSet -> ofWord.contains(categories[tagSet]));
        return byCategories.get(ofWord).smoothed(allowed, CLUE_STRENGTH);
    }

    private Distribution withNames(String form, Distribution plain) {
        Distribution alike = byPartOfSpeech.get(classOf(form, plain));
        double rate = alike.only(names::get).total() / (alike.total() + CLUE_STRENGTH);
        if (rate < MIN_NAME_RATE) {
            return plain;
        }
        return new Distribution().add(plain, 1 - rate).add(guess(form).only(names::get), rate);
    }

    private Distribution guess(String form) {
        int symbol = tagSets.numberOf(List.of("SYM"));
        var guess = new Distribution();
        if (Forms.isEmoji(form) && symbol != TagSets.UNKNOWN) {
            guess.add(symbol, 1);
            return guess;
        }
        // A model counts no addresses, so no clue knows them. They are names.
        Distribution asName = Forms.isAddress(form) ? byClue.get(CAPITAL).only(names::get) : Distribution.EMPTY;
        guess.add(asName.isEmpty() ? byClue.refine(Distribution.EMPTY, cluesOf(form), CLUE_STRENGTH) : asName, 1);
        if (guess.isEmpty()) {
            IntStream.range(0, tagSets.count()).forEach(tagSet -> guess.add(tagSet, 1));
        }
        return withKindsOfShare(guess, MIN_GUESS, List.of());
    }

    private Distribution withoutSlips(Distribution odds, List<String> ofWord) {
        int likeliest = odds.likeliest();
        // A word of an open class has all its categories, however rare. Those of a function word are mostly archaic.
        boolean isOpen = !categories[likeliest].equals(NO_CATEGORY);
        return withKindsOfShare(
                odds.only(tagSet -> tagSet == likeliest
                        || odds.share(tagSet) >= MIN_TYPO
                        || !tagSets.tags(tagSet).contains("Typo=Yes")),
                MIN_SHARE,
                isOpen ? ofWord : List.of());
    }

    /**
     * Keeps the tag sets whose kind has this share or is among the sure ones. The tag sets that one category stands for
     * are one kind, such as the persons of a past tense, so that agreement always has the one that it needs.
     */
    private Distribution withKindsOfShare(Distribution odds, double least, List<String> sure) {
        double[] shares = new double[kinds.length];
        for (int tagSet : odds.outcomes()) {
            shares[kinds[tagSet]] += odds.share(tagSet);
        }
        int likeliest = odds.likeliest();
        return odds.only(tagSet -> {
            double ofKind = shares[kinds[tagSet]];
            return tagSet == likeliest
                    || ((ofKind >= least || sure.contains(categories[tagSet]))
                            && odds.share(tagSet) >= MIN_OF_CATEGORY * Math.min(least, ofKind));
        });
    }
}
