package org.fsig.cli.rules;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.RuleOptions;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig compile}. */
@Command(
        description = "Compiles a rule file, and reports each rule's size and activation alphabet, and the merges.",
        footer = "%nExample:%n  fsig compile rules/paper.fsig -o paper.fsg")
public final class CompileCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "RULES", description = "The rule file.")
    private Path source = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.fsg",
            description = "Write the compiled rules here. Default: only report.")
    private @Nullable Path target;

    @Option(names = "--quiet", description = "Print no report.")
    private boolean quiet;

    @Mixin
    private final RuleOptions.Compiling compiling = new RuleOptions.Compiling();

    @Mixin
    private final InputOptions input = new InputOptions();

    public CompileCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        RuleSet grammar = compiling.load(source, input.run(console));
        if (target != null) {
            console.run().write(target, out -> out.write(RuleSetFile.write(grammar)));
        }
        if (!quiet) {
            new OutputOptions().writeText(console, out -> report(grammar, out));
        }
    }

    private static void report(RuleSet grammar, Writer out) throws IOException {
        int width =
                grammar.rules().stream().mapToInt(rule -> rule.name().length()).reduce(4, Math::max);
        String row = "%-" + width + "s  %-6s  %5s  %6s  %7s  %s\n";
        out.write(String.format(Locale.ROOT, row, "rule", "phase", "cost", "states", "classes", "active"));
        for (Rule rule : grammar.rules()) {
            out.write(String.format(
                    Locale.ROOT,
                    row,
                    rule.name(),
                    rule.coarse() ? "coarse" : "main",
                    rule.isHard() ? "hard" : rule.cost(),
                    rule.stateCount(),
                    rule.classes().count(),
                    rule.activation() + (rule.isFullyExpanded() ? "" : " (compact form)")));
        }
        out.write("\n");
        for (RuleAutomaton merged : grammar.merged()) {
            if (merged.parts().size() > 1) {
                out.write("merged into " + merged.stateCount() + " states: " + merged + "\n");
            }
        }
        out.write(grammar.rules().size() + " rules ("
                + grammar.rules().stream().filter(Rule::isHard).count()
                + " hard) in " + grammar.merged().size() + " automata, with "
                + grammar.merged().stream()
                        .mapToInt(each -> each.rule().isFullyExpanded()
                                ? each.stateCount()
                                : each.rule().stateCount())
                        .sum()
                + " states\n");
    }
}
