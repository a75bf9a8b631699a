package org.fsig.format.common;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** Gives every sentence an offset: the one that its format gives, or else that in its document's running text. */
public final class RunningOffsets implements SentenceReader {
    private static final Pattern TOKEN_RANGE = Pattern.compile("TokenRange=([0-9]{1,18}):");

    private final SentenceReader input;
    private long position;

    public RunningOffsets(SentenceReader input) {
        this.input = input;
    }

    @Override
    public @Nullable Sentence read() {
        Sentence next = input.read();
        if (next == null || next.offset() != Sentence.NO_OFFSET) {
            return next;
        }
        long offset = (next.header().startsDocument() ? 0 : position)
                + Ranges.codePoints(next.before().space());
        if (!next.words().isEmpty()) {
            Word first = next.words().get(0);
            Matcher given = TOKEN_RANGE.matcher(
                    first.fields().getOrDefault(first.range() == null ? Fields.MISC : Fields.RANGE_COLUMNS, ""));
            offset = given.find() ? Long.parseLong(given.group(1)) : offset;
        }
        position = offset + Ranges.codePoints(next.words());
        return next.at(offset, next.alternatives());
    }
}
