package org.fsig.cli.cfg;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.Dfa;
import org.fsig.automata.Semiring;
import org.fsig.automata.lazy.TrimmableDfa;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.constraints.ConstrainedGrammar;
import org.fsig.cfg.constraints.Constraints;
import org.fsig.cfg.export.GrammarRules;
import org.fsig.cfg.loading.CfgFile;
import org.fsig.cfg.loading.MethodChoice;
import org.fsig.document.Symbol;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.Rule;

/** The approximation of a grammar file, under constraints. When a step fails, it names options to try instead. */
final class ApproximatedGrammar {
    private final CfgFile file;
    private final List<MethodChoice> choices;
    private final Budget budget;
    private final ConstrainedGrammar constrained;

    /** One budget pays for this and for all later steps. */
    ApproximatedGrammar(CfgFile file, List<MethodChoice> choices, Constraints constraints, Budget budget) {
        this.file = file;
        this.choices = choices;
        this.budget = budget;
        CfgApproximation approximation = advising(
                () -> file.approximate(
                        choices, budget, "; --method rtn gives a superset, and --method subset a subset"),
                "");
        constrained = new ConstrainedGrammar(file, choices, approximation, constraints);
    }

    ConstrainedGrammar constrained() {
        return constrained;
    }

    long compactSize() {
        return constrained.approximation().compactSize();
    }

    Dfa toMinimalDfa() {
        return advising(() -> constrained.toMinimalDfa(budget), lazyWays());
    }

    ConstrainedGrammar.Weighted toWeighted(Semiring semiring) {
        return advising(() -> constrained.toWeighted(semiring, budget), "; --no-weights needs less" + lazyWays());
    }

    private String lazyWays() {
        return constrained.constraints().isEmpty()
                ? "; 'filter', 'generate' and '--to rule' need no whole automaton"
                : "; 'filter', 'generate' and 'generate --next' need no whole automaton";
    }

    OptionalInt maxLength() {
        return advising(() -> constrained.maxLength(budget), "");
    }

    Rule toRule(Symbol.Kind terminals, GrammarScope scope) {
        return advising(
                () -> GrammarRules.of(
                        new Place(file.name()), constrained.approximation(), file.grammar(), terminals, scope, budget),
                "");
    }

    TrimmableDfa expand() {
        return advising(() -> constrained.expand(budget), "");
    }

    private <T> T advising(Supplier<T> step, String otherWay) {
        try {
            return step.get();
        } catch (BudgetException e) {
            String cheaper = choices.stream()
                    .flatMap(choice -> choice.cheaper().stream())
                    .findFirst()
                    .map(choice -> "; --method " + MethodFlags.spell(choice) + " is cheaper")
                    .orElse("");
            throw new LimitException(
                    new Place(file.name()),
                    "with " + this + ", " + e.getMessage() + cheaper + otherWay + "; --budget raises the limit");
        } catch (LimitException e) {
            throw new LimitException(new Place(file.name()), e.problem() + otherWay);
        }
    }

    @Override
    public String toString() {
        return choices.stream()
                .map(choice -> "--method " + MethodFlags.spell(choice))
                .collect(Collectors.joining(" "));
    }
}
