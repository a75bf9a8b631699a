package org.fsig.run;

import java.util.List;
import java.util.Optional;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.Format;
import org.fsig.training.treebank.Treebank;

/** Decides whether a sentence of a corpus is tagged already, so that a search can take it as it is. */
public final class GivenAnalysis {
    private GivenAnalysis() {}

    /**
     * The sentence, if each word has exactly one reading. One from a treebank gets the functions and the clause
     * boundaries that follow from its tree.
     */
    public static Optional<Sentence> of(Sentence sentence, Format format) {
        List<Word> words = sentence.words();
        if (!words.stream()
                .allMatch(word -> word.readings().size() == 1
                        && !word.readings().get(0).tags().isEmpty())) {
            return Optional.empty();
        }
        boolean bareTree = format == Format.CONLLU
                && words.stream()
                        .allMatch(word -> word.fields().containsKey(Fields.HEAD)
                                && word.readings().get(0).function() == null);
        return Optional.of(
                bareTree
                        ? Treebank.of(List.of(sentence), sentence.place())
                                .sentences()
                                .get(0)
                        : sentence);
    }
}
