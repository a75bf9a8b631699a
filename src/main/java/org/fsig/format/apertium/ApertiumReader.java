package org.fsig.format.apertium;

import static org.fsig.base.LineReader.END;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.Characters;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.Extras;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceCutter;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Apertium stream. Quotes and symbols that the analyser left between its units become words with no
 * readings. A sentence ends at a delimiter, a blank line or NUL, unless the stream marks its sentences.
 */
public final class ApertiumReader implements SentenceReader {
    public static final String NAME = "apertium";

    /** This superblank starts each sentence that was converted from another format, so that it is not cut again. */
    static final String SENTENCE_MARK = "[#fsig-sentence]";

    private final LineReader in;
    private final SentenceCutter cutter;

    // The word that is being read, if any, and the blank after it.
    private @Nullable Word word;
    private @Nullable InputException flaw;
    private Place place;
    private final StringBuilder source = new StringBuilder();
    private final StringBuilder blank = new StringBuilder();
    private final StringBuilder space = new StringBuilder();
    private final List<String> markup = new ArrayList<>();

    /** Set when a blank line, NUL or the end of the input ends the buffered words. It is the flush mark, or empty. */
    private @Nullable String ending;

    private boolean exhausted;
    private boolean marked;

    public ApertiumReader(LineReader in, ReadingOptions options) {
        this.in = in;
        cutter = new SentenceCutter(NAME, options.delimitersOrDefault(), in);
        place = in.place();
    }

    @Override
    public @Nullable Sentence read() {
        while (true) {
            int cut = marked ? 0 : cutter.firstCut();
            if (cut > 0) {
                return cutter.take(cut, "");
            }
            if (cutter.isOverlong()) {
                return cutter.takeOverlong();
            }
            if (ending != null) {
                String mark = ending;
                ending = null;
                marked &= mark.isEmpty();
                return exhausted && cutter.isEmpty() ? null : cutter.take(cutter.size(), mark);
            }
            int held = cutter.size();
            while (ending == null && cutter.size() == held) {
                readPiece();
            }
        }
    }

    private void readPiece() {
        int c = in.read();
        if (c == END || c == 0) {
            finishWord();
            exhausted = c == END;
            ending = exhausted ? "" : FlushMarks.NUL;
        } else if (c == '^') {
            readUnit("");
        } else if (c == '[') {
            readSuperblank();
        } else if (Characters.isSpace(c)) {
            space.append((char) c);
            addToBlank(String.valueOf((char) c));
        } else {
            readStray(c);
        }
    }

    private void readUnit(String wordBlank) {
        finishWord();
        place = in.place();
        var unit = new StringBuilder();
        boolean closed = readThrough(in, '$', unit);
        source.append(wordBlank).append('^').append(unit);
        try {
            if (!closed) {
                throw new InputException(place, "a unit starts with ^ here, and has no closing $");
            }
            word = ApertiumUnit.parse(unit.substring(0, unit.length() - 1), place, marked);
            word = wordBlank.isEmpty() ? word : word.with(Fields.WORD_BLANK, wordBlank);
        } catch (InputException e) {
            flaw = e;
            word = new Word("", Blank.NONE);
        }
    }

    private void readSuperblank() {
        Place start = in.place();
        var raw = new StringBuilder("[");
        boolean closed = readThrough(in, ']', raw);
        boolean wordBound = closed && raw.indexOf("[[") == 0 && in.peek() == ']';
        if (wordBound) {
            raw.append((char) in.read());
        }
        if (wordBound && in.peek() == '^') {
            in.read();
            readUnit(raw.toString());
        } else if (SENTENCE_MARK.contentEquals(raw)) {
            if (word != null) {
                finishWord();
                ending = "";
            }
            marked = true;
            addToBlank(SENTENCE_MARK);
        } else if (!closed) {
            finishWord();
            word = new Word("", Blank.NONE);
            flaw = new InputException(start, "a superblank starts with [ here, and has no closing ]");
            source.append(raw);
        } else {
            addSuperblank(raw.toString());
        }
    }

