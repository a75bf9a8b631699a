package org.fsig.tagger.segment;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fsig.base.Characters;

/** Normalisation and classification of word forms, by their characters alone. */
public final class Forms {
    /** A character of a web address. Letters and punctuation of scripts without spaces are excluded. */
    private static final String IN_ADDRESS =
            "[^<>\"()\\[\\]`\\u0e00-\\u0eff\\u2014\\u201c\\u201d\\u2026\\u2e80-\\u9fff\\uac00-\\ud7af\\uff00-\\uffef]";

    private static final String ENDS_ADDRESS = IN_ADDRESS + "*[\\w/#=\\u00c0-\\u05ea-]";

    /** A web or mail address, without any punctuation that follows it in a sentence. */
    static final Pattern ADDRESS = Pattern.compile("(?i)(?<![\\w.+-])(?:(?:[a-z]{2,10}://|www\\.|mailto:)(?:"
            + IN_ADDRESS + "*+\\([^<>\"()]{0,99}\\)(?:" + ENDS_ADDRESS + ")?|" + ENDS_ADDRESS
            + ")|[\\w.+-]++@[\\w.-]*\\w)");

    /** A mail address or a handle, a web address or a host's name, or five digits that no comma groups. */
    private static final Pattern PERSONAL =
            Pattern.compile(".@|@.|://|\\w\\w\\.[A-Za-z]{2}|^(?!.*\\d,\\d{3})(?:\\D*+\\d){5}");

    private static final String CURLY = "‘’‚‛ʼ´′“”„‟‐‑";
    private static final String STRAIGHT = "'''''''\"\"\"\"--";
    private static final String OTHER_SENTENCE_ENDS = "…。！？؟।።";
    private static final String KEYCAP = "\u20e3";
    private static final String EMOJI_STYLE = "\ufe0f";
    private static final int MAX_SHAPE_LENGTH = 6;

    private static final char LAST_LATIN_LETTER = 0x24f;

    private static final char[] ASCII_KINDS = new char[0x80];

    static {
        for (int c = 0; c < ASCII_KINDS.length; c++) {
            ASCII_KINDS[c] = findKind(c);
        }
    }

    private Forms() {}

