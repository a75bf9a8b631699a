package org.fsig.tagger.morphology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.segment.ConditionalCounts;
import org.fsig.tagger.segment.Forms;

/** The words of a treebank, with how often each had each analysis. Web and mail addresses are left out. */
final class Lexicon {
    /** The entries of each form in lower case, commonest first. */
    private final Map<String, List<Entry>> entries;

    private Lexicon(Map<String, List<Entry>> entries) {
        this.entries = entries;
    }

    static Lexicon of(List<Sentence> treebank, TagSets tagSets) {
        ConditionalCounts<Entry> tally = new ConditionalCounts<>();
        for (Sentence sentence : treebank) {
            for (Word word : sentence.words()) {
                String form = Forms.normalise(word.form());
                Reading gold = word.readings().get(0);
                String lemma = gold.lemma().equals("_") ? form : gold.lemma();
                if (!Forms.isAddress(form)) {
                    tally.add(Forms.lower(form), new Entry(form, tagSets.numberOf(gold.tags()), lemma, 0));
                }
            }
        }
        Map<String, List<Entry>> entries = new HashMap<>();
        tally.counts().forEach((key, counts) -> {
            List<Entry> list = new ArrayList<>();
            counts.forEach((entry, count) -> list.add(new Entry(entry.form(), entry.tagSet(), entry.lemma(), count)));
            list.sort(Comparator.comparingInt(entry -> -entry.count()));
            entries.put(key, list);
        });
        return new Lexicon(entries);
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
    void write(BinaryWriter out) {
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

    static Lexicon read(BinaryReader in) {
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

    record Entry(String form, int tagSet, String lemma, int count) {}
}
