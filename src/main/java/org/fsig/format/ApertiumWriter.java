package org.fsig.format;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.sentence.Blank;
import org.fsig.sentence.Fields;
import org.fsig.sentence.Reading;
import org.fsig.sentence.Sentence;
import org.fsig.sentence.Word;

/** Writes the Apertium stream. The function is a reading's last tag, unless a clause boundary follows as one more. */
final class ApertiumWriter implements SentenceWriter {
    private static final String RESERVED = "\\^$/<>@[]{}";
    private static final String RESERVED_IN_TAG = "\\^$/<>[]{}";
    private static final String RESERVED_IN_SUPERBLANK = "\\^$[]";
    private static final Set<String> OWN_FIELDS =
            Set.of(Fields.WORD_BLANK, Fields.IN_BLANK, Fields.NO_SURFACE, Fields.TAIL_LAST, Fields.ADDED);

    @Override
    public void write(Sentence sentence, Map<String, String> notes, StringBuilder out) {
        if (!sentence.words().isEmpty()
                && sentence.offset() == Sentence.NO_OFFSET
                && !Format.APERTIUM.wrote(sentence.before().verbatim())) {
            out.append(ApertiumReader.SENTENCE_MARK);
        }
        writeBlank(sentence.before(), out);
        notes.entrySet().forEach(note -> writeSuperblank(SentenceWriter.comment(note), out));
        List<Word> words = sentence.words();
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            String stray = word.fields().get(Fields.IN_BLANK);
            if (stray != null) {
                out.append(stray);
            } else {
                writeUnit(word, i + 1 < words.size() && CgWriter.isWorthWriting(word.boundaries()), out);
            }
            if (word.fields().containsKey(Fields.ADDED)
                    && !Format.APERTIUM.wrote(word.after().verbatim())) {
                out.append("[]");
            }
            // A reformatter would put a note into the text, so raw text gets none where touching units say as much.
            boolean spelt = sentence.offset() != Sentence.NO_OFFSET
                    && word.surface()
                            .equals(words.subList(i, i + word.tokenLength()).stream()
                                    .map(Word::form)
                                    .collect(Collectors.joining()));
            Extras.markup(word, OWN_FIELDS, !spelt).forEach(extras -> writeSuperblank(extras, out));
            writeBlank(word.after(), out);
        }
    }

    private static void writeUnit(Word word, boolean withBoundaries, StringBuilder out) {
        out.append(word.fields().getOrDefault(Fields.WORD_BLANK, "")).append('^');
        boolean started =
                !word.fields().containsKey(Fields.NO_SURFACE) || word.readings().isEmpty();
        escape(started ? word.form() : "", RESERVED, out);
        for (Reading reading : word.readings()) {
            out.append(started ? "/" : "");
            started = true;
            String tail = "";
            for (Reading part : reading.parts()) {
                int hash = part.lemma().lastIndexOf('#');
                if (part.previous() == null && hash > 0 && word.fields().containsKey(Fields.TAIL_LAST)) {
                    tail = part.lemma().substring(hash);
                }
                out.append(part.previous() == null ? "" : "+");
                escape(
                        part.lemma()
                                .substring(0, part.lemma().length() - (part.previous() == null ? tail.length() : 0)),
                        RESERVED,
                        out);
                part.tags().forEach(tag -> writeTag(tag, out));
            }
            if (reading.function() != null) {
                writeTag(reading.function(), out);
            }
            if (withBoundaries) {
                word.boundaries().forEach(boundary -> writeTag(boundary.toString(), out));
            }
            escape(tail, RESERVED + "+", out);
        }
        out.append('$');
    }

    private static void writeTag(String tag, StringBuilder out) {
        if (Reading.isWeight(tag)) {
            out.append(tag);
        } else {
            escape(tag, RESERVED_IN_TAG, out.append('<'));
            out.append('>');
        }
    }

    private static void writeBlank(Blank blank, StringBuilder out) {
        if (Format.APERTIUM.wrote(blank.verbatim())) {
            out.append(blank.verbatim().text());
        } else {
            blank.markup().forEach(markup -> writeSuperblank(markup, out));
            out.append(blank.space());
        }
    }

    private static void writeSuperblank(String content, StringBuilder out) {
        escape(content, RESERVED_IN_SUPERBLANK, out.append('['));
        out.append(']');
    }

    private static void escape(String text, String reserved, StringBuilder out) {
        for (int i = 0; i < text.length(); i++) {
            out.append(reserved.indexOf(text.charAt(i)) >= 0 ? "\\" : "").append(text.charAt(i));
        }
    }
}
