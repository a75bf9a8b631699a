package org.fsig.format.cg;

import org.fsig.base.Utf8Builder;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.SentenceWriter;

/**
 * Writes what a {@link LiteralCgReader} has read, as {@code vislcg3} does.
 *
 * @param breaks whether a blank line follows each window
 */
public record LiteralCgWriter(boolean breaks) implements SentenceWriter {
    @Override
    public void write(Sentence sentence, Utf8Builder out) {
        out.append(sentence.before().verbatim().text());
        for (Word word : sentence.words()) {
            CgSyntax.writeForm(word.form(), out);
            String tags = word.fields().get(Fields.COHORT_TAGS);
            out.append(tags == null ? "" : " " + tags).append('\n');
            CgSyntax.writeReadings(word.readings(), "", out);
            out.append(word.after().verbatim().text());
        }
        out.append(breaks && !sentence.words().isEmpty() ? "\n" : "").append(sentence.flushMark());
        out.append(sentence.flushMark().equals(FlushMarks.COMMAND) ? "\n" : "");
    }
}
