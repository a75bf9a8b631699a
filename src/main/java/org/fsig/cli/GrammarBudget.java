package org.fsig.cli;

import org.fsig.automata.Budget;
import picocli.CommandLine.Option;

/** The limit on work of the commands that take a context-free grammar. */
final class GrammarBudget {
    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            defaultValue = "1e9",
            converter = Positive.AsLong.class,
            description = "The most work for one automaton or input. It also bounds memory. Default: ${DEFAULT-VALUE}.")
    private long steps;

    Budget fresh() {
        return new Budget(steps);
    }
}
