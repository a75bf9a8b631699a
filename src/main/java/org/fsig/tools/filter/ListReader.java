package org.fsig.tools.filter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.tools.filter.lattice.LatticeReader;
import org.fsig.tools.filter.lattice.ListLatticeBuilder;
import org.fsig.tools.filter.lattice.WordLattice;
import org.jspecify.annotations.Nullable;

/** Reads lines or an n-best list for ranking: each run of lines for one utterance becomes a lattice. */
public final class ListReader implements LatticeReader {
    private final LineReader lines;
    private final @Nullable NbestLines nbest;
    private final ScoreKind kind;
    private final Consumer<InputException> malformed;
    private @Nullable Hypothesis ahead;

    /**
     * A malformed line is reported and left out.
     *
     * @param nbest null if each line is only words, and an utterance of its own
     */
    public ListReader(
            LineReader lines, @Nullable NbestLines nbest, ScoreKind kind, Consumer<InputException> malformed) {
        this.lines = lines;
        this.nbest = nbest;
        this.kind = kind;
        this.malformed = malformed;
    }

    @Override
    public @Nullable Unparsed next() {
        Hypothesis first = ahead == null ? read() : ahead;
        if (first == null) {
            return null;
        }
        List<Hypothesis> rivals = new ArrayList<>(List.of(first));
        ahead = nbest != null ? read() : null;
        while (ahead != null && ahead.utterance().equals(first.utterance())) {
            rivals.add(ahead);
            ahead = read();
        }
        // Among equal costs, the earlier hypothesis wins.
        rivals.sort(Comparator.comparingInt(Hypothesis::rank));
        var list = new ListLatticeBuilder(new WordLattice.Origin(first.utterance(), first.place()));
        ToDoubleFunction<Hypothesis> costs = kind.costsAmong(rivals);
        rivals.forEach(rival -> list.add(rival.words(), costs.applyAsDouble(rival)));
        return () -> new Parsed(list.build(), (paths, out) -> {
            throw new IllegalStateException("a list is ranked, never pruned");
        });
    }

    private @Nullable Hypothesis read() {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (nbest == null) {
                return Hypothesis.ofLine(line, lines.place());
            }
            if (!Hypothesis.split(line).isEmpty()) {
                try {
                    return nbest.parse(line, lines.place());
                } catch (InputException e) {
                    malformed.accept(e);
                }
            }
        }
        return null;
    }
}
