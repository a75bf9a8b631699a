package org.fsig.automata.text;

import java.io.IOException;
import java.util.function.IntFunction;
import org.fsig.automata.Dfa;

/**
 * Writes AT&amp;T text that foma, HFST and OpenFst all load: four tab-separated columns for an arc, one for a final
 * state, and the start state 0 on the first line. The minimal automaton of the empty language has no lines.
 */
public final class AttWriter {
    private AttWriter() {}

    public static void write(Dfa dfa, IntFunction<String> labelNames, Appendable out) throws IOException {
        for (int state = 0; state < dfa.stateCount(); state++) {
            for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
                String label = escape(labelNames.apply(dfa.label(arc)));
                out.append(state + "\t" + dfa.target(arc) + "\t" + label + "\t" + label + "\n");
            }
            if (dfa.isFinal(state)) {
                out.append(state + "\n");
            }
        }
    }

    /** Escapes a name to fit one column. Some tools split at spaces too, so spaces get HFST's names for them. */
    public static String escape(String name) {
        return name.isEmpty() ? "''" : name.replace(" ", "@_SPACE_@").replace("\t", "@_TAB_@");
    }
}
