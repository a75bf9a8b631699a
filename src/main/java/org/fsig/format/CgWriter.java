package org.fsig.format;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/**
 * Writes the VISL CG stream. Clause boundaries and unusual spacing get lines of their own, which CG-3 passes on as
 * text. See {@link CgBlanks}.
 */
final class CgWriter implements SentenceWriter {
    private static final Set<String> OWN_FIELDS = Set.of(Fields.COHORT_TAGS);
    private static final Set<String> OWN_FIELDS_WITH_LINKS = Set.of(Fields.COHORT_TAGS, Fields.HEAD);

    private final boolean linkTags;

    CgWriter() {
        this(true);
    }

    /** Without link tags, heads go into markup lines like any other field that CG has no place for. */
    CgWriter(boolean linkTags) {
        this.linkTags = linkTags;
    }

    @Override
    public void write(Sentence sentence, Map<String, String> notes, StringBuilder out) {
        if (FormatGuesser.needsCgMark(sentence.before())) {
            out.append(FormatGuesser.CG_MARK).append('\n');
        }
        CgBlanks.write(sentence.before(), "", out);
        notes.entrySet()
                .forEach(note -> out.append(SentenceWriter.comment(note)).append('\n'));
        List<Word> words = sentence.words();
        boolean linked = linkTags && CgLinks.hasLinks(words);
        String usualSpace = CgBlanks.usualSpace(words);
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            CgSyntax.quote("<" + word.form() + ">", out);
            String tags = word.fields().get(Fields.COHORT_TAGS);
            out.append(tags == null ? "" : " " + Escapes.flatten(tags)).append('\n');
            CgSyntax.writeReadings(word.readings(), linked ? CgLinks.tagOf(word, i + 1) : "", out);
            Extras.markup(word, linked ? OWN_FIELDS_WITH_LINKS : OWN_FIELDS, true)
                    .forEach(line -> out.append(line).append('\n'));
            CgBlanks.write(word.after(), usualSpace, out);
            if (i + 1 < words.size() && isWorthWriting(word.boundaries())) {
                out.append(word.boundaries().stream().map(Boundary::toString).collect(Collectors.joining(" ")));
                out.append('\n');
            }
        }
        out.append(words.isEmpty() ? "" : "\n");
    }

    /** False for the plain boundary, and for the free choice that a word has before it is analysed. */
    static boolean isWorthWriting(List<Boundary> boundaries) {
        return boundaries.size() == 1 ? boundaries.get(0).separatesClauses() : !boundaries.equals(Boundary.INNER);
    }
}
