package org.fsig.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.text.AttWriter;
import org.fsig.automata.text.DotWriter;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Symbol;

/** The ways to write all the parses of one sentence. */
public enum ParseFormat {
    /** The number of readings, a tab, and the number of parses. */
    COUNT,
    /** A parse a line, and then a blank line. */
    READINGS,
    /** The minimal automaton over symbols. */
    ATT,
    DOT;

    /** What it costs to list one parse, which keeps a listing to some millions. */
    private static final BigInteger STEPS_TO_LIST = BigInteger.valueOf(50);

    /** AT&amp;T text has {@code --} between two automata, so it matters whether this is the first sentence. */
    public void write(SentenceAutomaton readings, SentenceAutomaton parses, boolean first, Budget budget, Writer out)
            throws IOException {
        switch (this) {
            case COUNT -> out.write(readings.count() + "\t" + parses.count() + "\n");
            case READINGS -> list(parses, budget, out);
            case ATT, DOT -> {
                SentenceAutomaton spelt = parses.spelledOut(budget);
                if (this == DOT) {
                    DotWriter.write(
                            spelt.paths().dfa(),
                            label -> spelt.labels().get(label).get(0).toString(),
                            out);
                } else {
                    out.write(first ? "" : "--\n");
                    AttWriter.write(
                            spelt.paths().dfa(),
                            label -> spelt.labels().get(label).get(0).toString(),
                            out);
                }
            }
        }
    }

    private static void list(SentenceAutomaton parses, Budget budget, Writer out) throws IOException {
        budget.spend(parses.count().multiply(STEPS_TO_LIST));
        try {
            parses.forEachReading(reading -> {
                try {
                    out.write(reading.stream().map(Symbol::toString).collect(Collectors.joining(" ", "", "\n")));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        out.write("\n");
    }
}
