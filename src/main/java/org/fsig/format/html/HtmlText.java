package org.fsig.format.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a page's source that a browser would show as text. */
final class HtmlText implements NodeFilter {
    /** The elements that browsers lay out apart from the text around them. */
    private static final Set<String> BLOCKS = names("address article aside blockquote body caption center dd "
            + "details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr "
            + "legend li listing main menu nav noscript ol optgroup option p plaintext pre search section select "
            + "summary table td textarea th title tr ul xmp");

    /** The elements whose content is code, a menu, a fallback or an annotation, and no part of the running text. */
    private static final Set<String> HIDDEN = names("script style template iframe noembed noframes svg math audio "
            + "video canvas datalist rt rp code nav select");

    private static final Pattern HIDING_STYLE =
            Pattern.compile("(?i)display\\s*+:\\s*+none|visibility\\s*+:\\s*+hidden");
    private static final Pattern CODE_CLASS = Pattern.compile("(?i)code|highlight|lang|source|brush");
    private static final String CDATA_START = "<![CDATA[";
    private static final String CDATA_END = "]]>";

    /** The elements that take up room in a line, and so separate words. */
    private static final Set<String> OBJECTS =
            names("img input svg math iframe audio video canvas embed object button code");

    private static final Set<String> PREFORMATTED = names("pre listing plaintext textarea xmp");

    private final List<Run> runs = new ArrayList<>();

    /** The elements that are read, or null for all. */
    private final @Nullable Set<Element> selected;

    /** The selected elements and those around them, which are never hidden. */
    private final Set<Element> open = new HashSet<>();

    private final boolean isXml;
    private int selectedDepth;
    private int blocks;
    private int lineBreaks;
    private int objects;
    private int preformattedDepth;

    private HtmlText(boolean isXml, @Nullable Set<Element> selected) {
        this.isXml = isXml;
        this.selected = selected;
        for (Element element : selected == null ? Set.<Element>of() : selected) {
            Element around = element;
            while (around != null && open.add(around)) {
                around = around.parent();
            }
        }
    }

    private static Set<String> names(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** The runs of text in the order of the source, which for a broken table is not that of the tree. */
    static List<Run> of(String source, boolean isXml, @Nullable String selector) {
        Element page = (isXml ? Parser.xmlParser() : Parser.htmlParser())
                .setTrackPosition(true)
                .parseInput(source, "");
        var text = new HtmlText(isXml, selector == null ? null : new HashSet<>(page.select(selector)));
        page.filter(text);
        text.runs.sort(Comparator.comparingInt(Run::start));
        return text.runs;
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (node instanceof Element element) {
            String name = element.normalName();
            blocks += BLOCKS.contains(name) ? 1 : 0;
            lineBreaks += name.equals("br") ? 1 : 0;
            objects += isObject(element) ? 1 : 0;
            if (isHidden(element) && !open.contains(element)) {
                return FilterResult.SKIP_ENTIRELY;
            }
            preformattedDepth += PREFORMATTED.contains(name) ? 1 : 0;
            blocks += isSelected(element) && selectedDepth++ == 0 ? 1 : 0;
        } else if (node instanceof TextNode
                && node.sourceRange().isTracked()
                && (selected == null || selectedDepth > 0)) {
            boolean isData = node instanceof CDataNode;
            int start = node.sourceRange().startPos() + (isData ? CDATA_START.length() : 0);
            int end = node.sourceRange().endPos() - (isData ? CDATA_END.length() : 0);
            if (!isData || isXml) {
                runs.add(new Run(start, end, blocks, lineBreaks, objects, preformattedDepth > 0, isData));
            }
        }
        return FilterResult.CONTINUE;
    }

    private boolean isSelected(Element element) {
        return selected != null && selected.contains(element);
    }

    /** A raised number is an exponent or a note, and no part of the word before it as the "th" of "4th" is. */
    private static boolean isObject(Element element) {
        return OBJECTS.contains(element.normalName())
                || (element.nameIs("sup") && element.ownText().matches("[-+−]?\\d.*"));
    }

    private static boolean isHidden(Element element) {
        return HIDDEN.contains(element.normalName())
                || element.hasAttr("hidden")
                || element.attr("aria-hidden").equals("true")
                || element.attr("role").matches("navigation|menu|menubar")
                || HIDING_STYLE.matcher(element.attr("style")).find()
                || (element.nameIs("dialog") && !element.hasAttr("open"))
                || (element.nameIs("pre") && isCode(element))
                || (element.nameIs("sup") && isFootnoteMark(element));
    }

    private static boolean isCode(Element pre) {
        Element parent = pre.parent();
        return CODE_CLASS
                .matcher(pre.className() + " " + (parent == null ? "" : parent.className()))
                .find();
    }

    private static boolean isFootnoteMark(Element raised) {
        Element inner = raised.firstElementChild();
        Element link = inner != null ? inner : raised.parent();
        return link != null && link.nameIs("a") && link.attr("href").contains("#");
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        if (node instanceof Element element) {
            blocks += BLOCKS.contains(element.normalName()) ? 1 : 0;
            objects += isObject(element) ? 1 : 0;
            blocks += isSelected(element) && --selectedDepth == 0 ? 1 : 0;
            preformattedDepth -= PREFORMATTED.contains(element.normalName()) ? 1 : 0;
        }
        return FilterResult.CONTINUE;
    }

    /**
     * A stretch of the source that is text, with its entities still encoded unless it is literal. The three counts
     * say how many edges of blocks, line breaks and objects come before it.
     */
    record Run(
            int start, int end, int blocks, int lineBreaks, int objects, boolean isPreformatted, boolean isLiteral) {}
}
