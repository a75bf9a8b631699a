package org.fsig.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.fsig.automata.Dfa;
import org.fsig.cfg.GrammarReport;
import org.fsig.format.AttWriter;
import org.fsig.format.DotWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig approximate}. */
@Command(name = "approximate", description = "Turn a context-free grammar into an automaton.")
final class ApproximateCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "GRAMMAR", description = GrammarFile.DESCRIPTION)
    private Path path = Path.of("");

    @Mixin
    private final MethodOptions methods = new MethodOptions();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "att or dot: the minimal automaton. stats: a report on the grammar, and sizes. Default: att.")
    private Format format = Format.ATT;

    @Mixin
    private final GrammarBudget budget = new GrammarBudget();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    ApproximateCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        List<MethodChoice> choices = methods.toIntersect();
        GrammarFile file = GrammarFile.load(console, input, path);
        methods.check(file);
        switch (format) {
            case ATT ->
                output.writeText(console, out -> AttWriter.write(dfa(file, choices), file.grammar()::name, out));
            case DOT ->
                output.writeText(console, out -> DotWriter.write(dfa(file, choices), file.grammar()::name, out));
            case STATS -> output.writeText(console, out -> writeStats(file, choices, out));
        }
    }

    private Dfa dfa(GrammarFile file, List<MethodChoice> choices) {
        Dfa dfa = new ApproximatedGrammar(file, choices, budget.fresh()).toMinimalDfa();
        if (dfa.isEmpty()) {
            console.warn(file.name() + ": the automaton accepts nothing");
        }
        return dfa;
    }

    /** Each part is flushed when it is known, since the next may take long or fail. */
    private void writeStats(GrammarFile file, List<MethodChoice> choices, Writer out) throws IOException {
        GrammarReport.write(file.grammar(), out);
        out.flush();
        var approximated = new ApproximatedGrammar(file, choices, budget.fresh());
        out.write(
                "approximation: " + choices.get(0).create().directionOn(file.grammar()) + " (" + approximated + ")\n");
        out.write("compact size: " + approximated.compactSize() + "\n");
        out.flush();
        Dfa dfa = approximated.toMinimalDfa();
        out.write("states: " + (dfa.isEmpty() ? 0 : dfa.stateCount()) + "\n");
        out.write("arcs: " + dfa.arcCount() + "\n");
    }

    enum Format {
        ATT,
        DOT,
        STATS
    }
}
