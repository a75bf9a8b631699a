package org.fsig.document;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One item of a reading. The three kinds never match each other; a boundary is a tag. Composed and decomposed accents
 * give the same symbol.
 */
public record Symbol(Kind kind, String text) implements Comparable<Symbol> {
    private static final char FIRST_COMBINING_MARK = '\u0300';

    /** The kinds by the numbers that they have in the {@code .fsg} format. */
    public static final List<Kind> KINDS = List.of(Kind.TAG, Kind.LEMMA, Kind.FORM);

    /** The holder of a pattern that most runs never need. */
    private static final class Bare {
        /** The tags that a rule file can have without quotes. */
        static final Pattern TAG =
                Pattern.compile("(?!(\\+|@<>|UNIQUE|clause)$)[\\p{L}\\p{N}@<+/][\\p{L}\\p{N}@<>+/=!_-]*");
    }

    /** What a symbol says about its word. */
    public enum Kind {
        TAG,
        LEMMA,
        FORM
    }

    public Symbol {
        text = isSurelyComposed(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public static boolean isSurelyComposed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING_MARK) {
                return false;
            }
        }
        return true;
    }

    public static Symbol tag(String text) {
        return new Symbol(Kind.TAG, text);
    }

    public static Symbol lemma(String text) {
        return new Symbol(Kind.LEMMA, text);
    }

    public static Symbol form(String text) {
        return new Symbol(Kind.FORM, text);
    }

    /** A symbol that the compiler makes for itself. It starts with a line break, so no rule file can name it. */
    public static Symbol hidden(String name) {
        return tag("\n" + name);
    }

    public boolean isHidden() {
        return kind == Kind.TAG && text.startsWith("\n");
    }

    public boolean isBoundary() {
        return kind == Kind.TAG && Boundary.of(text) != null;
    }

    /** Reads a symbol as the rule language writes it: {@code "<form>"}, {@code "lemma"}, {@code 'tag'} or a tag. */
    public static Symbol parse(String written) {
        int last = written.length() - 1;
        if (last < 1 || written.charAt(0) != written.charAt(last) || "\"'".indexOf(written.charAt(0)) < 0) {
            return tag(written);
        }
        String inside = written.substring(1, last);
        if (written.charAt(0) == '\'') {
            return inside.isEmpty() ? tag(written) : tag(unescape(inside));
        }
        return looksLikeForm(inside) ? form(unescape(inside.substring(1, last - 2))) : lemma(unescape(inside));
    }

    /** The symbol as a rule file would have it. Unlike {@link #toString}, it quotes a tag that needs it. */
    public String toSource() {
        if (isHidden()) {
            return toString();
        }
        return kind != Kind.TAG || Bare.TAG.matcher(text).matches() ? toString() : "'" + escape(text, "'") + "'";
    }

    @Override
    public String toString() {
        return switch (kind) {
            case TAG -> isHidden() ? "{" + text.split("\n", 3)[1] + "}" : text;
            case LEMMA -> (looksLikeForm(text) ? "\"\\" : "\"") + escape(text, "\"") + "\"";
            case FORM -> "\"<" + escape(text, "\"") + ">\"";
        };
    }

    @Override
    public int compareTo(Symbol other) {
        return kind != other.kind ? kind.compareTo(other.kind) : text.compareTo(other.text);
    }

    // Written by hand because the generated equals and hashCode are slow to link, and loading a grammar hashes every
    // symbol.
    @Override
    public boolean equals(Object other) {
        return other instanceof Symbol that && kind == that.kind && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode() + (kind == Kind.TAG ? 0 : kind == Kind.LEMMA ? 1 : 2);
    }

    private static boolean looksLikeForm(String text) {
        return text.length() > 2 && text.startsWith("<") && text.endsWith(">");
    }

    private static String escape(String text, String quote) {
        return text.replace("\\", "\\\\").replace(quote, "\\" + quote);
    }

    private static String unescape(String text) {
        return text.indexOf('\\') < 0 ? text : text.replaceAll("\\\\(.)", "$1");
    }

    /** The symbols as a rule would write them, separated by spaces. */
    public static String spell(List<Symbol> symbols) {
        return symbols.stream().map(Symbol::toString).collect(Collectors.joining(" "));
    }
}