    private void addSuperblank(String raw) {
        String content = ApertiumWriter.WORD_BOUND_BLANK.matcher(raw).matches()
                ? raw
                : raw.substring(1, raw.length() - 1).replaceAll("(?s)\\\\(.)", "$1");
        if (Extras.isExtras(content) && word != null) {
            source.append(raw);
            markup.add(content);
            return;
        }
        if (content.isEmpty() && word != null && word.form().equals(".") && blank.isEmpty()) {
            word = word.with(Fields.ADDED, "");
        } else if (content.chars().allMatch(Characters::isSpace)) {
            space.append(content);
        } else {
            markup.add(content);
        }
        addToBlank(raw);
    }

    /** Reads a word that lies between units: a symbol, or a run of letters and digits. */
    private void readStray(int first) {
        finishWord();
        place = in.place();
        boolean escaped = first == '\\' && in.peek() > 0;
        var form = new StringBuilder().append((char) (escaped ? in.read() : first));
        while (in.peek() > 0 && continues(form, (char) in.peek())) {
            Limits.checkToken(form.append((char) in.read()).length(), place);
        }
        String raw = (escaped ? "\\" : "") + form;
        source.append(raw);
        word = new Word(form.toString(), Blank.NONE).with(Fields.IN_BLANK, raw);
    }

    private static boolean continues(StringBuilder form, char next) {
        return Character.isLowSurrogate(next)
                || Characters.isMark(next)
                || (Character.isLetterOrDigit(next) && Character.isLetterOrDigit(form.charAt(0)));
    }

    /**
     * Appends the input up to and including the character, with its escapes. Returns false if NUL or the end of the
     * input comes first or, within a unit, the start of another.
     */
    static boolean readThrough(LineReader in, char last, StringBuilder raw) {
        while (in.peek() > 0 && (last != '$' || in.peek() != '^')) {
            int c = in.read();
            raw.append((char) c);
            if (c == last) {
                return true;
            }
            if (c == '\\' && in.peek() > 0) {
                raw.append((char) in.read());
            }
            if (raw.length() > Limits.MAX_RECORD_LENGTH) {
                Limits.checkRecord(raw.length(), in.place());
            }
        }
        return false;
    }

    private void addToBlank(String raw) {
        blank.append(raw);
        if (source.append(raw).length() > Limits.MAX_RECORD_LENGTH) {
            Limits.checkRecord(source.length(), in.place());
        }
    }

    /** Other formats keep neither the order of markup and spaces nor line breaks in markup, so a field records them. */
    private static Word withBlank(Word word, Blank after) {
        List<String> markup =
                after.markup().stream().filter(piece -> !Extras.isExtras(piece)).toList();
        if (markup.isEmpty()) {
            return word.withAfter(after);
        }
        String spelling = after.verbatim().text().replace(SENTENCE_MARK, "");
        String usual =
                (word.fields().containsKey(Fields.ADDED) ? "[]" : "") + ApertiumWriter.spell(markup, after.space());
        boolean isUsual = spelling.equals(usual)
                && markup.stream().noneMatch(piece -> piece.contains("\n") || piece.contains("\r"));
        return (isUsual ? word : word.with(Fields.APERTIUM_BLANK, spelling)).withAfter(after);
    }

    private void finishWord() {
        var after = new Blank(space.toString(), markup, new Verbatim(NAME, blank.toString()));
        if (word == null) {
            cutter.lead(after, source.toString());
        } else {
            cutter.add(withBlank(word, after), source.toString(), place, flaw);
            ending = !marked && Characters.lineBreaks(after.space()) > 1 ? "" : null;
        }
        word = null;
        flaw = null;
        markup.clear();
        List.of(source, blank, space).forEach(text -> text.setLength(0));
    }
}
