package org.fsig.format.text;

import static org.fsig.base.LineReader.END;

import java.util.List;
import org.fsig.base.Characters;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.TextSegmenter;
import org.fsig.document.Verbatim;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.Ranges;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Reads raw text as a stream, whatever the length of its lines. Every character ends up in a word or a blank. */
public final class TextReader implements SentenceReader {
    private final LineReader in;
    private final TextSegmenter.Buffer sentences;

    private final ReadingOptions options;

    private final StringBuilder buffer = new StringBuilder();

    /** The space before the next sentence, where no word precedes it. */
    private String before = "";

    private long offset;
    private boolean startsLine = true;

    /** Set when a blank line, a flush mark or the end of the input ends the buffered text. It is the mark, or empty. */
    private @Nullable String ending;

    public TextReader(LineReader in, ReadingOptions options, TextSegmenter segmenter) {
        this.in = in;
        this.options = options;
        sentences = segmenter.newBuffer(options.forSegmenter());
    }

    @Override
    public @Nullable Sentence read() {
        while (true) {
            TextSegmenter.Found found = sentences.poll();
            if (found != null || ending != null) {
                String mark = ending != null && sentences.isEmpty() ? ending : "";
                ending = sentences.isEmpty() ? null : ending;
                return found == null && before.isEmpty() && mark.isEmpty() ? null : sentence(found, mark);
            }
            readChunk();
        }
    }

    private void readChunk() {
        if (sentences.isEmpty()) {
            before = readSpace(false);
            startsLine |= before.endsWith("\n");
            sentences.advance(before);
        }
        String chunk = in.readUpToSpace(Limits.MAX_TOKEN_LENGTH);
        if (chunk.length() > Limits.MAX_TOKEN_LENGTH) {
            Limits.checkToken(chunk.length(), in.place());
        }
        if (chunk.isEmpty() || (chunk.equals(FlushMarks.COMMAND) && isAloneOnItsLine())) {
            sentences.endParagraph();
            ending = !chunk.isEmpty() ? chunk : in.read() == END ? "" : FlushMarks.NUL;
            return;
        }
        int line = in.line();
        String space = readSpace(options.everyLineIsAParagraph());
        startsLine = space.endsWith("\n");
        sentences.add(chunk, space, line);
        if (options.endsParagraph(space)) {
            sentences.endParagraph();
            ending = "";
        }
    }

    /** The flush command is a word like any other unless it has a line to itself. */
    private boolean isAloneOnItsLine() {
        return startsLine && (in.peek() <= 0 || in.peek() == '\n' || in.peek() == '\r');
    }

    /**
     * Reads white space. If {@code promptly}, it does not wait for more after a line break, so that a typed line is
     * answered at once.
     */
    private String readSpace(boolean promptly) {
        buffer.setLength(0);
        boolean broken = false;
        while (!(promptly && broken && !in.ready()) && in.peek() > 0 && Characters.isSpace(in.peek())) {
            char c = (char) in.read();
            broken |= c == '\n';
            if (buffer.append(c).length() > Limits.MAX_RECORD_LENGTH) {
                Limits.checkRecord(buffer.length(), in.place());
            }
        }
        return buffer.length() == 1 && buffer.charAt(0) == ' ' ? " " : buffer.toString();
    }

    /** If no words were found, the sentence carries only the trailing space and the flush mark. */
    private Sentence sentence(TextSegmenter.@Nullable Found found, String mark) {
        if (found != null && found.isCutOff()) {
            in.warn(Limits.overlongSentence());
        }
        offset += before.length();
        var sentence = new Sentence(
                        found == null ? in.place() : new Place(in.name(), found.line()),
                        Blank.of(before),
                        found == null ? List.of() : found.words(),
                        mark,
                        Verbatim.NONE)
                .at(offset, found == null ? List.of() : found.alternatives());
        offset = mark.isEmpty() ? offset + Ranges.codePoints(sentence.words()) : 0;
        before = "";
        return sentence;
    }
}
