package org.fsig.format.html;

import java.util.List;
import java.util.Locale;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.SentenceWriter;

/** Writes the text of sentences between their markup, which gives back the page that they came from. */
public final class HtmlWriter implements SentenceWriter {
    @Override
    public void write(Sentence sentence, Utf8Builder out) {
        writeBlank(sentence.before(), out);
        List<Word> words = sentence.words();
        for (int i = 0, end; i < words.size(); i = end) {
            end = i + words.get(i).tokenLength();
            writeText(words.get(i).surface(), out);
            writeBlank(words.get(end - 1).after(), out);
        }
    }

    /** A blank does not say where its space stood among its markup. It is put after the end tags. */
    private static void writeBlank(Blank blank, Utf8Builder out) {
        List<String> markup = blank.markup();
        int next = 0;
        while (next < markup.size() && markup.get(next).startsWith("</")) {
            out.append(markup.get(next++));
        }
        writeText(blank.space(), out);
        // The CG streams of fsig 0.1 have a script or a comment in several lines, some with "# " before them.
        boolean goesOn = false;
        for (String piece : markup.subList(next, markup.size())) {
            if (goesOn) {
                out.append('\n').append(piece.substring(piece.startsWith("# ") ? 2 : 0));
            } else if (!piece.startsWith("# ")) {
                out.append(piece);
            }
            goesOn = (goesOn || !piece.startsWith("# "))
                    && (!piece.stripTrailing().endsWith(">") || opensCode(piece))
                    && !piece.contains("\n");
        }
    }

    private static boolean opensCode(String piece) {
        String lastTag = piece.substring(Math.max(0, piece.lastIndexOf('<'))).toLowerCase(Locale.ROOT);
        return lastTag.startsWith("<script") || lastTag.startsWith("<style");
    }

    private static void writeText(String text, Utf8Builder out) {
        out.append(escape(text));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** The text as the value of an attribute, between double quotes. */
    public static String escapeAttribute(String text) {
        return escape(text).replace("\"", "&quot;");
    }
}
