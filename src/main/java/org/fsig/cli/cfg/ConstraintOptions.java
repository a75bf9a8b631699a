package org.fsig.cli.cfg;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Reduction;
import org.fsig.cfg.constraints.Constraints;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ModelOptions;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.rules.RuleSet;
import org.fsig.run.HypothesisReadings;
import org.fsig.run.Pipeline;
import org.fsig.run.RunContext;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The rules that a command applies to words, and where the readings of those words come from. */
final class ConstraintOptions {
    @Mixin
    private final RuleOptions rules = new RuleOptions();

    @Mixin
    private final ModelOptions model = new ModelOptions();

    @Option(names = "--no-model", description = "Take readings from --lexicon alone. Any other word is just its form.")
    private boolean noModel;

    boolean hasRules() {
        return rules.given();
    }

    boolean hasModel() {
        return !noModel;
    }

    RuleOptions.Compiling compiling() {
        return rules.compiling();
    }

    Pipeline pipeline(RunContext context) {
        if (noModel && (!model.isBundled() || model.namesWeights())) {
            throw new UsageException("--no-model does not go with --model or --weights");
        }
        if (noModel) {
            model.useNoWeights();
        }
        return noModel ? model.pipeline(context).withoutWeights() : model.pipeline(context);
    }

    RuleSet load(RunContext context) {
        return pipeline(context).inUse(rules.load(context));
    }

    /** The constraints for the automaton of a grammar. It names the grammar's words that have no listed readings. */
    Constraints constraintsFor(CfgFile file, Console console) {
        if (model.namesWeights()) {
            throw new UsageException(
                    "--weights has no effect here, since readings cost nothing in a grammar's automaton");
        }
        if (!hasRules()) {
            return Constraints.NONE;
        }
        RuleSet loaded = load(console.run());
        Cfg grammar = Reduction.reduce(file.grammar());
        unlistedWords(console)
                .accept(
                        file.name(),
                        grammar.usedTerminals().mapToObj(grammar::name).toList());
        return HypothesisReadings.constraints(pipeline(console.run()), loaded);
    }

    /** Takes a place and its words, and warns of those that have no listed readings, once for each. */
    BiConsumer<String, List<String>> unlistedWords(Console console) {
        Predicate<String> listed = HypothesisReadings.listed(pipeline(console.run()));
        Set<String> named = new HashSet<>();
        return (place, words) -> {
            List<String> unlisted = words.stream()
                    .filter(word -> !listed.test(word) && named.add(word))
                    .toList();
            if (!unlisted.isEmpty()) {
                console.warn(place + ": "
                        + (noModel ? "the lexicon lacks '" : "the lexicon and the model lack '")
                        + String.join("', '", unlisted)
                        + (noModel ? "', so rules see only the form" : "', so readings are guessed"));
            }
        };
    }
}
