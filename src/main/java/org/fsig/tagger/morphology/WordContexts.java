package org.fsig.tagger.morphology;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.fsig.tagger.segment.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Describes each word of a tagged sentence in turn to the {@link XposTable}, by the hashes of ever more specific
 * contexts. Models store these hashes. Not thread-safe.
 */
final class WordContexts {
    /** The contexts of the current word, if it has a reading. */
    final int[] hashes = new int[10];

    private final Word[] words;

    // Each word's first reading, the hash of its part of speech, and whether it has a capital. The last two have room
    // for a word after the end.
    private final @Nullable Reading[] readings;
    private final int[] partsOfSpeech;
    private final boolean[] capitalised;

    private int index = -1;
    private int quotes;

    WordContexts(List<Word> sentence) {
        words = new Word[sentence.size()];
        readings = new Reading[words.length];
        partsOfSpeech = new int[words.length + 1];
        capitalised = new boolean[words.length + 1];
        for (int i = 0; i < words.length; i++) {
            words[i] = sentence.get(i);
            capitalised[i] = Forms.isCapitalised(words[i].form());
            if (!words[i].readings().isEmpty()) {
                Reading reading = words[i].readings().get(0);
                readings[i] = reading;
                partsOfSpeech[i] =
                        reading.tags().isEmpty() ? 0 : reading.tags().get(0).hashCode();
            }
        }
    }

    /** Moves to the next word, and returns it. */
    Word next() {
        Word word = words[++index];
        // The spaces around a mark, and the quotation marks before it, tell an opening one from a closing one.
        int position = (index > 0 && words[index - 1].after().space().isEmpty() ? 1 : 0)
                + (index + 1 == words.length ? 2 : word.after().space().isEmpty() ? 4 : 0)
                + (word.form().length() == 1 && word.form().charAt(0) == '"' ? 8 * (quotes++ % 2) : 0);
        // Capitals tell the adjective of a name, as in "New York", from any other.
        int capitals = capitalised[index] ? 1 + (index == 0 ? 1 : 0) + (capitalised[index + 1] ? 2 : 0) : 0;
        Reading reading = readings[index];
        if (reading != null) {
            describe(word.form(), reading, position, capitals);
        }
        return word;
    }

    boolean hasReading() {
        return readings[index] != null;
    }

    private void describe(String form, Reading reading, int position, int capitals) {
        List<String> tags = reading.tags();
        int tagSet = 1;
        for (int i = 0, count = tags.size(); i < count; i++) {
            String tag = tags.get(i);
            tagSet = Reading.isSecondary(tag) ? tagSet : mix(tagSet, tag.hashCode());
        }
        int function = reading.function() == null ? 0 : reading.function().hashCode();
        int ending = form.length() < 3 ? 0 : mix(form.charAt(form.length() - 2), form.charAt(form.length() - 1));
        int ofForm = mix(tagSet, Forms.isAddress(form) ? 1 : Analysis.keyOf(form));
        hashes[0] = partsOfSpeech[index];
        hashes[1] = tagSet;
        hashes[2] = mix(tagSet, function);
        hashes[3] = mix(~tagSet, ending);
        hashes[4] = mix(tagSet + 1, capitals);
        hashes[5] = ofForm;
        hashes[6] = mix(ofForm, function);
        hashes[7] = mix(~ofForm, position);
        hashes[8] = mix(ofForm + 1, capitals);
        hashes[9] = mix(ofForm + 2, partsOfSpeech[index + 1]);
    }

    private static int mix(int hash, int more) {
        return HashCommon.murmurHash3(hash) + more;
    }
}
