package org.fsig.tools.filter.lists;

import java.util.List;
import java.util.function.Supplier;
import org.fsig.base.LineReader;
import org.fsig.tools.filter.lattice.LatticeReader;
import org.fsig.tools.filter.lattice.ListLatticeBuilder;
import org.fsig.tools.filter.lattice.WordLattice;
import org.jspecify.annotations.Nullable;

/** Reads lines or an n-best list for ranking: the hypotheses of each utterance become a lattice. */
public final class ListReader implements LatticeReader {
    private final Supplier<List<Utterances.Ranked>> utterances;

    private ListReader(Supplier<List<Utterances.Ranked>> utterances) {
        this.utterances = utterances;
    }

    public static ListReader of(NbestLines list, ScoreKind kind) {
        return new ListReader(new Utterances(list, kind, true)::next);
    }

    /** Reads lines that are only words, each an utterance of its own. */
    public static ListReader ofLines(LineReader lines) {
        return new ListReader(() -> {
            String line = lines.readLine();
            return line == null ? List.of() : List.of(new Utterances.Ranked(Hypothesis.ofLine(line, lines.place()), 0));
        });
    }

    @Override
    public @Nullable Unparsed next() {
        List<Utterances.Ranked> rivals = utterances.get();
        if (rivals.isEmpty()) {
            return null;
        }
        Hypothesis best = rivals.get(0).hypothesis();
        var list = new ListLatticeBuilder(new WordLattice.Origin(best.utterance(), best.place()));
        rivals.forEach(rival -> list.add(rival.hypothesis().words(), rival.cost()));
        return () -> new Parsed(list.build(), (paths, out) -> {
            throw new IllegalStateException("a list is ranked, never pruned");
        });
    }
}
