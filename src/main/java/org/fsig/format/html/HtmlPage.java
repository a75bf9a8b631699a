package org.fsig.format.html;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.format.html.HtmlText.Run;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A page as running text, and the markup that stands at each place in that text. The text is what a browser shows:
 * entities are decoded, white space is collapsed, {@code <br>} is a line break, and a blank line separates blocks.
 */
final class HtmlPage {
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,40}+;?");
    private static final Pattern END_TAG = Pattern.compile("\\s*+(</[^<>]*+>)");
    private static final String COLLAPSIBLE = " \t\r\n\f";

    private final String source;
    private final StringBuilder text = new StringBuilder();

    /** For each character of the text, its index in the source. */
    private final IntArrayList positions = new IntArrayList();

    private final List<Markup> markup = new ArrayList<>();

    /** The run that gave the last character, and whether collapsible space has come since. */
    private @Nullable Run lastRun;

    private boolean spaceIsDue;

    HtmlPage(String source, List<Run> runs) {
        this.source = source;
        int done = 0;
        for (Run run : runs) {
            if (run.start() >= done && run.end() <= source.length()) {
                addMarkup(done, run.start());
                addText(run);
                done = run.end();
            }
        }
        addMarkup(done, source.length());
        if (!text.isEmpty()) {
            append('\n', source.length());
        }
    }

    String source() {
        return source;
    }

    String text() {
        return text.toString();
    }

    /** The pieces of markup, in the order of the source. */
    List<Markup> markup() {
        return markup;
    }

    /** The index in the source of a character of the text. */
    int positionOf(int offset) {
        return positions.getInt(offset);
    }

    /** End tags become pieces of their own, since they stay with the sentence that they follow. */
    private void addMarkup(int from, int to) {
        Matcher endTag = END_TAG.matcher(source);
        int start = from;
        while (endTag.region(start, to).lookingAt()) {
            markup.add(new Markup(endTag.group(1), text.length(), endTag.start(1)));
            start = endTag.end();
        }
        String rest = source.substring(start, to).strip();
        if (!rest.isEmpty()) {
            // The text has one space for those on both sides of hidden content, and the piece keeps the other.
            boolean isSpaced = spaceIsDue && source.startsWith(" ", to) && rest.contains("</");
            rest += isSpaced ? " " : "";
            markup.add(new Markup(rest, text.length(), start));
        }
    }

    private void addText(Run run) {
        Matcher entity = ENTITY.matcher(source);
        for (int at = run.start(); at < run.end(); ) {
            if (source.charAt(at) == '&'
                    && !run.isLiteral()
                    && entity.region(at, run.end()).lookingAt()) {
                for (char c : Parser.unescapeEntities(entity.group(), false).toCharArray()) {
                    add(c == 0 ? '\ufffd' : c, at, run);
                }
                at = entity.end();
            } else {
                add(source.charAt(at), at++, run);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private void add(char c, int position, Run run) {
        boolean continuesBlock = lastRun != null && lastRun.blocks() == run.blocks();
        if (COLLAPSIBLE.indexOf(c) >= 0 && !(run.isPreformatted() && continuesBlock)) {
            spaceIsDue = true;
            return;
        }
        if (lastRun != null && (spaceIsDue || lastRun != run)) {
            for (char space : spaceBetween(lastRun, run).toCharArray()) {
                append(space, position);
            }
        }
        append(c, position);
        lastRun = run;
        spaceIsDue = false;
    }

    private String spaceBetween(Run first, Run second) {
        int lineBreaks = second.lineBreaks() - first.lineBreaks();
        if (first.blocks() != second.blocks() || lineBreaks > 1) {
            return "\n\n";
        }
        return lineBreaks == 1 ? "\n" : (spaceIsDue || first.objects() != second.objects()) ? " " : "";
    }

    private void append(char c, int position) {
        text.append(c);
        positions.add(position);
    }

    /**
     * A piece of the source that is not text.
     *
     * @param offset how many characters of the text come before it
     * @param position its index in the source
     */
    record Markup(String source, int offset, int position) {
        boolean isEndTag() {
            return source.startsWith("</");
        }
    }
}
