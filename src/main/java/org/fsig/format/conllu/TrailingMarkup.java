package org.fsig.format.conllu;

import java.util.ArrayList;
import java.util.List;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.format.common.PeekingReader;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** CoNLL-U cannot end with a comment, so markup that no sentence follows moves to the last word before it. */
public final class TrailingMarkup implements SentenceReader {
    private final PeekingReader input;

    public TrailingMarkup(SentenceReader input) {
        this.input = new PeekingReader(input);
    }

    @Override
    public @Nullable Sentence read() {
        Sentence sentence = input.read();
        while (sentence != null
                && !sentence.words().isEmpty()
                && sentence.content() == Document.Content.CANDIDATES
                && sentence.flushMark().isEmpty()) {
            Sentence next = input.peek(0);
            if (next == null || !next.words().isEmpty()) {
                break;
            }
            input.read();
            List<String> markup = new ArrayList<>(
                    sentence.words().get(sentence.words().size() - 1).after().markup());
            markup.addAll(next.before().markup());
            sentence = sentence.withLastBlank(
                            new Blank(sentence.spaceAfter() + next.before().space(), markup, Verbatim.NONE))
                    .between(sentence.before(), next.flushMark());
        }
        return sentence;
    }
}
