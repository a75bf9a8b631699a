package org.fsig.cli.tagging;

import java.util.List;
import org.fsig.base.InputException;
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
import org.fsig.training.fitting.Exercise;
import org.fsig.training.induction.ErrorInducer;
import org.fsig.training.induction.Inducer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fsig induce}. */
@Command(
        description = "Writes a starter grammar from a treebank, with the evidence for each rule. With --rules, it adds"
                + " rules for the errors that those leave under the model and weights.",
        footer = "%nExample:%n  fsig induce train.conllu -o starter.fsig")
public final class InduceCommand implements Runnable {
    private final Console console;

    @Mixin
    private final TreebankOptions treebanks = new TreebankOptions();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = PositiveNumber.AsInt.class,
            description = "Add at most this many rules to the --rules. Default: 200.")
    private int limit = 200;

    @Mixin
    private final OutputOptions output = new OutputOptions();

    public InduceCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        if (!rules.given() && (model.namesWeights() || !model.isBundled())) {
            throw new UsageException("a model and its weights serve to find the errors of --rules; give those too");
        }
        List<Sentence> gold = treebanks.read(console).withTrees();
        if (gold.isEmpty()) {
            throw new InputException(
                    treebanks.place(console), "the treebank has no trees, so it shows no syntax to learn");
        }
        output.writeText(console, out -> out.write(rules.given() ? extension(gold) : Inducer.grammarOf(gold)));
    }

    private String extension(List<Sentence> gold) {
        RunContext context = console.run();
        Pipeline pipeline = model.pipeline(context);
        RuleSet grammar = pipeline.inUse(rules.load(context));
        List<Exercise> exercises = Lessons.of(gold, treebanks.place(console), pipeline, context);
        return "# Rules for the errors that the included ones leave in " + gold.size()
                + " sentences, induced by fsig.\n"
                + "# Their costs are first guesses, which 'fsig fit' improves.\n\n"
                + rules.includes(output.folder(), context)
                + ErrorInducer.rulesFor(exercises, grammar, limit, ModelOptions.CACHE_BYTES);
    }
}
