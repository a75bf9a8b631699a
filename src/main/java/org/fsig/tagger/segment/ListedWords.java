package org.fsig.tagger.segment;

import java.util.List;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.Word;

/** Words that the user has listed, which the {@link Segmenter} keeps whole. */
public interface ListedWords {
    /** The empty list. */
    ListedWords NONE = new ListedWords() {
        @Override
        public boolean has(String form) {
            return false;
        }

        @Override
        public boolean isEmpty() {
            return true;
        }

        @Override
        public void findMultiwords(List<Word> words, List<Alternative> alternatives) {}
    };

    boolean isEmpty();

    boolean has(String form);

    /** Adds an alternative for each run of words that spells a listed multiword. */
    void findMultiwords(List<Word> words, List<Alternative> alternatives);
}
