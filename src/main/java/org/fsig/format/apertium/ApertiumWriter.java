package org.fsig.format.apertium;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.Characters;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Blank;
import org.fsig.document.Document;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.fsig.format.cg.CgWriter;
import org.fsig.format.common.Comments;
import org.fsig.format.common.Extras;
import org.fsig.format.common.SentenceWriter;
import org.jspecify.annotations.Nullable;

/** Writes the Apertium stream. The function is a reading's last tag, unless a clause boundary follows as one more. */
public final class ApertiumWriter implements SentenceWriter {
    private static final String RESERVED = "\\^$/<>@[]{}";
    private static final String RESERVED_IN_TAG = "\\^$/[]{}";
    private static final String RESERVED_IN_SUPERBLANK = "\\^$[]";

    /** A word-bound blank with no unit, such as the closing {@code [[/]]}. As markup it keeps its brackets. */
    static final Pattern WORD_BOUND_BLANK = Pattern.compile("\\[\\[[^\\[\\]\\\\]*+]]");

    private static final Set<String> OWN_FIELDS = Set.of(
            Fields.APERTIUM_BLANK,
            Fields.WORD_BLANK,
            Fields.IN_BLANK,
            Fields.NO_SURFACE,
            Fields.TAIL_LAST,
            Fields.BARE_AT,
            Fields.ADDED);

    @Override
    public void write(Sentence sentence, Utf8Builder out) {
        if (!sentence.words().isEmpty()
                && (sentence.offset() == Sentence.NO_OFFSET
                        || (sentence.content().isText() && showsHeaders(sentence)))
                && !sentence.before().verbatim().isIn(ApertiumReader.NAME)) {
            out.append(ApertiumReader.SENTENCE_MARK);
        }
        writeBlank(sentence.before(), out);
        Comments.of(sentence.notes()).forEach(note -> writeSuperblank(note, out));
        List<Word> words = sentence.words();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            String stray = word.fields().get(Fields.IN_BLANK);
            if (stray != null) {
                out.append(stray);
            } else {
                writeUnit(word, i + 1 < words.size() && CgWriter.isWorthWriting(word.boundaries()), out);
            }
            writeAfter(sentence, i, out);
        }
    }

    /** Whether the comments of the sentence's header are written. Those of plain text would spoil a translation. */
    public static boolean showsHeaders(Sentence sentence) {
        Document document = sentence.header().document();
        return !document.content().isText()
                || (document.id() != null && !document.isNumbered())
                || !document.metadata().isEmpty();
    }

    private static void writeAfter(Sentence sentence, int index, Utf8Builder out) {
        Word word = sentence.words().get(index);
        String spelling = word.fields().get(Fields.APERTIUM_BLANK);
        if (spelling == null
                && word.fields().containsKey(Fields.ADDED)
                && !word.after().verbatim().isIn(ApertiumReader.NAME)) {
            out.append("[]");
        }
        // A reformatter would copy a superblank into the text, so raw text gets none for a token that its words spell.
        boolean needsRange = sentence.offset() == Sentence.NO_OFFSET || !isSpeltByItsWords(sentence.words(), index);
        Extras.markup(word, OWN_FIELDS, needsRange).forEach(extras -> writeSuperblank(extras, out));
        if (spelling != null && !word.after().verbatim().isIn(ApertiumReader.NAME)) {
            out.append(spelling);
        } else {
            writeBlank(word.after(), out);
        }
    }

    private static boolean isSpeltByItsWords(List<Word> words, int index) {
        Word word = words.get(index);
        return word.range() == null
                || word.surface()
                        .equals(words.subList(index, index + word.tokenLength()).stream()
                                .map(Word::form)
                                .collect(Collectors.joining()));
    }

    /** How a blank is written once another format has lost its spelling: the markup, and then the space. */
    static String spell(List<String> markup, String space) {
        var out = new Utf8Builder();
        writeBlank(new Blank(space, markup, Verbatim.NONE), out);
        return out.toString();
    }

    private static void writeUnit(Word word, boolean withBoundaries, Utf8Builder out) {
        out.append(word.fields().getOrDefault(Fields.WORD_BLANK, "")).append('^');
        String reserved = word.fields().containsKey(Fields.BARE_AT) ? RESERVED.replace("@", "") : RESERVED;
        boolean started =
                !word.fields().containsKey(Fields.NO_SURFACE) || word.readings().isEmpty();
        escape(started ? word.form() : "", reserved, out);
        for (Reading reading : word.readings()) {
            out.append(started ? "/" : "");
            started = true;
            String tail = "";
            for (Reading part : reading.parts()) {
                if (part.previous() == null) {
                    tail = tailOf(part.lemma(), word.fields().get(Fields.TAIL_LAST));
                }
                out.append(part.previous() == null ? "" : "+");
                escape(
                        part.lemma()
                                .substring(0, part.lemma().length() - (part.previous() == null ? tail.length() : 0)),
                        reserved,
                        out);
                part.tags().forEach(tag -> writeTag(tag, out));
            }
            if (reading.function() != null) {
                writeTag(reading.function(), out);
            }
            if (withBoundaries) {
                word.boundaries().forEach(boundary -> writeTag(boundary.toString(), out));
            }
            escape(tail, reserved + "+", out);
        }
        out.append('$');
    }

    /** The end of the lemma that was written after the tags. The tails have a slash between them. */
    private static String tailOf(String lemma, @Nullable String tails) {
        int hash = lemma.lastIndexOf('#');
        String last = tails == null || hash <= 0 ? "" : lemma.substring(hash);
        return last.isEmpty() || tails == null
                ? ""
                : Stream.of(tails.split("/", -1))
                        .filter(lemma::endsWith)
                        .reduce(last, (a, b) -> b.length() > a.length() ? b : a);
    }

    private static void writeTag(String tag, Utf8Builder out) {
        if (Reading.isWeight(tag)) {
            out.append(tag);
        } else {
            escape(ApertiumTags.withArrows(tag), RESERVED_IN_TAG, out.append('<'));
            out.append('>');
        }
    }

    private static void writeBlank(Blank blank, Utf8Builder out) {
        if (blank.verbatim().isIn(ApertiumReader.NAME)) {
            out.append(blank.verbatim().text());
        } else {
            blank.markup().forEach(markup -> writeSuperblank(markup, out));
            escapeSpace(blank.space(), out);
        }
    }

    /** Running text that is no word, such as a mark of emphasis, would be read as a word unless it is a superblank. */
    private static void escapeSpace(String space, Utf8Builder out) {
        if (space.chars().allMatch(Characters::isSpace)) {
            out.append(space);
        } else {
            writeSuperblank(space, out);
        }
    }

    private static void writeSuperblank(String content, Utf8Builder out) {
        if (content.startsWith("[[") && WORD_BOUND_BLANK.matcher(content).matches()) {
            out.append(content);
        } else {
            escape(content, RESERVED_IN_SUPERBLANK, out.append('['));
            out.append(']');
        }
    }

    static void escape(String text, String reserved, Utf8Builder out) {
        for (int i = 0; i < text.length(); i++) {
            out.append(reserved.indexOf(text.charAt(i)) >= 0 ? "\\" : "").append(text.charAt(i));
        }
    }
}
