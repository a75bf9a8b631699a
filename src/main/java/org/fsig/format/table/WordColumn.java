package org.fsig.format.table;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.TextPositions;
import org.fsig.document.Word;
import org.fsig.format.conllu.ConlluTags;

/** What a table says about a word. A cell is empty where there is no value. */
public enum WordColumn {
    WORD,
    FORM,
    LEMMA,
    UPOS,
    XPOS,
    FEATS,
    FUNCTION,
    HEAD,
    DEPREL,
    START,
    END,
    CONFIDENCE;

    private static final List<WordColumn> ALL = List.of(values());

    /** The columns of a table of words. */
    public static List<WordColumn> shown(boolean withConfidence) {
        return withConfidence ? ALL : ALL.subList(0, ALL.indexOf(CONFIDENCE));
    }

    /** The cell of a word, which is counted from 0, in its first reading. Only the offsets ask for the positions. */
    public String of(Sentence sentence, int index, Supplier<TextPositions> positions) {
        Word word = sentence.words().get(index);
        Reading reading = word.readings().isEmpty() ? null : word.readings().get(0);
        return switch (this) {
            case WORD -> String.valueOf(index + 1);
            case FORM -> word.form();
            case LEMMA -> reading == null ? "" : reading.lemma();
            case UPOS ->
                reading == null ? "" : orEmpty(ConlluTags.of(reading.tags()).partOfSpeech());
            case XPOS -> word.fields().getOrDefault(Fields.XPOS, "");
            case FEATS ->
                reading == null ? "" : orEmpty(ConlluTags.of(reading.tags()).features());
            case FUNCTION -> reading == null ? "" : Objects.requireNonNullElse(reading.function(), "");
            case HEAD -> word.link().hasHead() ? String.valueOf(word.link().head()) : "";
            case DEPREL -> word.link().relation();
            case START ->
                String.valueOf(positions.get().offsetOf(positions.get().start(index)));
            case END -> String.valueOf(positions.get().offsetOf(positions.get().end(index)));
            case CONFIDENCE -> word.fields().getOrDefault(Fields.CONFIDENCE, "");
        };
    }

    private static String orEmpty(String column) {
        return column.equals("_") ? "" : column;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
