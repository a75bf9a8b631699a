package org.fsig.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.filter.lattice.Chains;
import org.fsig.filter.lattice.LatticeReader;
import org.fsig.filter.lattice.Numbers;
import org.fsig.filter.lattice.WordLattice;
import org.fsig.io.LineReader;
import org.fsig.io.Place;
import org.jspecify.annotations.Nullable;

/** Reads lines or an n-best list for ranking: each run of lines for one utterance becomes a lattice. */
public final class ListReader implements LatticeReader {
    private final LineReader lines;
    private final boolean nbest;
    private @Nullable Entry ahead;

    public ListReader(LineReader lines, boolean nbest) {
        this.lines = lines;
        this.nbest = nbest;
    }

    @Override
    public @Nullable Unparsed next() {
        Entry first = ahead == null ? read() : ahead;
        if (first == null) {
            return null;
        }
        List<Entry> entries = new ArrayList<>(List.of(first));
        ahead = nbest ? read() : null;
        while (ahead != null && ahead.hypothesis.utterance().equals(first.hypothesis.utterance())) {
            entries.add(ahead);
            ahead = read();
        }
        var chains = new Chains(new WordLattice.Origin(first.hypothesis.utterance(), first.place));
        entries.forEach(entry -> chains.add(entry.hypothesis.words(), entry.cost));
        return () -> new Parsed(chains.build(), (paths, out) -> {
            throw new IllegalStateException("a list is ranked, never pruned");
        });
    }

    private @Nullable Entry read() {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (!nbest) {
                return new Entry(Hypothesis.ofLine(line, lines.place()), 0, lines.place());
            }
            if (!Hypothesis.split(line).isEmpty()) {
                return new Entry(Hypothesis.ofNbestLine(line, lines.place()), cost(line), lines.place());
            }
        }
        return null;
    }

    /** Moses ends a line with its total score, columns hold costs, and Kaldi's form may begin with scores. */
    private static double cost(String line) {
        String[] bars = line.split("\\|\\|\\|");
        String[] columns = line.split("\t", -1);
        if (line.contains("|||")) {
            return -numbers(Stream.of(bars).skip(2))
                    .reduce((earlier, later) -> later)
                    .orElse(0.0);
        }
        if (columns.length >= 3) {
            return numbers(Stream.of(columns).skip(1)).reduce(0.0, Double::sum);
        }
        Stream<String> scores = Hypothesis.split(line).stream()
                .skip(1)
                .takeWhile(field -> field.startsWith("-") && Numbers.isReal(field));
        return -numbers(scores).reduce(0.0, Double::sum);
    }

    private static Stream<Double> numbers(Stream<String> fields) {
        return fields.map(String::strip)
                .filter(Numbers::isReal)
                .map(Double::valueOf)
                .filter(Double::isFinite);
    }

    private record Entry(Hypothesis hypothesis, double cost, Place place) {}
}
