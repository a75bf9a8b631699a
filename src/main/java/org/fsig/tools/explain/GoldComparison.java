package org.fsig.tools.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;

/**
 * Where an analysis departs from a treebank's, and why.
 *
 * @param right the gold analysis of each word whose part of speech, function or next boundary is wrong
 * @param rivals why the first few of those lost
 */
public record GoldComparison(List<Choice> right, List<Rival> rivals) {
    private static final int MAX_QUESTIONS = 3;

    /** Empty if the analysis has other words than the gold sentence. */
    public static Optional<GoldComparison> of(Explainer explainer, Sentence gold, boolean asksWhy) {
        List<Choice> given = explainer.explain().words();
        if (!given.stream().map(Choice::form).toList().equals(gold.forms())) {
            return Optional.empty();
        }
        List<Choice> right = new ArrayList<>();
        List<Rival> rivals = new ArrayList<>();
        for (Choice word : Choice.firstOf(gold)) {
            Choice found = given.get(word.number() - 1);
            boolean sameReading = symbolsOf(word).equals(symbolsOf(found));
            if (!sameReading || word.boundary() != found.boundary()) {
                right.add(word);
                if (asksWhy && rivals.size() < MAX_QUESTIONS) {
                    rivals.add(explainer.whyNot(
                            word.number(), sameReading ? List.of(word.boundary().symbol()) : symbolsOf(word)));
                }
            }
        }
        return Optional.of(new GoldComparison(right, rivals));
    }

    /** The part of speech and the function. */
    private static List<Symbol> symbolsOf(Choice word) {
        Reading reading = word.reading();
        return reading == null
                ? List.of()
                : Stream.concat(reading.tags().stream().limit(1), Stream.ofNullable(reading.function()))
                        .map(Symbol::tag)
                        .toList();
    }
}
