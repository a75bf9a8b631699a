package org.fsig.automata.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.IntFunction;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedMachine;

/** Writes as {@link AttWriter} does, with a cost as the last column of every line. There must be no empty arcs. */
public final class WeightedAttWriter {
    private static final int DECIMALS = 6;

    private WeightedAttWriter() {}

    public static void write(WeightedAutomaton automaton, IntFunction<String> labelNames, Appendable out)
            throws IOException {
        for (int state = 0; state < automaton.stateCount(); state++) {
            for (WeightedMachine.Arc arc : automaton.arcs(state)) {
                String label = AttWriter.escape(labelNames.apply(arc.label()));
                out.append(state + "\t" + arc.target() + "\t" + label + "\t" + label + "\t" + spell(arc.cost()) + "\n");
            }
            if (automaton.finalCost(state) != Semiring.NO_PATH) {
                out.append(state + "\t" + spell(automaton.finalCost(state)) + "\n");
            }
        }
    }

    /** Formats a finite cost as a plain decimal. */
    public static String spell(double cost) {
        return BigDecimal.valueOf(cost)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
