package org.fsig.run;

import java.util.List;
import java.util.Optional;
import org.fsig.document.Document;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.PeekingReader;
import org.fsig.format.common.SentenceReader;
import org.fsig.training.treebank.Finiteness;
import org.fsig.training.treebank.Treebank;
import org.jspecify.annotations.Nullable;

/**
 * Reads a corpus that may be tagged already, and gives the analysis that each sentence came with. A treebank's
 * functions depend on how the whole treebank shows finiteness, so at the first tree this reader looks ahead.
 */
public final class GivenAnalyses implements SentenceReader {
    private final PeekingReader input;
    private @Nullable Finiteness finiteness;

    public GivenAnalyses(SentenceReader input) {
        this.input = new PeekingReader(input);
    }

    /** The same sentences, in which each complete tree without functions has got them. */
    static SentenceReader withGoldFunctions(SentenceReader input) {
        var analyses = new GivenAnalyses(input);
        return () -> {
            Sentence sentence = analyses.read();
            return sentence != null && isBareTree(sentence)
                    ? analyses.gold(sentence).orElse(sentence)
                    : sentence;
        };
    }

    @Override
    public @Nullable Sentence read() {
        return input.read();
    }

    /** The functions and boundaries that follow from the tree of the sentence that was read last, if it has one. */
    public Optional<Sentence> gold(Sentence sentence) {
        if (sentence.content() != Document.Content.ANSWER || !sentence.hasLinks()) {
            return Optional.empty();
        }
        finiteness = finiteness != null ? finiteness : lookAhead(sentence);
        return Optional.of(Treebank.annotate(sentence, finiteness));
    }

    private Finiteness lookAhead(Sentence first) {
        Sentence last = first;
        for (int i = 0; last != null && i < Finiteness.SAMPLE_SIZE; i++) {
            if (Finiteness.suiting(List.of(last)) == Finiteness.MARKED) {
                return Finiteness.MARKED;
            }
            last = last.flushMark().isEmpty() ? input.peek(i) : null;
        }
        return Finiteness.INFERRED;
    }

    /** Whether each word has exactly one reading. */
    static boolean isComplete(Sentence sentence) {
        for (Word word : sentence.words()) {
            if (word.readings().size() != 1 || word.readings().get(0).tags().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static boolean isBareTree(Sentence sentence) {
        return isComplete(sentence)
                && sentence.words().stream()
                        .allMatch(word ->
                                word.link().hasHead() && word.readings().get(0).function() == null);
    }
}
