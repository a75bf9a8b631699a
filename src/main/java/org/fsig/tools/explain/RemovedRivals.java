package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.Cg3Effect;
import org.fsig.document.Blank;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.document.Word;

/** The readings of a word that CG-3 rules removed, as rivals of the one that won. */
final class RemovedRivals {
    private static final int MAX_VARIANTS = 12;

    private RemovedRivals() {}

    /** A rival for each rule that removed a reading with all the wanted symbols. No symbol need be wanted. */
    static List<Rival> of(Choice word, List<Symbol> wanted, List<Cg3Effect> effects) {
        List<Rival> rivals = new ArrayList<>();
        for (Cg3Effect effect : effects) {
            if (effect.word() != word.number() || !effect.form().equals(word.form())) {
                continue;
            }
            List<List<Symbol>> readings = effect.removed().stream()
                    .filter(reading -> couldBe(word, reading, wanted))
                    .map(reading -> symbolsOf(word.form(), reading))
                    .toList();
            if (!readings.isEmpty()) {
                rivals.add(new Rival(
                        word,
                        wanted.isEmpty() ? readings.get(0) : wanted,
                        wanted.isEmpty()
                                ? readings.stream().skip(1).limit(MAX_VARIANTS).toList()
                                : List.of(),
                        Rival.Verdict.REMOVED,
                        0,
                        0,
                        true,
                        List.of(),
                        List.of(),
                        List.of(),
                        effect.rule()));
            }
        }
        return rivals;
    }

    /** Whether a reading could have had the wanted symbols. One removed before it got a function could have any. */
    private static boolean couldBe(Choice word, Reading reading, List<Symbol> wanted) {
        List<Symbol> needed = wanted.stream()
                .filter(symbol ->
                        reading.function() != null || !symbol.toString().startsWith("@"))
                .toList();
        return (wanted.isEmpty() || !needed.isEmpty())
                && symbolsOf(word.form(), reading).containsAll(needed);
    }

    /** The symbols of a reading's lemma and tags. */
    static List<Symbol> symbolsOf(String form, Reading reading) {
        return new Segment.OfWord(new Word(form, Blank.NONE), reading)
                .symbols().stream().skip(1).toList();
    }
}
