package org.fsig.cli.options;

import org.fsig.parse.search.BestFirstParser;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide how a sentence is tagged, except for the rules. */
public final class WeightOptions {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(names = "--no-model", description = "Use no weights: choose among the readings of the input by the rules.")
    private boolean noModel;

    @Option(
            names = "--search-budget",
            paramLabel = "STEPS",
            converter = PositiveNumber.AsLong.class,
            description = "The work, for each word up to 100, before exact search gives way to a beam. Default: 500.")
    private long budget = BestFirstParser.DEFAULT_BUDGET;

    public ModelOptions model() {
        return model;
    }

    boolean hasModel() {
        return !noModel;
    }

    /** Whether the bundled model is in use. */
    public boolean isDefault() {
        return !noModel && model.isBundled();
    }

    public void check() {
        if (noModel && !model.isBundled()) {
            throw new UsageException("give --model or --no-model, not both");
        }
        if (noModel && model.namesWeights()) {
            throw new UsageException("--weights needs a model; give it or --no-model, not both");
        }
    }

    public Pipeline pipeline(RunContext context) {
        if (noModel) {
            model.useNoWeights();
        }
        Pipeline pipeline = model.pipeline(context).withSearchBudget(budget);
        return noModel ? pipeline.withoutWeights() : pipeline;
    }
}
