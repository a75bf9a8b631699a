package org.fsig.cli.tagging;

import java.util.List;
import java.util.Locale;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.PositiveNumber;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.TreebankOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.document.Sentence;
import org.fsig.rules.RuleSet;
import org.fsig.run.Lessons;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import org.fsig.training.fitting.CostFitter;
import org.fsig.training.fitting.Exercise;
import org.fsig.training.fitting.FittedCosts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fsig fit}. */
@Command(
        description =
                "Learns the costs of the soft rules from a treebank, under the given model and weights. The result"
                        + " includes the rules, and recosts or drops each.",
        footer = "%nExample:%n  fsig fit train.conllu --weights lexical --rules mine.fsig -o fitted.fsig")
public final class FitCommand implements Runnable {
    private final Console console;

    @Mixin
    private final TreebankOptions treebanks = new TreebankOptions();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--epochs",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "How often to read the treebank. Default: 4.")
    private int epochs = 4;

    @Option(
            names = "--penalty",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "For a faster grammar, first drop each rule that does not prevent about N mistakes in 1,000"
                    + " words of the sentences that need it. Try 4.")
    private int penalty;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public FitCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (!rules.given()) {
            throw new UsageException("give the --rules whose costs are to be learnt");
        }
        RunContext context = console.run();
        Pipeline pipeline = model.pipeline(context);
        RuleSet grammar = pipeline.inUse(rules.load(context));
        List<Sentence> gold = treebanks.read(console).withTrees();
        List<Exercise> exercises = Lessons.of(gold, treebanks.place(console), pipeline, context);
        output.writeText(console, out -> {
            var fitted = new FittedCosts(grammar.rules());
            var fitter = new CostFitter(grammar, fitted::canName, ModelOptions.CACHE_BYTES);
            if (penalty > 0) {
                fitter.choose(exercises, penalty, console::tell);
            }
            double[] costs = fitter.fit(exercises, epochs, console::tell);
            out.write("# Costs for --weights " + pipeline.weighting().name().toLowerCase(Locale.ROOT)
                    + ", fitted by fsig to " + gold.size() + " sentences.\n\n");
            out.write(rules.includes(output.folder(), context) + "\n" + fitted.directives(costs));
        });
    }
}