    /**
     * One spelling for all ways to type a word: composed accents, straight quotes, plain spaces, no ligatures and
     * nothing invisible.
     */
    public static String normalise(String form) {
        if (isAscii(form)) {
            return form;
        }
        var plain = new StringBuilder();
        for (char c : Normalizer.normalize(form, Normalizer.Form.NFC).toCharArray()) {
            int curly = CURLY.indexOf(c);
            if (c >= 'ﬀ' && c <= 'ﬆ') {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else if (Character.getType(c) != Character.FORMAT || isNeededJoiner(c, plain)) {
                plain.append(curly >= 0 ? STRAIGHT.charAt(curly) : Characters.isSpace(c) ? ' ' : c);
            }
        }
        return plain.isEmpty() ? form : plain.toString();
    }

    /** Zero-width joiners and non-joiners spell emoji, Persian and Indic words, but no word in Latin letters. */
    private static boolean isNeededJoiner(char c, StringBuilder before) {
        return (c == '\u200c' || c == '\u200d')
                && !before.isEmpty()
                && before.charAt(before.length() - 1) > LAST_LATIN_LETTER;
    }

    public static String lower(String form) {
        return form.toLowerCase(Locale.ROOT);
    }

    /** The spelling under which a token is looked up. */
    public static String key(String form) {
        return lower(normalise(withPlainApostrophes(form)));
    }

    /** Replaces a backtick that is typed for an apostrophe: the only one, with a letter on each side. */
    public static String withPlainApostrophes(String text) {
        int at = text.indexOf('`');
        return (at > 0 && at == text.lastIndexOf('`') && hasLetterAt(text, at - 1) && hasLetterAt(text, at + 1))
                ? text.replace('`', '\'')
                : text;
    }

    public static String capitalise(String form) {
        return form.isEmpty() ? form : Character.toTitleCase(form.charAt(0)) + form.substring(1);
    }

    static boolean hasLetterAt(String text, int index) {
        return index < text.length() && Characters.isLetter(text.charAt(index));
    }

    static boolean startsInLowerCase(String form) {
        return !form.isEmpty() && Characters.isLowerCase(form.charAt(0));
    }

    static boolean endsWithDigit(String form) {
        return !form.isEmpty() && Characters.isDigit(form.charAt(form.length() - 1));
    }

    /** Whether it starts with a capital, and has no letter in lower case. */
    public static boolean isInCapitals(String form) {
        for (int i = 1; i < form.length(); i++) {
            if (Characters.isLowerCase(form.charAt(i))) {
                return false;
            }
        }
        return isCapitalised(form);
    }

    public static boolean isCapitalised(String form) {
        return !form.isEmpty() && Characters.isUpperCase(firstCodePoint(form));
    }

    static int firstCodePoint(String form) {
        char first = form.charAt(0);
        return first < Character.MIN_SURROGATE ? first : form.codePointAt(0);
    }

    /** Whether the form is a pictograph, a flag or a keycap, with any modifiers. */
    public static boolean isEmoji(String form) {
        if (isAscii(form)) {
            return false;
        }
        int first = form.codePointAt(0);
        return (first >= 0x1f000 && first <= 0x1faff)
                || (first >= 0x2600 && first <= 0x27bf && Character.getType(first) == Character.OTHER_SYMBOL)
                || (first >= 0x231a && first <= 0x23ff)
                || (first >= 0x2b00 && first <= 0x2bff)
                || form.endsWith(KEYCAP)
                || (form.endsWith(EMOJI_STYLE) && !Characters.isLetter(first));
    }

    /** A quick test that spares most texts the pattern. A text of letters alone fails it in one pass. */
    static boolean mayHoldAddress(String text) {
        for (int at = 1; at < text.length(); at++) {
            if (text.charAt(at) <= '@') {
                return text.indexOf('@') > 0 || text.indexOf(':') > 0 || text.contains("ww.") || text.contains("WW.");
            }
        }
        return false;
    }

    public static boolean isAddress(String form) {
        return mayHoldAddress(form) && ADDRESS.matcher(form).matches();
    }

    /** Whether the form may be a part of an address or a telephone number, which a model must not store. */
    public static boolean mayBePersonal(String form) {
        return PERSONAL.matcher(form).find();
    }

    static boolean endsSentence(Token token) {
        return endsSentence(token.first()) && endsSentence(token.last());
    }

    private static boolean endsSentence(char c) {
        return c < 0x80 ? c == '.' || c == '!' || c == '?' : OTHER_SENTENCE_ENDS.indexOf(c) >= 0;
    }

    /** The classes of the characters, with runs cut to two: {@code Xxx} for London, {@code dd:dd} for 10:30. */
    public static String shape(String form) {
        var shape = new StringBuilder();
        for (int i = 0; i < form.length() && shape.length() < MAX_SHAPE_LENGTH; ) {
            int c = form.codePointAt(i);
            i += Character.charCount(c);
            char kind = kind(c);
            int length = shape.length();
            boolean repeats = length >= 2 && shape.charAt(length - 1) == kind && shape.charAt(length - 2) == kind;
            if (!repeats && !Characters.isMark(c)) {
                shape.append(kind);
            }
        }
        return shape.toString();
    }

    /** The hash code of the {@link #shape}, computed without making the string. */
    static int shapeHash(String form) {
        return shapeHash(form.toCharArray(), 0, form.length());
    }

    /** The hash code of the {@link #shape} of a part of a text. */
    static int shapeHash(char[] text, int start, int end) {
        int hash = 0;
        int length = 0;
        int run = 0;
        char last = 0;
        for (int i = start; i < end && length < MAX_SHAPE_LENGTH; ) {
            int c = codePointAt(text, i);
            i += Character.charCount(c);
            char kind = kind(c);
            if ((kind != last || run < 2) && !Characters.isMark(c)) {
                run = kind == last ? run + 1 : 1;
                last = kind;
                hash = 31 * hash + kind;
                length++;
            }
        }
        return hash;
    }

    static int codePointAt(char[] text, int index) {
        return text[index] < Character.MIN_SURROGATE ? text[index] : Character.codePointAt(text, index);
    }

    /** Maps a rare character to a common one that behaves alike, so that what was learnt about that applies to it. */
    static char kind(int c) {
        return c < ASCII_KINDS.length ? ASCII_KINDS[c] : findKind(c);
    }

    private static char findKind(int c) {
        if (Characters.isLetter(c)) {
            return Characters.isLowerCase(c) ? 'x' : Characters.isUpperCase(c) ? 'X' : 'c';
        }
        if (Characters.isDigit(c) || c < 0x80) {
            return Characters.isDigit(c) ? 'd' : (char) c;
        }
        return switch (Character.getType(c)) {
            case Character.CURRENCY_SYMBOL -> '$';
            case Character.DASH_PUNCTUATION -> '-';
            case Character.START_PUNCTUATION -> '(';
            case Character.END_PUNCTUATION -> ')';
            case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION -> '"';
            case Character.OTHER_PUNCTUATION -> OTHER_SENTENCE_ENDS.indexOf(c) >= 0 ? '.' : ',';
            case Character.OTHER_NUMBER, Character.LETTER_NUMBER -> 'd';
            case Character.MATH_SYMBOL -> '+';
            default -> 'e';
        };
    }

    /** Whether the form has only ASCII and no capital, so that neither normalising nor lowering changes it. */
    public static boolean isLowerAscii(String form) {
        for (int i = 0; i < form.length(); i++) {
            char c = form.charAt(i);
            if (c >= 0x80 || (c >= 'A' && c <= 'Z')) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAscii(String form) {
        for (int i = 0; i < form.length(); i++) {
            if (form.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
