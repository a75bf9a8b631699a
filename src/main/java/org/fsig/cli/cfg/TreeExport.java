package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedMinimizer;
import org.fsig.base.Place;
import org.fsig.cfg.export.AttExport;
import org.fsig.cfg.export.AttLabels;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cfg.trees.TreeAutomaton;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;

/** The part of {@code approximate} that only the tree methods have: weights, shortcuts, constraints and movement. */
final class TreeExport {
    @ArgGroup(validate = false, heading = "%nFor --method trees and tree-yields:%n")
    private TreeOptions trees = new TreeOptions();

    /** Whether the automaton needs {@link #write}. Refuses options that would have no effect. */
    boolean applies(CfgFile file, MethodChoice choice, boolean toAtt) {
        boolean possible = toAtt && choice.name().keepsTrees();
        if (trees.usesTagger()) {
            throw new UsageException(
                    "--preterminals tagger needs sentences; an automaton takes --preterminals lexicon");
        }
        if (trees.isGiven() && !possible) {
            throw new UsageException(
                    "the options for trees need --method trees or tree-yields, --to att, and no --rules");
        }
        return possible && (trees.isGiven() || file.grammar().isWeighted());
    }

    void write(CfgFile file, MethodChoice choice, Settings settings, Budget budget, Console console, Writer out)
            throws IOException {
        TreeAutomaton automaton = trees.automaton(
                file, choice.number(), false, rules -> settings.compiling.load(rules, console.run()), console);
        boolean yields = choice.name() == MethodName.TREE_YIELDS;
        IntFunction<String> names = yields ? automaton.grammar().grammar()::name : automaton.encoding()::name;
        var export = new AttExport(new Place(file.name()), names, settings.labels);
        try {
            var whole = WeightedAutomaton.of(yields ? automaton.yields(budget) : automaton.trees(budget), budget);
            if (whole.isEmpty()) {
                console.warn(file.name() + ": the automaton accepts nothing");
            } else if (automaton.isWeighted() && settings.sum != null) {
                export.write(smallest(whole, settings.sum, budget, file, console), out);
            } else {
                export.write(whole.unweighted().toMinimalDfa(budget), out);
            }
        } catch (BudgetException e) {
            throw e.naming(
                    new Place(file.name()),
                    "the automaton of level " + choice.number() + ", which 'trees' does without,");
        }
    }

    private static WeightedAutomaton smallest(
            WeightedAutomaton whole, Semiring sum, Budget budget, CfgFile file, Console console) {
        WeightedAutomaton small =
                WeightedMinimizer.smallest(WeightedMinimizer.withoutEmptyArcs(whole, sum, budget), sum, budget);
        if (!small.isDeterministic()) {
            console.warn(
                    file.name() + ": with these weights no deterministic automaton was in reach, so this one is not");
        }
        return small;
    }

    /**
     * What the command's other options say.
     *
     * @param sum combines the trees of a sentence; null if no weights are wanted
     */
    record Settings(AttLabels labels, @Nullable Semiring sum, RuleOptions.Compiling compiling) {}
}
