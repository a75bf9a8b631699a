package org.fsig.cli;

import org.fsig.io.Decoding;
import org.fsig.parse.BestFirstParser;
import org.fsig.rules.Grammar;
import org.fsig.tagger.Tagger;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** All that decides how a sentence is tagged. */
final class TaggerOptions {
    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(names = "--no-model", description = "Use no weights: choose among the readings of the input by the rules.")
    private boolean noModel;

    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Option(names = "--no-rules", description = "Use no rules. Default: 'english', or those that are in the --model.")
    private boolean noRules;

    @Option(
            names = "--search-budget",
            paramLabel = "STEPS",
            converter = Positive.AsLong.class,
            description = "The work, for each word, after which an exact search gives way to a beam. Default: 2000.")
    private long budget = BestFirstParser.DEFAULT_BUDGET;

    ModelOptions model() {
        return model;
    }

    Tagger tagger(Decoding decoding) {
        if ((noRules && rules.given()) || (noModel && !model.isBundled())) {
            throw new UsageException(
                    noRules ? "give --rules or --no-rules, not both" : "give --model or --no-model, not both");
        }
        if (!noModel) {
            model.loadMeanwhile();
        }
        var parser = new BestFirstParser(grammar(decoding), budget);
        return noModel ? new Tagger(null, model.lexicon(decoding), parser) : model.tagger(parser, decoding);
    }

    private Grammar grammar(Decoding decoding) {
        if (rules.given() || noRules || noModel) {
            return rules.load(decoding);
        }
        return model.isBundled()
                ? rules.compiling().load(ModelOptions.BUNDLED, decoding)
                : model.model().rules();
    }
}
