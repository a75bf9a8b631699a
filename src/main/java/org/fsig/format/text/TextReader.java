package org.fsig.format.text;

import static org.fsig.base.LineReader.END;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.fsig.base.Characters;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Notes;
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
    private static final Header NEW_DOCUMENT = Header.NONE.withDocument(new Document(Document.Content.TEXT), true);

    private final LineReader in;
    private final TextSegmenter.Buffer sentences;
    private final ReadingOptions options;

    /** Whether the text is a whole input, which may hold flush marks and the lines that separate documents. */
    private final boolean isWhole;

    private final StringBuilder buffer = new StringBuilder();

    /** The pieces of the last chunk that the segmenter has not got yet. */
    private final Deque<Pieces.Piece> pieces = new ArrayDeque<>();

    private int line;
    private long offset;
    private long skipped;
    private boolean startsLine = true;

    private boolean hasStarted;

    /** Whether a separator has come since the last word. The first word counts as following one, if one is in sight. */
    private boolean isSeparated;

    private boolean startsDocument;

    /** Set when a blank line, a flush mark or the end of the input ends the buffered text. It is the mark, or empty. */
    private @Nullable String ending;

    public TextReader(LineReader in, ReadingOptions options, TextSegmenter segmenter) {
        this(in, options, segmenter, true);
    }

    private TextReader(LineReader in, ReadingOptions options, TextSegmenter segmenter, boolean isWhole) {
        this.in = in;
        this.options = options;
        this.isWhole = isWhole;
        sentences = segmenter.newBuffer(options.forSegmenter());
    }

    /** Reads a text that lies inside an input, and starts on the given line of it. NUL counts as a space. */
    public static TextReader ofPart(
            String text, int line, LineReader input, ReadingOptions options, TextSegmenter segmenter) {
        return new TextReader(input.part(text.replace('\0', ' '), line), options, segmenter, false);
    }

    @Override
    public @Nullable Sentence read() {
        while (true) {
            TextSegmenter.Found found = sentences.poll();
            if (found != null || ending != null) {
                String mark = ending != null && sentences.isEmpty() ? ending : "";
                ending = sentences.isEmpty() ? null : ending;
                String before = found == null ? sentences.takeSkipped() : found.before();
                return found == null && before.isEmpty() && mark.isEmpty() ? null : sentence(before, found, mark);
            }
            if (pieces.isEmpty()) {
                readChunk();
            } else {
                Pieces.Piece piece = pieces.remove();
                add(piece.text(), piece.space(), piece.isProse());
            }
        }
    }

    private void readChunk() {
        String separator = isWhole ? options.documents().separator() : "";
        if (!hasStarted) {
            hasStarted = true;
            isSeparated = !separator.isEmpty()
                    && in.lookAhead().lines().anyMatch(each -> each.strip().equals(separator));
        }
        if (sentences.isEmpty()) {
            String space = readSpace(false);
            startsLine |= endsLine(space);
            sentences.skip("", space);
        }
        String chunk = in.readUpToSpace(Limits.MAX_RECORD_LENGTH);
        if (chunk.isEmpty()
                || (isWhole
                        && startsLine
                        && chunk.equals(FlushMarks.COMMAND)
                        && (in.peek() <= 0 || in.peek() == '\n' || in.peek() == '\r'))) {
            sentences.endParagraph();
            ending = !chunk.isEmpty() ? chunk : in.read() == END ? "" : FlushMarks.NUL;
            startsLine = true;
            return;
        }
        line = in.line();
        String space = readSpace(options.everyLineIsAParagraph());
        if (startsLine && chunk.equals(separator) && (Characters.lineBreaks(space) > 0 || in.peek() <= 0)) {
            add(chunk, space, false);
            endParagraph();
            isSeparated = true;
        } else if (Pieces.isWhole(chunk)) {
            add(chunk, space, true);
        } else {
            pieces.addAll(Pieces.of(chunk, space));
        }
        startsLine = endsLine(space);
    }

    private static boolean endsLine(String space) {
        char last = space.isEmpty() ? ' ' : space.charAt(space.length() - 1);
        return last == '\n' || last == '\r';
    }

    private void add(String text, String space, boolean isProse) {
        if (isProse) {
            startsDocument |= isSeparated;
            isSeparated = false;
            sentences.add(text, space, line);
        } else {
            skipped += text.length() + space.length();
            Limits.checkRecord(skipped, in.place());
            sentences.skip(text, space);
        }
        if (options.endsParagraph(space)) {
            endParagraph();
        }
    }

    private void endParagraph() {
        sentences.endParagraph();
        ending = sentences.isEmpty() ? null : "";
    }

    /**
     * Reads white space. If {@code promptly}, it does not wait for more after a line break, so that a typed line is
     * answered at once.
     */
    private String readSpace(boolean promptly) {
        if (in.readLoneSpace()) {
            return " ";
        }
        buffer.setLength(0);
        boolean broken = false;
        while (!(promptly && broken && !in.ready()) && in.peek() > 0 && Characters.isSpace(in.peek())) {
            char c = (char) in.read();
            broken |= c == '\n';
            if (buffer.append(c).length() > Limits.MAX_RECORD_LENGTH) {
                Limits.checkRecord(buffer.length(), in.place());
            }
        }
        return buffer.isEmpty() ? "" : buffer.toString();
    }

    /** If no words were found, the sentence carries only the trailing space and the flush mark. */
    private Sentence sentence(String before, TextSegmenter.@Nullable Found found, String mark) {
        if (found != null && found.isCutOff()) {
            in.warn(Limits.overlongSentence());
        }
        offset += Ranges.codePoints(before);
        var sentence = new Sentence(
                found == null ? in.place() : new Place(in.name(), found.line()),
                Blank.of(before),
                found == null ? List.of() : found.words(),
                found == null ? List.of() : found.alternatives(),
                offset,
                mark,
                Verbatim.NONE,
                startsDocument ? NEW_DOCUMENT : Header.NONE,
                Notes.NONE);
        offset = mark.isEmpty() ? offset + (found == null ? 0 : found.codePoints()) : 0;
        startsDocument = false;
        skipped = 0;
        return sentence;
    }
}
