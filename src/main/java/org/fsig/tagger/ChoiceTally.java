package org.fsig.tagger;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fsig.document.Boundary;
import org.fsig.document.InternedReading;
import org.fsig.document.Reading;
import org.fsig.document.ReadingSource;
import org.jspecify.annotations.Nullable;

/** Sums the probabilities of one word's readings by part of speech and function. */
final class ChoiceTally implements ReadingSource.Choices {
    /** Readings that cost this much more than the best add nothing that matters. */
    static final float MARGIN = 14;

    private final Map<List<String>, Double> sums = new HashMap<>();
    private double total;

    @Override
    public void addReading(@Nullable Reading reading, float cost) {
        if (reading != null) {
            add(reading, reading.function(), cost);
        }
    }

    @Override
    public void addReading(InternedReading reading, @Nullable String function, float cost) {
        add(reading.withFunction(null), function, cost);
    }

    @Override
    public void addBoundary(Boundary boundary, float cost) {}

    private void add(Reading reading, @Nullable String function, float cost) {
        double probability = Math.exp(-cost);
        sums.merge(choiceOf(reading, function), probability, Double::sum);
        total += probability;
    }

    private static List<String> choiceOf(Reading reading, @Nullable String function) {
        return List.of(reading.tags().isEmpty() ? "" : reading.tags().get(0), Objects.requireNonNullElse(function, ""));
    }

    Calibration.Evidence evidenceFor(Reading chosen) {
        double own = sums.getOrDefault(choiceOf(chosen, chosen.function()), 0.0);
        return new Calibration.Evidence(
                own > 0 ? Math.min(1, own / total) : 0, sums.values().stream().anyMatch(sum -> sum > own));
    }
}
