package org.fsig.cli.options;

import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import org.fsig.tagger.Annotator;
import org.fsig.tagger.Tagger;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide how a sentence is tagged. */
public final class TaggerOptions {
    @Mixin
    private final WeightOptions weights = new WeightOptions();

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final CgOptions cg = new CgOptions();

    @Option(names = "--no-rules", description = "Use no rules. Default: 'english', or those that are in the --model.")
    private boolean noRules;

    public ModelOptions model() {
        return weights.model();
    }

    public RuleOptions.Compiling compiling() {
        return rules.compiling();
    }

    public Tagger tagger(RunContext context) {
        return pipeline(context).tagger();
    }

    /** The pipeline's annotator. It is a usage error to ask for a confidence that the pipeline cannot give. */
    public static Annotator annotator(Pipeline pipeline, boolean xpos, boolean confidence) {
        try {
            return pipeline.annotator(xpos, confidence);
        } catch (IllegalStateException e) {
            throw new UsageException("--confidence: " + e.getMessage());
        }
    }

    public Pipeline pipeline(RunContext context) {
        if (noRules && rules.given()) {
            throw new UsageException("give --rules or --no-rules, not both");
        }
        weights.check();
        Pipeline pipeline = cg.addTo(weights.pipeline(context), context);
        boolean ownRules = rules.given() || noRules || !weights.hasModel();
        return ownRules ? pipeline.withRules(rules.load(context)) : pipeline;
    }
}
