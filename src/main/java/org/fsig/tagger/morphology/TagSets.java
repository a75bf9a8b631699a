package org.fsig.tagger.morphology;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Sentence;

/** The tag sets of a treebank, numbered. A tag set is a part of speech and then the features of one reading. */
public final class TagSets {
    public static final int UNKNOWN = -1;

    private final List<List<String>> sets;
    private final Map<List<String>, Integer> numbers = new HashMap<>();

    // What lemmatising asks of a tag set for each reading.
    private final String[] partsOfSpeech;
    private final boolean[] misspelt;

    private TagSets(List<List<String>> sets) {
        this.sets = sets.stream().map(List::copyOf).toList();
        sets.forEach(set -> numbers.put(set, numbers.size()));
        partsOfSpeech = new String[sets.size()];
        misspelt = new boolean[sets.size()];
        for (int number = 0; number < misspelt.length; number++) {
            partsOfSpeech[number] = sets.get(number).get(0);
            misspelt[number] = sets.get(number).contains("Typo=Yes");
        }
    }

    public static TagSets of(List<Sentence> treebank) {
        return new TagSets(treebank.stream()
                .flatMap(sentence -> sentence.words().stream())
                .map(word -> word.readings().get(0).tags())
                .distinct()
                .toList());
    }

    public int count() {
        return sets.size();
    }

    public List<String> tags(int number) {
        return sets.get(number);
    }

    public String partOfSpeech(int number) {
        return partsOfSpeech[number];
    }

    /** The tag set's number, or {@link #UNKNOWN}. */
    public int numberOf(List<String> tags) {
        return numbers.getOrDefault(tags, UNKNOWN);
    }

    /** Whether both have the same tag sets with the same numbers. */
    public boolean areSameAs(TagSets other) {
        return sets.equals(other.sets);
    }

    boolean isMisspelt(int number) {
        return misspelt[number];
    }

    boolean isAbbreviated(int number) {
        return sets.get(number).contains("Abbr=Yes");
    }

    void write(BinaryWriter out) {
        out.writeList(sets, set -> out.writeList(set, out::writeString));
    }

    public static TagSets read(BinaryReader in) {
        return new TagSets(in.readList(() -> in.readList(in::readString)));
    }
}
