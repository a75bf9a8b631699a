package org.fsig.tagger.segment;

/** Classes of punctuation that mean the same in any language. */
final class PunctuationMarks {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹†‡";

    private PunctuationMarks() {}

    static boolean isQuote(char c) {
        return c == '\'' || Forms.kind(c) == '"' || c == '„' || c == '‚';
    }

    /** The marks of Markdown and of plain e-mail. */
    static boolean isEmphasis(char c) {
        return c == '*' || c == '_' || c == '`' || c == '~';
    }

    static boolean isQuoteOrEmphasis(char c) {
        return isQuote(c) || isEmphasis(c);
    }

    static boolean isFootnoteMark(char c) {
        return c >= 0x80 && SUPERSCRIPTS.indexOf(c) >= 0;
    }

    /** Whether it can follow the mark that ends a sentence, and still belong to that sentence. */
    static boolean closes(char c) {
        return isQuoteOrEmphasis(c) || c == ']' || Forms.kind(c) == ')';
    }

    static boolean opens(char c) {
        return isQuoteOrEmphasis(c) || c == '[' || Forms.kind(c) == '(' || c == '¿' || c == '¡';
    }

    /** A hyphen that can break a word at the end of a line. */
    static boolean isHyphen(char c) {
        return c == '-' || c == '\u2010' || c == '\u00ad';
    }
}
