package org.fsig.format.html;

import static org.fsig.base.LineReader.END;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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
import org.fsig.format.common.Ranges;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.html.HtmlPage.Markup;
import org.jspecify.annotations.Nullable;

/**
 * Reads HTML, a whole page at a time. NUL ends a page. Its text is split as raw text is, and each piece of markup goes
 * after the word that it follows or stands inside, or else before the sentence that it opens.
 */
public final class HtmlReader implements SentenceReader {
    public static final String NAME = "html";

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
        int firstLine = in.line();
        for (; c > 0; c = in.read()) {
            if (source.append((char) c).length() > Limits.MAX_PAGE_LENGTH) {
                Limits.checkPage(source.length(), in.place());
            }
        }
        return new PageReader(new HtmlPage(source.toString()), firstLine, c == END ? "" : FlushMarks.NUL);
    }

    /** Gives the sentences of one page. There is at least one, though it may have no words. */
    private final class PageReader {
        private final HtmlPage page;
        private final String text;
        private final String flushMark;
        private final TextSegmenter.Buffer sentences = segmenter.newBuffer(options.forSegmenter());
        private final Deque<Markup> markup;
        private boolean isFinished;

        /** How much of the text the segmenter has got. */
        private int added;

        // Where the next sentence starts: in the text, in the text's code points, and in the source.
        private int offset;
        private long codePoints;
        private int position;

        /** The line of the source on which {@link #lineCountedTo} lies. */
        private int line;

        private int lineCountedTo;

        PageReader(HtmlPage page, int firstLine, String flushMark) {
            this.page = page;
            this.flushMark = flushMark;
            text = page.text();
            markup = new ArrayDeque<>(page.markup());
            line = firstLine;
        }

        Sentence next() {
            String lead = text.substring(offset, skip(offset, true));
            offset += lead.length();
            added = Math.max(added, offset);
            var before = new Blank(lead, takeMarkup(offset, false), Verbatim.NONE);
            Place place = placeOf(offset);
            TextSegmenter.Found found = offset < text.length() ? nextFound() : null;
            List<Word> words = found == null ? List.of() : withMarkup(found.words());
            if (found != null && found.isCutOff()) {
                in.warn(place, Limits.overlongSentence());
            }
            long start = codePoints + lead.length();
            codePoints = start + Ranges.codePoints(words);
            isFinished = offset == text.length();
            return new Sentence(place, before, words, isFinished ? flushMark : "", takeSource())
                    .at(start, found == null ? List.of() : alternativesOf(found, words));
        }

        private TextSegmenter.Found nextFound() {
            TextSegmenter.Found found;
            while ((found = sentences.poll()) == null) {
                int end = skip(added, false);
                int next = skip(end, true);
                if (end - added > Limits.MAX_TOKEN_LENGTH) {
                    Limits.checkToken(end - added, placeOf(added));
                }
                String space = text.substring(end, next);
                sentences.add(text.substring(added, end), space, line);
                added = next;
                if (added == text.length() || options.endsParagraph(space)) {
                    sentences.endParagraph();
                }
            }
            return found;
        }

        private int skip(int from, boolean spaces) {
            int at = from;
            while (at < text.length() && Characters.isSpace(text.charAt(at)) == spaces) {
                at++;
            }
            return at;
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

        /** An alternative takes over the markup after the words that it replaces. It has no place for any inside. */
        private List<Alternative> alternativesOf(TextSegmenter.Found found, List<Word> words) {
            List<Alternative> kept = new ArrayList<>();
            for (Alternative other : found.alternatives()) {
                if (words.subList(other.from(), other.to() - 1).stream()
                        .allMatch(word -> word.after().markup().isEmpty())) {
                    List<Word> own = new ArrayList<>(other.words());
                    own.set(
                            own.size() - 1,
                            own.get(own.size() - 1)
                                    .withAfter(words.get(other.to() - 1).after()));
                    kept.add(new Alternative(other.from(), other.to(), own, other.cost()));
                }
            }
            return kept;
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
