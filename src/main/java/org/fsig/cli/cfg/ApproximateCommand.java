package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.fsig.automata.Dfa;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.text.DotWriter;
import org.fsig.base.Place;
import org.fsig.cfg.GrammarReport;
import org.fsig.cfg.constraints.ConstrainedGrammar;
import org.fsig.cfg.export.AttExport;
import org.fsig.cfg.export.AttLabels;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.OutputOptions;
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
        description = "Turns a context-free grammar, and rules on its words, into an automaton.",
        abbreviateSynopsis = true,
        footer = "%nExamples:%n  fsig approximate rules/noun-phrases.cfg --method rtn --to dot%n"
                + "  fsig approximate rules/home.fcfg --rules rules/home-constraints.fsig")
public final class ApproximateCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "GRAMMAR", description = CfgInput.DESCRIPTION)
    private Path path = Path.of("");

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = {
                "att or dot: the minimal automaton. rule: a compiled rule file.",
                "stats: a report on the grammar, and sizes. Default: att."
            })
    private Format format = Format.ATT;

    @Mixin
    private final AttOptions att = new AttOptions();

    @Mixin
    private final CfgInput source = new CfgInput();

    @Mixin
    private final ConstraintOptions constraints = new ConstraintOptions();

    @Mixin
    private final MethodOptions methods = new MethodOptions();

    @Mixin
    private final SemiringOption semiring = new SemiringOption();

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
        if (format == Format.RULE && constraints.hasRules()) {
            throw new UsageException("--to rule takes no --rules; give both to the command that uses them");
        }
        att.check(format == Format.ATT);
        semiring.check(format == Format.ATT && att.keepsWeights(), "--to att, with weights");
        List<MethodChoice> choices = methods.toIntersect(constraints.hasRules());
        CfgFile file = methods.prepare(source.read(console, input, path));
        AttLabels labels = att.labels(console);
        if (trees.applies(file, choices.get(0), format == Format.ATT && !constraints.hasRules())) {
            var settings = new TreeExport.Settings(
                    labels, att.keepsWeights() ? semiring.get() : null, constraints.compiling());
            output.writeText(
                    console,
                    att.withTable(
                            console, out -> trees.write(file, choices.get(0), settings, budget.fresh(), console, out)));
            return;
        }
        switch (format) {
            case ATT -> output.writeText(console, att.withTable(console, out -> writeAtt(file, choices, labels, out)));
            case DOT ->
                output.writeText(
                        console, out -> DotWriter.write(dfa(approximate(file, choices)), file.grammar()::name, out));
            case RULE -> output.writeBytes(console, out -> out.write(compiledRule(file, choices)));
            case STATS -> output.writeText(console, out -> writeStats(file, choices, out));
        }
    }

    private ApproximatedGrammar approximate(CfgFile file, List<MethodChoice> choices) {
        return new ApproximatedGrammar(file, choices, constraints.constraintsFor(file, console), budget.fresh());
    }

    private void writeAtt(CfgFile file, List<MethodChoice> choices, AttLabels labels, Writer out) throws IOException {
        ApproximatedGrammar approximated = approximate(file, choices);
        ConstrainedGrammar constrained = approximated.constrained();
        var export = new AttExport(new Place(file.name()), file.grammar()::name, labels);
        if (att.keepsWeights() && constrained.losesProbabilities()) {
            console.warn(file.name() + ": " + approximated + " cannot keep the grammar's probabilities"
                    + (constraints.hasRules() ? " here" : "") + ", so they are left out; --method rtn keeps them");
        }
        if (!att.keepsWeights() || !constrained.isWeighted()) {
            export.write(dfa(approximated), out);
            return;
        }
        Semiring sum = semiring.orElse(constrained.usualSemiring());
        if (sum == Semiring.LOG && !constrained.canSumPaths()) {
            throw new UsageException(
                    "--semiring log needs a grammar that is not self-embedding, or --method tree-yields");
        }
        ConstrainedGrammar.Weighted weighted = approximated.toWeighted(sum);
        WeightedAutomaton automaton = weighted.automaton();
        if (file.grammar().productions().stream().anyMatch(rule -> rule.probability() == 0)) {
            console.warn(file.name() + ": rules of probability 0 are left out; --no-weights keeps them");
        }
        if (automaton.isEmpty()) {
            console.warn(file.name() + ": the automaton accepts nothing");
        } else if (!automaton.isDeterministic()) {
            console.warn(file.name()
                    + ": with these weights no deterministic automaton was in reach, so this one is not;"
                    + " a sentence has the weight of "
                    + (weighted.paths() == Semiring.LOG ? "all its paths, in the log semiring" : "its cheapest path"));
        }
        export.write(automaton, out);
    }

    private Dfa dfa(ApproximatedGrammar approximated) {
        Dfa dfa = approximated.toMinimalDfa();
        if (dfa.isEmpty()) {
            console.warn(approximated.constrained().file().name() + ": the automaton accepts nothing");
        }
        return dfa;
    }

    private byte[] compiledRule(CfgFile file, List<MethodChoice> choices) {
        Rule rule = approximate(file, choices)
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
        ApproximatedGrammar approximated = approximate(file, choices);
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
