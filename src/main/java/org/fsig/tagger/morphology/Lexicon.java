package org.fsig.tagger.morphology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.segment.ConditionalCounts;
import org.fsig.tagger.segment.Forms;

/** The words of a treebank, with how often each had each analysis. */
public final class Lexicon {
    /** The uses that an abbreviation needs for its expansion to be its lemma. A single letter needs more. */
    private static final int MIN_EXPANSIONS = 2;

    private static final int MIN_EXPANSIONS_OF_LETTER = 5;

    /** The entries of each form in lower case, commonest first. */
    private final Map<String, List<Entry>> entries;

    private Lexicon(Map<String, List<Entry>> entries) {
        this.entries = entries;
    }

    static Lexicon of(List<Sentence> treebank, TagSets tagSets) {
        ConditionalCounts<Entry> tally = new ConditionalCounts<>();
        for (Sentence sentence : treebank) {
            BitSet fragments = fragmentsOf(sentence.words());
            for (int i = fragments.nextClearBit(0); i < sentence.words().size(); i = fragments.nextClearBit(i + 1)) {
                Word word = sentence.words().get(i);
                String form = Forms.normalise(word.form());
                Reading gold = word.readings().get(0);
                String lemma = gold.lemma().equals("_") ? form : gold.lemma();
                tally.add(Forms.lower(form), new Entry(form, tagSets.numberOf(gold.tags()), lemma, 0));
            }
        }
        Map<String, List<Entry>> entries = new HashMap<>();
        tally.counts().forEach((key, counts) -> {
            List<Entry> list = new ArrayList<>();
            counts.forEach((entry, count) -> list.add(new Entry(entry.form(), entry.tagSet(), entry.lemma(), count)));
            list.sort(Comparator.comparingInt(entry -> -entry.count()));
            entries.put(key, list);
        });
        return new Lexicon(entries).cleaned(tagSets);
    }

    /** The parts of words that stray spaces have split. The first part has the lemma of the whole. */
    private static BitSet fragmentsOf(List<Word> words) {
        var fragments = new BitSet();
        for (int i = 0; i < words.size(); i++) {
            Link link = words.get(i).link();
            if (link.head() > Link.ROOT && link.universalRelation().equals("goeswith")) {
                fragments.set(i);
                fragments.set(link.head() - 1);
            }
        }
        return fragments;
    }

    /**
     * The lexicon without addresses and telephone numbers, and without the lemmas that hold only in the treebank's own
     * sentences. A word that loses its lemma keeps its tags, and has its form as the lemma.
     */
    public Lexicon cleaned(TagSets tagSets) {
        Set<List<String>> spellings = entries.values().stream()
                .flatMap(List::stream)
                .filter(entry -> !tagSets.isMisspelt(entry.tagSet()))
                .map(Entry::spelling)
                .collect(Collectors.toSet());
        Map<String, List<Entry>> kept = new HashMap<>();
        entries.forEach((key, word) -> {
            if (!Forms.mayBePersonal(key)) {
                kept.put(
                        key,
                        word.stream()
                                .map(entry -> hasGeneralLemma(entry, word, tagSets, spellings)
                                        ? entry
                                        : new Entry(entry.form(), entry.tagSet(), entry.form(), entry.count()))
                                .toList());
            }
        });
        return new Lexicon(kept);
    }

    /** A misspelling keeps its lemma only if it is a right spelling but for apostrophes, as "nt" is. */
    private static boolean hasGeneralLemma(
            Entry entry, List<Entry> word, TagSets tagSets, Set<List<String>> spellings) {
        // The lemma of "10,000" is "10000".
        if (Forms.mayBePersonal(entry.lemma())
                && !entry.lemma().equals(entry.form().replace(",", ""))) {
            return false;
        }
        if (tagSets.isMisspelt(entry.tagSet())) {
            return spellings.contains(entry.spelling());
        }
        if (!tagSets.isAbbreviated(entry.tagSet()) || entry.lemma().equalsIgnoreCase(entry.form())) {
            return true;
        }
        int uses = total(word.stream()
                .filter(other -> other.lemma().equals(entry.lemma()))
                .toList());
        return uses >= (entry.form().length() == 1 ? MIN_EXPANSIONS_OF_LETTER : MIN_EXPANSIONS);
    }

    /** The entries of the word in all its capitalisations. */
    List<Entry> lookUp(String lowerCase) {
        return entries.getOrDefault(lowerCase, List.of());
    }

    /** The entries of each word, in a fixed order. */
    List<List<Entry>> words() {
        return List.copyOf(new TreeMap<>(entries).values());
    }

    static int total(List<Entry> entries) {
        int total = 0;
        for (Entry entry : entries) {
            total += entry.count();
        }
        return total;
    }

    /** A form or a lemma that is the same as the key is written as the empty string. */
    public void write(BinaryWriter out) {
        out.writeList(new TreeMap<>(entries).entrySet(), word -> {
            out.writeString(word.getKey());
            out.writeList(word.getValue(), entry -> {
                out.writeString(entry.form().equals(word.getKey()) ? "" : entry.form());
                out.writeInt(entry.tagSet());
                out.writeString(entry.lemma().equals(word.getKey()) ? "" : entry.lemma());
                out.writeInt(entry.count());
            });
        });
    }

    public static Lexicon read(BinaryReader in) {
        int words = in.readLength();
        Map<String, List<Entry>> entries = new HashMap<>(2 * words);
        for (; words > 0; words--) {
            String key = in.readString();
            Entry[] list = new Entry[in.readLength()];
            for (int i = 0; i < list.length; i++) {
                list[i] = new Entry(or(in.readString(), key), in.readInt(), or(in.readString(), key), in.readInt());
            }
            entries.put(key, List.of(list));
        }
        return new Lexicon(entries);
    }

    private static String or(String text, String otherwise) {
        return text.isEmpty() ? otherwise : text;
    }

    record Entry(String form, int tagSet, String lemma, int count) {
        /** The letters of the form without apostrophes, and the lemma. */
        private List<String> spelling() {
            return List.of(Forms.lower(form).replace("'", "").replace("`", ""), lemma);
        }
    }
}
