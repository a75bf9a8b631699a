package org.fsig.document;

/** A piece of input just as it was, which a writer of the same format can give back. */
public record Verbatim(String format, String text) {
    public static final Verbatim NONE = new Verbatim("", "");

    public boolean isIn(String formatName) {
        return format.equals(formatName);
    }
}
