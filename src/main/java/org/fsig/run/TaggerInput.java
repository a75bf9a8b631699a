package org.fsig.run;

import java.util.List;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.format.Format;
import org.fsig.tagger.Tagged;

/** What the tagger gets of a sentence that was read. */
public final class TaggerInput {
    private TaggerInput() {}

    /**
     * The readings in a CG or Apertium stream are candidates to choose from. Those in CoNLL-U are an earlier answer, so
     * only its words are kept.
     */
    public static Sentence of(Sentence sentence, Format format) {
        return withoutOldNotes(format == Format.CONLLU ? sentence.unanalysed() : sentence);
    }

    /** A note on rules that an earlier run dropped would no longer be true. */
    private static Sentence withoutOldNotes(Sentence sentence) {
        Blank before = sentence.before();
        if (sentence.words().isEmpty() || before.markup().isEmpty()) {
            return sentence;
        }
        List<String> kept =
                before.markup().stream().filter(line -> !Tagged.isNote(line)).toList();
        return kept.size() == before.markup().size()
                ? sentence
                : sentence.between(new Blank(before.space(), kept, Verbatim.NONE), sentence.flushMark());
    }
}
