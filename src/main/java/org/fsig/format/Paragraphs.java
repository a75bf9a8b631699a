package org.fsig.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.base.Characters;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Header;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.common.PeekingReader;
import org.fsig.format.common.SentenceReader;
import org.fsig.format.html.HtmlReader;
import org.fsig.format.html.HtmlWriter;
import org.jspecify.annotations.Nullable;

/** Makes paragraphs and documents show in one output of running text, where the input marked them in another way. */
final class Paragraphs {
    private static final List<String> HEAD = List.of("<!DOCTYPE html>", "<meta charset=\"utf-8\">");

    private final boolean asHtml;
    private boolean hasStarted;

    /** The running text since the last word of the output. */
    private String space = "";

    Paragraphs(boolean asHtml) {
        this.asHtml = asHtml;
    }

    /** The sentences of the next input. Those of a page, which have markup of their own, stay as they are in HTML. */
    SentenceReader of(SentenceReader sentences) {
        var input = new PeekingReader(sentences);
        return new SentenceReader() {
            private @Nullable Boolean isPage;

            @Override
            public @Nullable Sentence read() {
                Sentence sentence = input.read();
                if (sentence == null) {
                    return null;
                }
                isPage = isPage == null ? asHtml && hasTags(sentence) : isPage;
                return isPage || sentence.words().isEmpty()
                        ? sentence
                        : asHtml ? withTags(sentence, input) : withSpace(sentence, input);
            }
        };
    }

    private static boolean hasTags(Sentence sentence) {
        return sentence.verbatim().isIn(HtmlReader.NAME)
                || Stream.concat(
                                Stream.of(sentence.before()),
                                sentence.words().stream().map(Word::after))
                        .anyMatch(blank -> blank.markup().stream().anyMatch(piece -> piece.startsWith("<")));
    }

    private static boolean opensParagraph(Sentence sentence) {
        return sentence.startsParagraph() || sentence.header().numberInDocument() == 1;
    }

    private Sentence withSpace(Sentence read, PeekingReader input) {
        Sentence sentence = read;
        Blank before = sentence.before();
        String gap = space + before.space();
        int missing = 2 - Characters.lineBreaks(gap);
        // Within a document, what is no white space between two paragraphs is the syntax that separates them.
        boolean isMarked = !gap.isBlank() && sentence.header().numberInDocument() > 1;
        if (hasStarted && opensParagraph(sentence) && missing > 0 && !isMarked) {
            sentence = sentence.between(Blank.of("\n".repeat(missing) + before.space()), sentence.flushMark());
        }
        // The single space that a treebank implies after a sentence gives way to the end of the paragraph.
        Sentence next = sentence.content().isText() || !sentence.flushMark().isEmpty() ? null : input.peek(0);
        if (next != null
                && next.startsParagraph()
                && sentence.spaceAfter().equals(" ")
                && next.before().space().isEmpty()) {
            sentence = sentence.withLastBlank(Blank.of("\n\n"));
        }
        hasStarted = sentence.flushMark().isEmpty();
        space = sentence.spaceAfter();
        return sentence;
    }

    private Sentence withTags(Sentence sentence, PeekingReader input) {
        Header header = sentence.header();
        boolean isArticle = header.document().id() != null;
        List<String> opening = new ArrayList<>(hasStarted ? List.of() : HEAD);
        if (isArticle && header.numberInDocument() == 1) {
            opening.add(articleTag(header.document()));
        }
        if (opensParagraph(sentence) || !hasStarted) {
            opening.add("<p>");
        }
        hasStarted = sentence.flushMark().isEmpty();
        Sentence next = hasStarted ? input.peek(0) : null;
        boolean isLast = next == null || next.words().isEmpty();
        List<String> closing = new ArrayList<>();
        if (next == null || isLast || opensParagraph(next)) {
            closing.add("</p>");
        }
        if (isArticle && (next == null || isLast || next.header().numberInDocument() == 1)) {
            closing.add("</article>");
        }
        String space = !closing.isEmpty() && sentence.spaceAfter().isBlank() ? "\n" : sentence.spaceAfter();
        return sentence.withLastBlank(new Blank(space, closing, Verbatim.NONE))
                .between(new Blank(sentence.before().space().strip(), opening, Verbatim.NONE), sentence.flushMark());
    }

    private static String articleTag(Document document) {
        var tag = new StringBuilder("<article data-id=\"")
                .append(HtmlWriter.escapeAttribute(String.valueOf(document.id())));
        document.metadata()
                .values()
                .forEach((name, value) -> tag.append("\" data-")
                        .append(name.replaceAll("[^\\p{L}\\p{N}_]", "-"))
                        .append("=\"")
                        .append(HtmlWriter.escapeAttribute(value)));
        return tag.append("\">").toString();
    }
}
