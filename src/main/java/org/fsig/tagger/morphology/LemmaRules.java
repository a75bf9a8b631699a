package org.fsig.tagger.morphology;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.tagger.segment.ConditionalCounts;
import org.fsig.tagger.segment.Forms;

/**
 * Makes the lemma of an unseen word by the edit that is commonest for its inflection and its longest known ending. Tag
 * sets that differ only in features that do not decide the edit count as one inflection, so that rare ones have
 * examples too.
 */
final class LemmaRules {
    private static final int MAX_ENDING_LENGTH = 6;
    private static final Edit UNCHANGED = new Edit(0, "");

    /** These features of Universal Dependencies describe how a word is used or spelt, not how it is inflected. */
    private static final List<String> NOT_INFLECTION = List.of("Typo=", "Abbr=", "Style=", "Foreign=", "ExtPos=");

    /** For each tag set, the number of the first tag set that has the same inflection. */
    private final int[] inflections;

    /** The edits, by inflection and ending. An ending is left out if a shorter one gives the same edit. */
    private final Map<String, Edit> edits;

    /** The combinations of part of speech and capitalisation whose lemmas have capitals. */
    private final Map<String, Boolean> keepsCapitals;

    /** The hashes of the edits' keys. Most endings have no edit, and so their keys need not be spelt. */
    private final IntOpenHashSet hashes;

    private LemmaRules(int[] inflections, Map<String, Edit> edits, Map<String, Boolean> keepsCapitals) {
        this.inflections = inflections;
        this.edits = edits;
        hashes = new IntOpenHashSet(edits.size());
        for (String key : edits.keySet()) {
            hashes.add(key.hashCode());
        }
        this.keepsCapitals = keepsCapitals;
    }

    boolean keepsCapitals(String form, String partOfSpeech) {
        return keepsCapitals.containsKey(capitalsKey(form, partOfSpeech));
    }

    /**
     * Whether a word that the dictionary lacks in lower case has a capital in its lemma.
     *
     * @param listed whether the dictionary has it with a capital
     */
    boolean capitalisesUncommon(String form, String partOfSpeech, boolean listed) {
        return keepsCapitals.containsKey(uncommonKey(form, partOfSpeech, listed));
    }

    /** Returns the lemma of a form that already has the capitals that the lemma is to have. */
    String apply(String form, int tagSet) {
        Edit edit = find(Forms.lower(form), inflections[tagSet]);
        return edit.cut() < form.length() ? form.substring(0, form.length() - edit.cut()) + edit.added() : form;
    }

    /** The edit of the longest ending that has one. */
    private Edit find(String lower, int inflection) {
        Edit found = UNCHANGED;
        // A key's hash is that of its start, times 31 for each letter of the ending, plus the hash of the ending.
        int ofStart = editKey(lower, inflection, 0).hashCode();
        for (int length = 0, ofEnding = 0, power = 1; ; power *= 31) {
            if (hashes.contains(ofStart * power + ofEnding)) {
                found = edits.getOrDefault(editKey(lower, inflection, length), found);
            }
            if (++length > Math.min(MAX_ENDING_LENGTH, lower.length())) {
                return found;
            }
            ofEnding += power * lower.charAt(lower.length() - length);
        }
    }

    private static String editKey(String lower, int inflection, int length) {
        return inflection + " " + lower.substring(lower.length() - length);
    }

    private static String capitalsKey(String form, String partOfSpeech) {
        return partOfSpeech + (form.length() > 1 && Character.isUpperCase(form.charAt(1)) ? " XX" : " Xx");
    }

    private static String uncommonKey(String form, String partOfSpeech, boolean listed) {
        return partOfSpeech + (isAcronym(form) ? " acronym" : listed ? " name" : " unlisted");
    }

    private static boolean isAcronym(String form) {
        return form.length() > 1 && Forms.isInCapitals(form);
    }

