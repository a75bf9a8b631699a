package org.fsig.tagger.morphology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.base.Lazy;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.tagger.segment.Forms;

/**
 * Gives the readings that a form may have, from the treebank's words, a wide dictionary if one suits the language,
 * and a guesser. Safe to share among threads.
 */
public final class Analyzer {
    /** An analysis with less than this share of a word's uses is taken for a slip. */
    private static final double MIN_SHARE = 0.001;

    /** A part of speech counts as inflected if its words have features over so many times as often as not. */
    private static final int INFLECTED_PER_BARE = 9;

    private final TagSets tagSets;
    private final Lexicon lexicon;
    private final WideDictionary dictionary;
    private final Guesser guesser;
    private final LemmaRules lemmaRules;
    private final Valency valency;
    private final Lemmatizer lemmatizer;
    private final Lazy<Set<String>> inflected = new Lazy<>(this::findInflected);

    private Analyzer(
            TagSets tagSets,
            Lexicon lexicon,
            WideDictionary dictionary,
            Guesser guesser,
            LemmaRules lemmaRules,
            Valency valency) {
        this.tagSets = tagSets;
        this.lexicon = lexicon;
        this.dictionary = dictionary;
        this.guesser = guesser;
        this.lemmaRules = lemmaRules;
        this.valency = valency;
        lemmatizer = new Lemmatizer(tagSets, lexicon, guesser, lemmaRules);
    }

    /** Learns from a treebank in which each word has one reading, whose first tag is the part of speech. */
    public static Analyzer train(List<Sentence> treebank) {
        TagSets tagSets = TagSets.of(treebank);
        Lexicon lexicon = Lexicon.of(treebank, tagSets);
        WideDictionary dictionary = WideDictionary.suiting(treebank);
        return new Analyzer(
                tagSets,
                lexicon,
                dictionary,
                Guesser.learn(lexicon, dictionary, tagSets),
                LemmaRules.learn(lexicon, dictionary, tagSets),
                Valency.learn(treebank));
    }

    /** The analyser as if it had seen only these sentences' words, so that the others show it unknown ones. */
    public Analyzer knowingOnly(List<Sentence> part) {
        return new Analyzer(tagSets, Lexicon.of(part, tagSets), dictionary, guesser, lemmaRules, valency);
    }

    public TagSets tagSets() {
        return tagSets;
    }

    /** The lists of tags that readings can have, valency included. */
    public Stream<List<String>> tagLists() {
        return IntStream.range(0, tagSets.count()).mapToObj(tagSets::tags).flatMap(valency::variantsOf);
    }

    /** The lemmas of the treebank, with repeats. */
    public Stream<String> lemmas() {
        return lexicon.words().stream().flatMap(List::stream).map(Lexicon.Entry::lemma);
    }

    /** The lemmas that the treebank or the dictionary lists for a word, the likeliest first. None is guessed. */
    public List<String> listedLemmas(String word) {
        String lower = Forms.lower(word);
        return Stream.concat(
                        lexicon.lookUp(lower).stream().map(Lexicon.Entry::lemma),
                        Stream.of(word, lower)
                                .flatMap(form -> dictionary.lookUp(form).stream())
                                .map(WideDictionary.Entry::lemma))
                .distinct()
                .toList();
    }

    /** Whether the treebank or the dictionary has the word, which is given in lower case. */
    public boolean knows(String lower) {
        return !lexicon.lookUp(lower).isEmpty()
                || !dictionary.lookUp(lower).isEmpty()
                || !dictionary.lookUp(Forms.capitalise(lower)).isEmpty();
    }

    /** Whether the treebank's lexicon has the word, which is given in lower case. */
    public boolean hasSeen(String lower) {
        return !lexicon.lookUp(lower).isEmpty();
    }

    /** The wide dictionary's categories for exactly this form, in its own tags, sorted. */
    public List<String> categoriesOf(String form) {
        return dictionary.lookUp(form).stream()
                .map(WideDictionary.Entry::category)
                .distinct()
                .sorted()
                .toList();
    }

    public Analysis analyse(String word) {
        return analyse(word, List.of());
    }

