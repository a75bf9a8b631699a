package org.fsig.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fsig.document.Document;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.SentenceReader;
import org.fsig.training.treebank.Finiteness;
import org.fsig.training.treebank.Treebank;
import org.jspecify.annotations.Nullable;

/**
 * Reads a corpus that may be tagged already, and gives the analysis that each sentence came with. A treebank's
 * functions depend on how the whole treebank shows finiteness, so at the first tree this reader looks ahead.
 */
public final class GivenAnalyses implements SentenceReader {
    private final SentenceReader input;
    private final Deque<Sentence> ahead = new ArrayDeque<>();
    private volatile Finiteness finiteness = Finiteness.INFERRED;
    private boolean hasLookedAhead;

    public GivenAnalyses(SentenceReader input) {
        this.input = input;
    }

    @Override
    public @Nullable Sentence read() {
        Sentence sentence = ahead.isEmpty() ? input.read() : ahead.remove();
        if (!hasLookedAhead && sentence != null && isTree(sentence)) {
            hasLookedAhead = true;
            for (Sentence last = sentence; last != null; ) {
                finiteness = Finiteness.suiting(List.of(last));
                boolean goesOn = finiteness == Finiteness.INFERRED
                        && last.flushMark().isEmpty()
                        && ahead.size() + 1 < Finiteness.SAMPLE_SIZE;
                last = goesOn ? input.read() : null;
                Optional.ofNullable(last).ifPresent(ahead::add);
            }
        }
        return sentence;
    }

    private static boolean isTree(Sentence sentence) {
        return sentence.content() == Document.Content.ANSWER && sentence.hasLinks();
    }

    /** The functions and boundaries that follow from the tree of a sentence that was read. Thread-safe. */
    public Optional<Sentence> gold(Sentence sentence) {
        return isTree(sentence) ? Optional.of(Treebank.annotate(sentence, finiteness)) : Optional.empty();
    }

    /** The sentence, if each word has exactly one reading. A tree without functions gets them. Thread-safe. */
    public Optional<Sentence> complete(Sentence sentence) {
        boolean isBareTree = true;
        for (Word word : sentence.words()) {
            if (word.readings().size() != 1 || word.readings().get(0).tags().isEmpty()) {
                return Optional.empty();
            }
            isBareTree &= word.link().hasHead() && word.readings().get(0).function() == null;
        }
        return Optional.of(isBareTree ? gold(sentence).orElse(sentence) : sentence);
    }
}
