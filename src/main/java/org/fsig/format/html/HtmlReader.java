package org.fsig.format.html;

import static org.fsig.base.LineReader.END;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fsig.base.Characters;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Sentence.Alternative;
import org.fsig.document.TextSegmenter;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.Limits;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.html.HtmlPage.Markup;
import org.fsig.format.text.TextReader;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/**
 * Reads HTML or XHTML, a whole page at a time. NUL ends a page. Its text is split as raw text is, and each piece of
 * markup goes after the word that it follows or stands inside, or else before the sentence that it opens.
 */
public final class HtmlReader implements SentenceReader {
    public static final String NAME = "html";

    private static final int CHECK_INTERVAL = 1 << 16;
    private static final String XHTML_NAMESPACE = "http://www.w3.org/1999/xhtml";

    /** In HTML, such an element would never end. */
    private static final Pattern XML_ONLY = Pattern.compile("<(?:script|style|title|textarea|iframe)\\b[^<>]{0,500}/>");

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("(?i)(\\A<\\?xml[^<>]{0,200}?encoding\\s*+=\\s*+[\"']"
                    + "|<meta\\s[^<>]{0,200}?charset\\s*+=\\s*+[\"']?)(?!utf-8)[a-z][\\w-]*+");

    private final LineReader in;
    private final ReadingOptions options;
    private final TextSegmenter segmenter;
    private @Nullable PageReader page;

    public HtmlReader(LineReader in, ReadingOptions options, TextSegmenter segmenter) {
        this.in = in;
        this.options = options;
        this.segmenter = segmenter;
    }

    @Override
    public @Nullable Sentence read() {
        if (page == null || page.isFinished) {
            page = in.peek() == END ? null : readPage();
        }
        return page == null ? null : page.next();
    }

    private PageReader readPage() {
        var source = new StringBuilder();
        int c = in.read();
        Place start = in.place();
        for (int tags = 0; c > 0; c = in.read()) {
            source.append((char) c);
            tags += c == '<' ? 1 : 0;
            if (c == '<' || source.length() % CHECK_INTERVAL == 0) {
                Limits.checkPage(source.length(), tags, start);
            }
        }
        // The page has been decoded, and goes out as UTF-8.
        String text = DECLARED_ENCODING.matcher(source).replaceAll("$1utf-8");
        String selector = options.documents().selector();
        var page = new HtmlPage(text, HtmlText.of(text, isXml(text), selector));
        if (selector != null && page.text().isEmpty()) {
            in.warn(start, "'" + selector + "' selects no text in this page");
        }
        return new PageReader(page, start.line(), c == END ? "" : FlushMarks.NUL);
    }

    private boolean isXml(String source) {
        return source.startsWith("<?xml")
                || in.name().toLowerCase(Locale.ROOT).matches(".*\\.xhtml(\\.gz)?")
                || (source.contains(XHTML_NAMESPACE) && XML_ONLY.matcher(source).find());
    }

    /** Throws {@link IllegalArgumentException} if the text is no CSS selector. */
    public static void checkSelector(String selector) {
        try {
            Selector.evaluatorOf(selector);
        } catch (IllegalArgumentException | Selector.SelectorParseException e) {
            throw new IllegalArgumentException(
                    "'" + selector + "' is no CSS selector, as 'main p' and 'div.post' are", e);
        }
    }

    /** Gives the sentences of one page. There is at least one, though it may have no words. */
    private final class PageReader {
        private final HtmlPage page;
        private final String text;
        private final String flushMark;
        private final SentenceReader sentences;
        private final Deque<Markup> markup;
        private boolean isFinished;

        // Where the next sentence starts: in the text, and in the source.
        private int offset;
        private int position;

        /** The line of the source on which {@link #lineCountedTo} lies. */
        private int line;

        private int lineCountedTo;

        PageReader(HtmlPage page, int firstLine, String flushMark) {
            this.page = page;
            this.flushMark = flushMark;
            text = page.text();
            sentences = TextReader.ofPart(text, firstLine, in, options, segmenter);
            markup = new ArrayDeque<>(page.markup());
            line = firstLine;
        }

        Sentence next() {
            Sentence plain = Objects.requireNonNullElseGet(sentences.read(), () -> new Sentence(in.place(), List.of()));
            String lead = plain.before().space();
            offset += lead.length();
            var before = new Blank(lead, takeMarkup(offset, false), Verbatim.NONE);
            Place place = placeOf(offset);
            List<Word> words = withMarkup(plain.words());
            isFinished = offset == text.length();
            // An alternative has no place for markup between the words that it replaces.
            List<Alternative> alternatives = plain.alternatives().stream()
                    .filter(other -> words.subList(other.from(), other.to() - 1).stream()
                            .allMatch(word -> word.after().markup().isEmpty()))
                    .map(other -> other.endingAs(words))
                    .toList();
            return new Sentence(place, before, words, isFinished ? flushMark : "", takeSource())
                    .at(Math.max(0, plain.offset()), alternatives);
        }

        private List<Word> withMarkup(List<Word> plain) {
            List<Word> words = new ArrayList<>(plain);
            for (int i = 0, end; i < words.size(); i = end) {
                end = i + words.get(i).tokenLength();
                Word last = words.get(end - 1);
                offset += words.get(i).surface().length();
                List<String> pieces = takeMarkup(offset - 1, false);
                offset += last.after().space().length();
                pieces.addAll(takeMarkup(offset, end == words.size() && offset < text.length()));
                if (!pieces.isEmpty()) {
                    words.set(end - 1, last.withAfter(new Blank(last.after().space(), pieces, Verbatim.NONE)));
                }
            }
            return words;
        }

        private List<String> takeMarkup(int lastOffset, boolean onlyEndTags) {
            List<String> pieces = new ArrayList<>();
            while (!markup.isEmpty()
                    && markup.getFirst().offset() <= lastOffset
                    && (!onlyEndTags || markup.getFirst().isEndTag())) {
                pieces.add(markup.removeFirst().source());
            }
            return pieces;
        }

        /** The source up to the next sentence, or to the markup that opens it. */
        private Verbatim takeSource() {
            int start = position;
            position = isFinished ? page.source().length() : page.positionOf(offset);
            position = markup.isEmpty()
                    ? position
                    : Math.min(position, markup.getFirst().position());
            return new Verbatim(NAME, page.source().substring(start, position));
        }

        /** The offsets that are asked about must not go down. */
        private Place placeOf(int textOffset) {
            if (textOffset < text.length()) {
                int end = page.positionOf(textOffset);
                line += Characters.lineBreaks(page.source().substring(lineCountedTo, end));
                lineCountedTo = end;
            }
            return new Place(in.name(), line);
        }
    }
}