    private static Map<String, Boolean> learnCapitals(
            List<Lexicon.Entry> entries, WideDictionary dictionary, TagSets tagSets) {
        ConditionalCounts<Boolean> capitals = new ConditionalCounts<>();
        for (Lexicon.Entry entry : entries) {
            String form = entry.form();
            String partOfSpeech = tagSets.partOfSpeech(entry.tagSet());
            boolean keeps = Forms.isCapitalised(entry.lemma());
            if (Forms.isCapitalised(form)) {
                capitals.add(capitalsKey(form, partOfSpeech), keeps);
            }
            String lower = Forms.lower(form);
            boolean listed = !dictionary.lookUp(Forms.capitalise(lower)).isEmpty();
            if ((listed || isAcronym(form)) && dictionary.lookUp(lower).isEmpty()) {
                capitals.add(uncommonKey(form, partOfSpeech, listed), keeps);
            }
        }
        return capitals.winners(keeps -> keeps);
    }

    static LemmaRules learn(Lexicon lexicon, WideDictionary dictionary, TagSets tagSets) {
        List<Lexicon.Entry> entries =
                lexicon.words().stream().flatMap(List::stream).toList();
        int[] inflections = inflectionsOf(tagSets);
        Map<String, Edit> edits = new HashMap<>();
        for (int length = 0; length <= MAX_ENDING_LENGTH; length++) {
            ConditionalCounts<Edit> tally = new ConditionalCounts<>();
            var soFar = new LemmaRules(inflections, edits, Map.of());
            Map<String, Edit> shorter = new HashMap<>();
            for (Lexicon.Entry entry : entries) {
                String lower = Forms.lower(entry.form());
                Edit edit = Edit.between(lower, Forms.lower(entry.lemma()));
                // The lemma of a misspelt or abbreviated word is not an edit that other words should copy.
                boolean isRegular = !tagSets.isMisspelt(entry.tagSet()) && !tagSets.isAbbreviated(entry.tagSet());
                if (length < lower.length() && edit.cut() < lower.length() && isRegular) {
                    String key = editKey(lower, inflections[entry.tagSet()], length);
                    tally.add(key, edit.cut() <= length ? edit : UNCHANGED);
                    shorter.put(key, soFar.find(lower, inflections[entry.tagSet()]));
                }
            }
            Map<String, Edit> winners = tally.winners(edit -> true);
            winners.entrySet().removeIf(winner -> winner.getValue().equals(shorter.get(winner.getKey())));
            edits.putAll(winners);
        }
        return new LemmaRules(inflections, edits, learnCapitals(entries, dictionary, tagSets));
    }

    /** A tensed verb's person and number are ignored too: where they matter, its ending shows them. */
    private static int[] inflectionsOf(TagSets tagSets) {
        Map<List<String>, Integer> first = new HashMap<>();
        int[] inflections = new int[tagSets.count()];
        for (int tagSet = 0; tagSet < inflections.length; tagSet++) {
            List<String> tags = new ArrayList<>(tagSets.tags(tagSet));
            tags.removeIf(tag -> NOT_INFLECTION.stream().anyMatch(tag::startsWith));
            if (tags.contains("VerbForm=Fin") && tags.stream().anyMatch(tag -> tag.startsWith("Tense="))) {
                tags.removeIf(tag -> tag.startsWith("Person=") || tag.startsWith("Number="));
            }
            Integer earlier = first.putIfAbsent(tags, tagSet);
            inflections[tagSet] = earlier == null ? tagSet : earlier;
        }
        return inflections;
    }

    void write(BinaryWriter out) {
        out.writeInts(inflections);
        out.writeMap(edits, edit -> {
            out.writeInt(edit.cut());
            out.writeString(edit.added());
        });
        out.writeMap(keepsCapitals, out::writeBoolean);
    }

    static LemmaRules read(BinaryReader in) {
        return new LemmaRules(
                in.readInts(), in.readMap(() -> new Edit(in.readInt(), in.readString())), in.readMap(in::readBoolean));
    }

    /** Cuts characters off the end of a form, and adds others. */
    private record Edit(int cut, String added) {
        static Edit between(String form, String lemma) {
            int shared = 0;
            while (shared < Math.min(form.length(), lemma.length()) && form.charAt(shared) == lemma.charAt(shared)) {
                shared++;
            }
            return new Edit(form.length() - shared, lemma.substring(shared));
        }
    }
}
