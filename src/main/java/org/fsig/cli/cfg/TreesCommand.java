package org.fsig.cli.cfg;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.fsig.cfg.trees.Leaves;
import org.fsig.cfg.trees.TaggedLeaves;
import org.fsig.cfg.trees.TreeAutomaton;
import org.fsig.cfg.trees.TreeGrammar;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.InputOptions;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.run.RunContext;
import org.fsig.tagger.Tagger;
import org.fsig.tools.filter.Plausibility;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fsig trees}: its options, and the automaton that they describe. {@link TreesRun} does the work. */
@Command(
        description = "Finds the trees of each line, by the tree automaton of a grammar.",
        footer = "%nExample:%n  fsig trees --grammar rules/trees.pcfg sentences.txt")
public final class TreesCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description = "A sentence a line, words separated by spaces. Default: standard input.")
    private List<Path> files = List.of();

    @Option(names = "--grammar", paramLabel = "G", required = true, description = CfgInput.DESCRIPTION)
    private Path grammar = Path.of("");

    @Option(
            names = "--level",
            paramLabel = "L",
            description = "How deeply constituents may nest off the spines. Default: no limit.")
    private int level = TreeAutomaton.NO_LEVEL;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            description = "penn or encoding: the trees, the best first. count: their number. cost: the sentence's, as"
                    + " a negative natural logarithm. Default: penn.")
    private TreesRun.Format format = TreesRun.Format.PENN;

    @Option(
            names = "--nbest",
            paramLabel = "K",
            converter = PositiveNumber.AsInt.class,
            description = "Only the K best trees of each sentence.")
    private @Nullable Integer nbest;

    @Option(names = "--costs", description = "Put each tree's cost and a tab before it.")
    private boolean costs;

    @Mixin
    private final SemiringOption semiring = new SemiringOption();

    @Mixin
    private final TreeOptions trees = new TreeOptions();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--margin",
            paramLabel = "COST",
            converter = PositiveNumber.AsMargin.class,
            description = "How unlikely a reading may be and still count. Default: 1 with --rules, and else 10.")
    private @Nullable Float margin;

    @Mixin
    private final GrammarBudget budget = new GrammarBudget();

    @Mixin
    private final InputOptions input = new InputOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public TreesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (level < 0) {
            throw new UsageException("--level must be at least 0");
        }
        if (!format.listsTrees() && (costs || (nbest != null && format == TreesRun.Format.COST))) {
            throw new UsageException((costs ? "--costs" : "--nbest") + " needs --to penn or encoding");
        }
        semiring.check(format == TreesRun.Format.COST, "--to cost");
        RunContext context = console.run();
        boolean tagged = rules.given() || trees.usesTagger();
        TreeAutomaton automaton = trees.automaton(
                CfgInput.load(console, grammar),
                level,
                tagged,
                file -> rules.compiling().load(file, context),
                console);
        TreesRun.Analyser analyser = tagged
                ? tagging(automaton.grammar(), context)
                : (words, place, work) -> Leaves.of(words, automaton.grammar());
        var run = new TreesRun(
                console, automaton, analyser, new TreesRun.Settings(format, nbest, costs, semiring.get(), !tagged));
        output.writeText(console, out -> input.of(console, files).forEach(lines -> run.parseLines(lines, budget, out)));
        return run.exitCode();
    }

    private TreesRun.Analyser tagging(TreeGrammar source, RunContext context) {
        Tagger tagger = model.pipeline(context).analyser();
        Set<String> tags = model.pipeline(context)
                .model()
                .analyzer()
                .tagLists()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        var leaves = new TaggedLeaves(source, tags, trees.usesTagger());
        var plausibility = new Plausibility(rules.load(context), margin != null ? margin : rules.given() ? 1 : 10);
        return (words, place, work) -> {
            if (words.isEmpty()) {
                return Leaves.of(words, source);
            }
            float allowance = plausibility.allowance(words);
            Lattice readings = tagger.candidates(Sentence.ofForms(place, words)).within(allowance);
            return leaves.of(words, readings, plausibility.costingOver(allowance), work);
        };
    }
}
