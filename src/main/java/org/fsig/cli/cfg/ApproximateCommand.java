package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.fsig.automata.Dfa;
import org.fsig.automata.text.AttWriter;
import org.fsig.automata.text.DotWriter;
import org.fsig.cfg.GrammarReport;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.SymbolOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Symbol;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig approximate}. */
@Command(
        description = "Turns a context-free grammar into an automaton.",
        footer = "%nExample:%n  fsig approximate rules/noun-phrases.cfg --method rtn --to dot")
public final class ApproximateCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "GRAMMAR", description = CfgInput.DESCRIPTION)
    private Path path = Path.of("");

    @Mixin
    private final MethodOptions methods = new MethodOptions();

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = {
                "att or dot: the minimal automaton. rule: a compiled rule file.",
                "stats: a report on the grammar, and sizes. Default: att."
            })
    private Format format = Format.ATT;

    @Option(
            names = "--terminals",
            paramLabel = "KIND",
            description = "What a terminal of a rule matches in a word: form, lemma or tag. Default: form.")
    private Symbol.@Nullable Kind terminals;

    @Option(
            names = "--scope",
            paramLabel = "SCOPE",
            description = "What a rule must accept: the sentence, or each clause. Default: sentence.")
    private @Nullable GrammarScope scope;

    @Mixin
    private final TreeExport trees = new TreeExport();

    @Mixin
    private final GrammarBudget budget = new GrammarBudget();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final SymbolOptions symbols = new SymbolOptions();

    public ApproximateCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (format != Format.RULE && (terminals != null || scope != null)) {
            throw new UsageException("--terminals and --scope need --to rule");
        }
        if (format == Format.RULE && !output.isFile() && Console.isTerminal("stdout")) {
            throw new UsageException("a compiled rule is not text; name its file with -o");
        }
        symbols.check(format == Format.ATT);
        List<MethodChoice> choices = methods.toIntersect();
        CfgFile file = methods.prepare(CfgInput.load(console, input, path));
        if (trees.applies(file, choices.get(0), format == Format.ATT)) {
            output.writeText(
                    console,
                    symbols.with(
                            console,
                            out -> trees.write(file, choices.get(0), budget.fresh(), console.run(), console, out)));
            return;
        }
        switch (format) {
            case ATT ->
                output.writeText(
                        console,
                        symbols.with(console, out -> AttWriter.write(dfa(file, choices), file.grammar()::name, out)));
            case DOT ->
                output.writeText(console, out -> DotWriter.write(dfa(file, choices), file.grammar()::name, out));
            case RULE -> output.writeBytes(console, out -> out.write(compiledRule(file, choices)));
            case STATS -> output.writeText(console, out -> writeStats(file, choices, out));
        }
    }

    private Dfa dfa(CfgFile file, List<MethodChoice> choices) {
        Dfa dfa = new ApproximatedGrammar(file, choices, budget.fresh()).toMinimalDfa();
        if (dfa.isEmpty()) {
            console.warn(file.name() + ": the automaton accepts nothing");
        }
        return dfa;
    }

    private byte[] compiledRule(CfgFile file, List<MethodChoice> choices) {
        Rule rule = new ApproximatedGrammar(file, choices, budget.fresh())
                .toRule(
                        terminals == null ? Symbol.Kind.FORM : terminals,
                        scope == null ? GrammarScope.SENTENCE : scope);
        if (rule.language().dfa().isEmpty()) {
            console.warn(file.name() + ": the automaton accepts nothing");
        }
        return RuleSetFile.write(RuleSet.of(List.of(rule)));
    }

    /** Each part is flushed when it is known, since the next may take long or fail. */
    private void writeStats(CfgFile file, List<MethodChoice> choices, Writer out) throws IOException {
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
        RULE,
        DOT,
        STATS
    }
}
