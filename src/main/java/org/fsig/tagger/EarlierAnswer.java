package org.fsig.tagger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/** Keeps of an earlier analysis, such as a treebank's, only what a new analysis does not contradict. */
final class EarlierAnswer {
    private EarlierAnswer() {}

    /** Whether some word has a new part of speech, so that the tree which came with the sentence no longer fits. */
    static boolean losesTree(Sentence given, List<Word> chosen) {
        return isComparable(given, chosen)
                && given.hasLinks()
                && IntStream.range(0, chosen.size())
                        .anyMatch(i -> !agree(given.words().get(i), chosen.get(i), 1));
    }

    /** The chosen words, without the tree if it is lost or replaced, an XPOS that no longer fits, or a confidence. */
    static List<Word> reconcile(Sentence given, List<Word> chosen, boolean replacesTree) {
        if (!isComparable(given, chosen)) {
            return chosen;
        }
        boolean dropsTree = replacesTree || losesTree(given, chosen);
        List<Word> words = new ArrayList<>(chosen.size());
        for (Word word : chosen) {
            Map<String, String> fields = new HashMap<>(word.fields());
            if (!agree(given.words().get(words.size()), word, Integer.MAX_VALUE)) {
                fields.remove(Fields.XPOS);
            }
            fields.remove(Fields.CONFIDENCE);
            if (dropsTree) {
                // Empty nodes exist only in the enhanced graph.
                fields.keySet().removeAll(List.of(Fields.DEPS, Fields.EMPTY_BEFORE, Fields.EMPTY_AFTER));
            }
            words.add(word.withFields(fields).withLink(dropsTree ? Link.NONE : word.link()));
        }
        return words;
    }

    private static boolean isComparable(Sentence given, List<Word> chosen) {
        for (Word word : given.words()) {
            if (word.link().hasHead() || !word.fields().isEmpty()) {
                return given.words().size() == chosen.size();
            }
        }
        return false;
    }

    /** Whether the new reading has so many of the first tags of the old one: its part of speech, and its features. */
    private static boolean agree(Word old, Word word, int tags) {
        return old.readings().size() != 1
                || word.readings().isEmpty()
                || word.readings()
                        .get(0)
                        .tags()
                        .containsAll(old.readings().get(0).primaryTags().stream()
                                .limit(tags)
                                .toList());
    }
}
