package org.fsig.format.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;

/** Finds the parts of a page's source that a browser would show as text. */
final class HtmlText implements NodeFilter {
    /** The elements that browsers lay out apart from the text around them. */
    private static final Set<String> BLOCKS = names("address article aside blockquote body button caption center dd "
            + "details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr "
            + "legend li listing main menu nav noscript ol optgroup option p plaintext pre search section select "
            + "summary table td textarea th title tr ul xmp");

    /** Their content is code, a fallback or an annotation, and no part of the running text. */
    private static final Set<String> HIDDEN =
            names("script style template iframe noembed noframes svg math audio video canvas datalist rt rp");

    /** These take up room in a line, and so separate words. */
    private static final Set<String> OBJECTS = names("img input svg math iframe audio video canvas embed object");

    private static final Set<String> PREFORMATTED = names("pre listing plaintext textarea xmp");

    private final List<Run> runs = new ArrayList<>();
    private int blocks;
    private int lineBreaks;
    private int objects;
    private int preformattedDepth;

    private HtmlText() {}

    private static Set<String> names(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** The runs of text in the order of the source, which for a broken table is not that of the tree. */
    static List<Run> of(String source) {
        var text = new HtmlText();
        Parser.htmlParser().setTrackPosition(true).parseInput(source, "").filter(text);
        text.runs.sort(Comparator.comparingInt(Run::start));
        return text.runs;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof Element element) {
            String name = element.normalName();
            blocks += BLOCKS.contains(name) ? 1 : 0;
            lineBreaks += name.equals("br") ? 1 : 0;
            objects += OBJECTS.contains(name) ? 1 : 0;
            preformattedDepth += PREFORMATTED.contains(name) ? 1 : 0;
            return HIDDEN.contains(name) ? FilterResult.SKIP_ENTIRELY : FilterResult.CONTINUE;
        }
        if (node instanceof TextNode
                && !(node instanceof CDataNode)
                && node.sourceRange().isTracked()) {
            runs.add(new Run(
                    node.sourceRange().startPos(),
                    node.sourceRange().endPos(),
                    blocks,
                    lineBreaks,
                    objects,
                    preformattedDepth > 0));
        }
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            blocks += BLOCKS.contains(element.normalName()) ? 1 : 0;
            preformattedDepth -= PREFORMATTED.contains(element.normalName()) ? 1 : 0;
        }
        return FilterResult.CONTINUE;
    }

    /**
     * A stretch of the source that is text, with its entities still encoded. The three counts say how many edges of
     * blocks, line breaks and objects come before it.
     */
    record Run(int start, int end, int blocks, int lineBreaks, int objects, boolean isPreformatted) {}
}