    /** Analyses a word. An unseen word gets the features that it would have if seen with the given readings. */
    public Analysis analyse(String word, List<Reading> given) {
        String form = Forms.normalise(word);
        String lower = Forms.lower(form);
        List<Lexicon.Entry> seen = lexicon.lookUp(lower);
        List<WideDictionary.Entry> common = dictionary.lookUp(lower);
        List<WideDictionary.Entry> proper = lower.isEmpty() ? List.of() : dictionary.lookUp(Forms.capitalise(lower));
        int total = Lexicon.total(seen);
        var candidates = new BitSet();
        for (Lexicon.Entry entry : seen) {
            if (entry.count() >= MIN_SHARE * total) {
                candidates.set(entry.tagSet());
            }
        }
        guesser.addTagSets(form, total, common, candidates);
        if (seen.isEmpty() && Forms.isEmoji(form)) {
            preferSymbol(candidates);
        }
        if (candidates.isEmpty()) {
            candidates.set(0, tagSets.count());
        }
        List<Lexicon.Entry> described = seen.isEmpty() && !given.isEmpty() ? entriesOf(form, given) : seen;
        var listed = new Lemmatizer.Listed(seen, common, !proper.isEmpty());
        return new Analysis(
                word,
                WordFeatures.of(form, described, common, proper, tagSets),
                candidates,
                tagSet -> withValency(shared(lemmatizer.lemmaOf(form, tagSet, listed), form), tagSets.tags(tagSet)));
    }

    /** Most lemmas are spelt as their forms are, and one string then serves as both. */
    private static String shared(String lemma, String form) {
        return lemma.equals(form) ? form : lemma;
    }

    /** Universal Dependencies tags emoji as SYM, but few treebanks have any to learn that from. */
    private void preferSymbol(BitSet candidates) {
        int symbol = tagSets.numberOf(List.of("SYM"));
        if (symbol != TagSets.UNKNOWN) {
            candidates.clear();
            candidates.set(symbol);
        }
    }

    /** A gold sentence with the valency tags that this analyser would give its verbs. */
    public Sentence withValency(Sentence gold) {
        return gold.withWords(gold.words().stream()
                .map(word -> word.withReadings(word.readings().stream()
                        .map(reading ->
                                withValency(reading.lemma(), reading.tags()).withFunction(reading.function()))
                        .toList()))
                .toList());
    }

    /**
     * A word's listed readings, with the valency of their lemmas unless they have some. One that is only a part of
     * speech stands for all the form's readings with that, if such words mostly have features. The weights and the
     * rules would otherwise take it for a verb that is in no form.
     */
    List<Reading> completed(String form, List<Reading> listed) {
        List<Reading> readings = new ArrayList<>();
        for (Reading reading : listed) {
            List<String> tags = reading.tags();
            List<List<String>> choices =
                    reading.primaryTags().size() == 1 && inflected.get().contains(tags.get(0))
                            ? inflections(form, tags)
                            : List.of();
            for (List<String> choice : choices.isEmpty() ? List.of(tags) : choices) {
                boolean isComplete = choice.isEmpty() || Valency.isAmong(choice);
                readings.add(new Reading(
                        reading.lemma(),
                        isComplete ? choice : valency.addTo(choice, reading.lemma()),
                        reading.function()));
            }
        }
        return readings;
    }

    /** The form's tag sets with the first of the tags and some features, each followed by the rest of the tags. */
    private List<List<String>> inflections(String form, List<String> tags) {
        IntPredicate fits = tagSet -> tagSets.tags(tagSet).size() > 1
                && tagSets.partOfSpeech(tagSet).equals(tags.get(0))
                && !tagSets.isMisspelt(tagSet);
        BitSet candidates = analyse(form).candidates();
        if (candidates.stream().noneMatch(fits)) {
            guesser.addTagSets(form, 0, List.of(), candidates);
        }
        return candidates.stream()
                .filter(fits)
                .mapToObj(tagSet -> Stream.concat(
                                tagSets.tags(tagSet).stream(), tags.stream().skip(1))
                        .toList())
                .toList();
    }

    private Set<String> findInflected() {
        Map<String, Integer> balance = new HashMap<>();
        lexicon.words().stream()
                .flatMap(List::stream)
                .forEach(entry -> balance.merge(
                        tagSets.partOfSpeech(entry.tagSet()),
                        tagSets.tags(entry.tagSet()).size() > 1 ? entry.count() : -INFLECTED_PER_BARE * entry.count(),
                        Integer::sum));
        balance.values().removeIf(sum -> sum <= 0);
        return balance.keySet();
    }

    private Reading withValency(String lemma, List<String> tags) {
        return new Reading(lemma, valency.addTo(tags, lemma), null);
    }

    private List<Lexicon.Entry> entriesOf(String form, List<Reading> given) {
        return given.stream()
                .map(reading -> new Lexicon.Entry(form, tagSets.numberOf(reading.tags()), reading.lemma(), 1))
                .filter(entry -> entry.tagSet() != TagSets.UNKNOWN)
                .toList();
    }

    public void write(BinaryWriter out) {
        tagSets.write(out);
        lexicon.write(out);
        out.writeString(dictionary.name());
        guesser.write(out);
        lemmaRules.write(out);
        valency.write(out);
    }

    public static Analyzer read(BinaryReader in) {
        return new Analyzer(
                TagSets.read(in),
                Lexicon.read(in),
                WideDictionary.named(in.readString()),
                Guesser.read(in),
                LemmaRules.read(in),
                Valency.read(in));
    }
}
