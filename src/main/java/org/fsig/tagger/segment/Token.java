package org.fsig.tagger.segment;

import java.util.Objects;
import org.fsig.base.Characters;
import org.fsig.document.Blank;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** A piece of raw text, the white space after it, and what one scan of its form shows. Not thread-safe. */
final class Token {
    // The classes of the characters of a form.
    private static final int SMALL_LETTER = 1;
    private static final int CAPITAL = 2;
    private static final int APOSTROPHE = 4;
    private static final int OTHER_ASCII = 8;
    private static final int BEYOND_ASCII = 16;

    private static final byte[] CLASSES = new byte[0x80];

    /** The form of each ASCII character. Most parts of chunks are marks, and a shared form is hashed only once. */
    private static final String[] SHORTEST_FORMS = new String[CLASSES.length];

    static {
        for (char c = 0; c < CLASSES.length; c++) {
            SHORTEST_FORMS[c] = String.valueOf(c);
            int ofLetter = Character.isLowerCase(c) ? SMALL_LETTER : CAPITAL;
            CLASSES[c] = (byte) (Character.isLetter(c) ? ofLetter : c == '\'' || c == '`' ? APOSTROPHE : OTHER_ASCII);
        }
    }

    private static final int SHAPE_OF_SMALL_WORD = Forms.shapeHash("word");

    private final String form;
    private final int length;
    private final char first;
    private final char last;
    private final int classes;
    private final float stopOdds;
    private final BreakDecision end;
    private final byte bracketDepth;
    private final byte doubleQuotes;
    private String space;

    // The sentence splitter asks for these at up to six gaps. They are 0 until it first does.
    private int wordHash;
    private int shapeHash;

    // Where the token stands in running text.
    private @Nullable Line line;
    private int lineNumber;
    private String skipped = "";

    Token(String form, String space) {
        this(form, space, Float.NaN, BreakDecision.OPEN);
    }

    private Token(String form, String space, float stopOdds, BreakDecision end) {
        this.form = form;
        this.space = space;
        this.stopOdds = stopOdds;
        this.end = end;
        length = form.length();
        first = length == 0 ? ' ' : form.charAt(0);
        last = length == 0 ? ' ' : form.charAt(length - 1);
        classes = classesOf(form);
        char kind = length == 1 ? Forms.kind(first) : ' ';
        bracketDepth = (byte) (kind == '(' || kind == '[' ? 1 : kind == ')' || kind == ']' ? -1 : 0);
        doubleQuotes = (byte) (kind == '"' && Forms.normalise(form).charAt(0) != '\'' ? 1 : 0);
    }

    private static int classesOf(String form) {
        int classes = 0;
        for (int i = 0, length = form.length(); i < length; i++) {
            char c = form.charAt(i);
            classes |= c < CLASSES.length ? CLASSES[c] : BEYOND_ASCII;
        }
        return classes;
    }

    String form() {
        return form;
    }

    int length() {
        return length;
    }

    char first() {
        return first;
    }

    char last() {
        return last;
    }

    /** Whether the form is this one character. */
    boolean is(char mark) {
        return length == 1 && first == mark;
    }

    boolean endsWithLetter() {
        return Characters.isLetter(last);
    }

    boolean isAscii() {
        return (classes & BEYOND_ASCII) == 0;
    }

    /** Whether the form is ASCII with no apostrophe or backtick, so that its key is just its lower case. */
    boolean isAsciiWithoutApostrophe() {
        return (classes & (BEYOND_ASCII | APOSTROPHE)) == 0;
    }

    /** Whether the form is a {@linkplain Chunk#isPlainWord plain word}. */
    boolean isPlainWord() {
        return (classes & (APOSTROPHE | OTHER_ASCII)) == 0 && (isAscii() || Chunk.isPlainWord(form));
    }

    /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
    int bracketDepth() {
        return bracketDepth;
    }

    /** 1 for a quotation mark that is no apostrophe, and otherwise 0. */
    int doubleQuotes() {
        return doubleQuotes;
    }

    String space() {
        return space;
    }

    /** Whether the next token follows with no space. */
    boolean isGlued() {
        return space.isEmpty();
    }

    void appendToSpace(String text) {
        if (!text.isEmpty()) {
            space += text;
        }
    }

    /**
     * For the last token of a chunk that ends with a full stop, the log odds that the stop is a token; otherwise NaN.
     */
    float stopOdds() {
        return stopOdds;
    }

    /** For a token that ends an abbreviation, whether the sentence ends there too. */
    BreakDecision end() {
        return end;
    }

    /** Says where the token stands, and what text that is no word comes just before it. */
    void place(Line itsLine, int itsLineNumber, String skippedBefore) {
        line = itsLine;
        lineNumber = itsLineNumber;
        skipped = skippedBefore;
    }

    /** The part of this chunk between two indexes, placed where the chunk is. Only the last part has its space. */
    Token part(int from, int to, float itsStopOdds, BreakDecision itsEnd) {
        char start = form.charAt(from);
        String text =
                to == from + 1 && start < SHORTEST_FORMS.length ? SHORTEST_FORMS[start] : form.substring(from, to);
        var part = new Token(text, to == length ? space : "", itsStopOdds, itsEnd);
        part.line = line;
        part.lineNumber = lineNumber;
        part.skipped = from == 0 ? skipped : "";
        return part;
    }

    /** The line of a token that has been placed. */
    Line line() {
        return Objects.requireNonNull(line);
    }

    int lineNumber() {
        return lineNumber;
    }

    String skipped() {
        return skipped;
    }

    Word toWord() {
        return new Word(form, Blank.of(space));
    }

    /** The number of code points in the form and the space. */
    int codePoints() {
        return (isAscii() ? length : form.codePointCount(0, length))
                + (space.equals(" ") ? 1 : space.codePointCount(0, space.length()));
    }

    int wordHash() {
        return wordHash != 0 ? wordHash : describe().wordHash;
    }

    int shapeHash() {
        return shapeHash != 0 ? shapeHash : describe().shapeHash;
    }

    private Token describe() {
        String plain = isAscii() ? form : Forms.normalise(form);
        wordHash = plain.hashCode();
        if (length == 1 && isAscii()) {
            shapeHash = Forms.kind(first);
        } else {
            shapeHash = classes == SMALL_LETTER ? SHAPE_OF_SMALL_WORD : Forms.shapeHash(plain);
        }
        return this;
    }
}
