package org.fsig.document;

import java.util.List;

/**
 * What lies between two words, and is no word.
 *
 * @param space the running text's own characters
 * @param markup comments, lines of text in a CG stream, and superblanks
 */
public record Blank(String space, List<String> markup, Verbatim verbatim) {
    public static final Blank NONE = new Blank("", List.of(), Verbatim.NONE);
    public static final Blank SPACE = new Blank(" ", List.of(), Verbatim.NONE);

    public Blank {
        markup = List.copyOf(markup);
    }

    public static Blank of(String space) {
        return space.isEmpty() ? NONE : space.equals(" ") ? SPACE : new Blank(space, List.of(), Verbatim.NONE);
    }

    /** Text between words that only the named format writes back. */
    public static Blank verbatim(String format, String text) {
        return new Blank("", List.of(), new Verbatim(format, text));
    }
}
