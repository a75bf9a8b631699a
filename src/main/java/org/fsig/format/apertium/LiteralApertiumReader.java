package org.fsig.format.apertium;

import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Apertium stream as a constraint grammar sees it: one unit at a time, with every tag as it is written, and
 * all that lies between units as text.
 */
public final class LiteralApertiumReader implements SentenceReader {
    private static final Blank NO_TEXT = Blank.verbatim(ApertiumReader.NAME, "");
    private static final Blank SPACE = Blank.verbatim(ApertiumReader.NAME, " ");

    private final LineReader in;
    private final StringBuilder text = new StringBuilder();

    /** The word-bound blank of the next unit, which is read with the text before it. */
    private String wordBlank = "";

    public LiteralApertiumReader(LineReader in) {
        this.in = in;
    }

    @Override
    public @Nullable Sentence read() {
        if (in.peek() == LineReader.END) {
            return null;
        }
        boolean isUnit = in.peek() == '^' && in.read() == '^';
        Place place = in.place();
        text.setLength(0);
        Word unit = isUnit ? readUnit(place) : null;
        Blank blank = readBlank();
        String mark = in.peek() == 0 && in.read() == 0 ? FlushMarks.NUL : "";
        List<Word> words = unit == null ? List.of() : List.of(unit.withAfter(blank));
        return new Sentence(place, unit == null ? blank : NO_TEXT, words, mark, Verbatim.NONE);
    }

    /** Reads a unit. If it is not closed, the result is null and its text is kept for the blank. */
    private @Nullable Word readUnit(Place place) {
        while (!ApertiumReader.readThrough(in, '$', text)) {
            if (in.peek() != '^') {
                in.warn(place, "the unit that starts here has no closing $, so it counts as text");
                text.insert(0, wordBlank + '^');
                return null;
            }
            in.warn("a unit has a ^ within it, which counts as a letter, as it does in CG-3");
            text.append((char) in.read());
        }
        Word word = LiteralUnit.parse(text.substring(0, text.length() - 1), place);
        text.setLength(0);
        return wordBlank.isEmpty() ? word : word.with(Fields.WORD_BLANK, wordBlank);
    }

    private Blank readBlank() {
        wordBlank = "";
        while (in.peek() > 0 && in.peek() != '^') {
            int c = in.read();
            text.append((char) c);
            if (c == '\\' && in.peek() > 0) {
                text.append((char) in.read());
            } else if (c == '[') {
                readSuperblank();
            }
            if (text.length() > Limits.MAX_RECORD_LENGTH) {
                Limits.checkRecord(text.length(), in.place());
            }
        }
        return text.length() == 1 && text.charAt(0) == ' '
                ? SPACE
                : Blank.verbatim(ApertiumReader.NAME, text.toString());
    }

    private void readSuperblank() {
        Place place = in.place();
        int start = text.length() - 1;
        boolean doubled = in.peek() == '[';
        if (!ApertiumReader.readThrough(in, ']', text)) {
            in.warn(place, "the superblank that starts here has no closing ], so all that follows counts as text");
        }
        if (doubled && in.peek() == ']') {
            text.append((char) in.read());
            if (in.peek() == '^' && !text.substring(start).equals("[[/]]")) {
                wordBlank = text.substring(start);
                text.setLength(start);
            }
        }
    }
}
