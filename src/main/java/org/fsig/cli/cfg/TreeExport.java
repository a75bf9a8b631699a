package org.fsig.cli.cfg;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedMinimizer;
import org.fsig.automata.text.AttWriter;
import org.fsig.automata.text.WeightedAttWriter;
import org.fsig.base.Place;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.cfg.loading.MethodName;
import org.fsig.cfg.trees.TreeAutomaton;
import org.fsig.cfg.trees.TreeGrammar;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.RuleOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.run.RunContext;
import picocli.CommandLine.Mixin;

/** The part of {@code approximate} that only the tree methods have: weights, shortcuts, constraints and movement. */
final class TreeExport {
    @Mixin
    private final SemiringOption semiring = new SemiringOption();

    @Mixin
    private final TreeOptions trees = new TreeOptions();

    @Mixin
    private final RuleOptions.Compiling compiling = new RuleOptions.Compiling();

    /** Whether the automaton needs {@link #write}. Refuses options that would have no effect. */
    boolean applies(CfgFile file, MethodChoice choice, boolean toAtt) {
        boolean possible = toAtt && choice.name().keepsTrees();
        semiring.check(possible, "--method trees or tree-yields, and --to att");
        if (trees.usesTagger()) {
            throw new UsageException(
                    "--preterminals tagger needs sentences; an automaton takes --preterminals lexicon");
        }
        if (trees.isGiven() && !possible) {
            throw new UsageException("the options for trees need --method trees or tree-yields, and --to att");
        }
        return possible && (trees.isGiven() || TreeGrammar.isWeighted(file.grammar()));
    }

    void write(CfgFile file, MethodChoice choice, Budget budget, RunContext context, Console console, Writer out)
            throws IOException {
        TreeAutomaton automaton =
                trees.automaton(file, choice.number(), false, rules -> compiling.load(rules, context), console);
        boolean yields = choice.name() == MethodName.TREE_YIELDS;
        IntFunction<String> names = yields ? automaton.grammar().grammar()::name : automaton.encoding()::name;
        try {
            var whole = WeightedAutomaton.of(yields ? automaton.yields(budget) : automaton.trees(budget), budget);
            if (whole.isEmpty()) {
                console.warn(file.name() + ": the automaton accepts nothing");
            } else if (automaton.isWeighted()) {
                WeightedAttWriter.write(smallest(whole, budget, file, console), names, out);
            } else {
                AttWriter.write(whole.unweighted().toMinimalDfa(budget), names, out);
            }
        } catch (BudgetException e) {
            throw e.naming(
                    new Place(file.name()),
                    "the automaton of level " + choice.number() + ", which 'trees' does without,");
        }
    }

    private WeightedAutomaton smallest(WeightedAutomaton whole, Budget budget, CfgFile file, Console console) {
        Semiring sum = semiring.get();
        WeightedAutomaton plain = WeightedMinimizer.withoutEmptyArcs(whole, sum, budget);
        Optional<WeightedAutomaton> minimal;
        try {
            minimal = WeightedMinimizer.minimize(plain, sum, budget);
        } catch (BudgetException e) {
            minimal = Optional.empty();
        }
        if (minimal.isEmpty()) {
            console.warn(
                    file.name() + ": with these weights no deterministic automaton was in reach, so this one is not");
        }
        return minimal.orElse(plain);
    }
}
