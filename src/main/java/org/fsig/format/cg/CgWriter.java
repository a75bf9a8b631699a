package org.fsig.format.cg;

import java.util.List;
import java.util.Set;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.format.common.Comments;
import org.fsig.format.common.Escapes;
import org.fsig.format.common.Extras;
import org.fsig.format.common.SentenceWriter;

/**
 * Writes the VISL CG stream. Clause boundaries and unusual spacing get lines of their own, which CG-3 passes on as
 * text. See {@link CgBlanks}.
 */
public final class CgWriter implements SentenceWriter {
    /** The line that starts a stream whose first cohort comes too late for a guesser to see, as after a page's head. */
    public static final String MARK = "#fsig-cg";

    private static final int LONG_MARKUP = 2000;
    private static final Set<String> OWN_FIELDS = Set.of(Fields.COHORT_TAGS);
    private static final Set<String> OWN_FIELDS_WITH_LINKS = Set.of(Fields.COHORT_TAGS, Fields.HEAD);

    @Override
    public void write(Sentence sentence, Utf8Builder out) {
        if (needsMark(sentence.before())) {
            out.append(MARK).append('\n');
        }
        CgBlanks.write(sentence.before(), "", out);
        writeLines(Comments.of(sentence.notes()), out);
        List<Word> words = sentence.words();
        boolean linked = CgLinks.hasLinks(words);
        String usualSpace = CgBlanks.usualSpace(words);
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            CgSyntax.writeForm(word.form(), out);
            String tags = word.fields().get(Fields.COHORT_TAGS);
            out.append(tags == null ? "" : " " + Escapes.flatten(tags)).append('\n');
            CgSyntax.writeReadings(word.readings(), linked ? CgLinks.tagOf(word, i + 1) : "", out);
            writeLines(Extras.markup(word, linked ? OWN_FIELDS_WITH_LINKS : OWN_FIELDS, true), out);
            CgBlanks.write(word.after(), usualSpace, out);
            if (i + 1 < words.size() && isWorthWriting(word.boundaries())) {
                writeBoundaries(word.boundaries(), out);
            }
        }
        out.append(words.isEmpty() ? "" : "\n");
    }

    private static void writeLines(List<String> lines, Utf8Builder out) {
        for (int i = 0; i < lines.size(); i++) {
            out.append(lines.get(i)).append('\n');
        }
    }

    private static void writeBoundaries(List<Boundary> boundaries, Utf8Builder out) {
        for (int i = 0; i < boundaries.size(); i++) {
            out.append(i == 0 ? "" : " ").append(boundaries.get(i).toString());
        }
        out.append('\n');
    }

    private static boolean needsMark(Blank before) {
        return !before.markup().isEmpty()
                && !before.verbatim().isIn(CgReader.NAME)
                && before.markup().stream().mapToInt(String::length).sum() > LONG_MARKUP;
    }

    /** False for the plain boundary, and for the free choice that a word has before it is analysed. */
    public static boolean isWorthWriting(List<Boundary> boundaries) {
        return boundaries.size() == 1 ? boundaries.get(0).separatesClauses() : !boundaries.equals(Boundary.INNER);
    }
}
