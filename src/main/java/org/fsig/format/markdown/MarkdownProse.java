package org.fsig.format.markdown;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterNode;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the prose of a Markdown document, and the metadata in its front matter. */
final class MarkdownProse {
    private static final char PARAGRAPH_SEPARATOR = '\u2029';
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create(), YamlFrontMatterExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    /** What CommonMark calls text but is no prose: addresses, escapes, entities, notes, boxes and strike-through. */
    private static final Pattern NO_PROSE = Pattern.compile(
            "\\b(?:https?|ftp)://\\S*[^\\s.,;:!?)'\"]|\\\\(?=\\p{Punct})|(?<=&)amp;|&(?!amp;)#?\\w{1,30}+;"
                    + "|\\[\\^[^\\s\\]]{1,30}+]:?|\\A\\[[ xX]](?= )|\\A\\[![A-Z]{1,20}+]|~~");

    private final String source;
    private final char[] masked;
    private final Map<String, String> metadata = new LinkedHashMap<>();

    /** The end of the last prose, or -1 before the first; and whether a block has started since. */
    private int proseEnd = -1;

    private boolean isNewBlock;

    MarkdownProse(String source) {
        this.source = source;
        masked = new char[source.length()];
        Arrays.fill(masked, ' ');
        // The tree is walked without recursion, since its depth has no bound.
        for (Node node = PARSER.parse(source); node != null; ) {
            boolean enters = visit(node) && node.getFirstChild() != null;
            while (!enters && node.getNext() == null && node.getParent() != null) {
                node = node.getParent();
            }
            node = enters ? node.getFirstChild() : node.getNext();
        }
    }

    /** The document with a space for each character that is no prose, and a paragraph separator after each block. */
    String masked() {
        return new String(masked);
    }

    Map<String, String> metadata() {
        return metadata;
    }

    /** Returns whether the node's children may hold prose. */
    private boolean visit(Node node) {
        isNewBlock |= node instanceof Block || node instanceof TableCell;
        if (node instanceof YamlFrontMatterNode entry) {
            metadata.put(entry.getKey(), String.join(", ", entry.getValues()));
        } else if (node instanceof Text) {
            node.getSourceSpans().forEach(span -> show(span.getInputIndex(), span.getInputIndex() + span.getLength()));
        }
        return !(node instanceof Image || (node instanceof Link link && isAddress(link)));
    }

    private static boolean isAddress(Link link) {
        return link.getFirstChild() instanceof Text text
                && text.getNext() == null
                && (link.getDestination().equals(text.getLiteral())
                        || link.getDestination().equals("mailto:" + text.getLiteral()));
    }

    private void show(int start, int end) {
        if (isNewBlock && proseEnd >= 0 && proseEnd < start) {
            masked[proseEnd] = PARAGRAPH_SEPARATOR;
        }
        source.getChars(start, end, masked, start);
        for (Matcher hidden = NO_PROSE.matcher(source).region(start, end); hidden.find(); ) {
            Arrays.fill(masked, hidden.start(), hidden.end(), ' ');
        }
        isNewBlock = false;
        proseEnd = end;
    }
}
