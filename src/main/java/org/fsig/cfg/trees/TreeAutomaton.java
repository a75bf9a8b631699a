package org.fsig.cfg.trees;

import java.util.List;
import java.util.function.Consumer;
import org.fsig.automata.Budget;
import org.fsig.automata.Nfa;
import org.fsig.automata.WeightedMachine;
import org.fsig.cfg.Cfg;
import org.fsig.rules.Rule;

/** The weighted automaton of a grammar's trees up to a level. It keeps what it has made. Not thread-safe. */
public final class TreeAutomaton {
    public static final int DEFAULT_LEVEL = 2;

    /** The level that has every tree. The whole automaton is then infinite, but sentences can still be parsed. */
    public static final int NO_LEVEL = Integer.MAX_VALUE;

    final Subautomata parts;
    final Lookahead lookahead;

    private final TreeGrammar grammar;
    private final Encoding encoding;
    private final List<Movement> movements;
    private final List<TreeRule> constraints;

    public TreeAutomaton(TreeGrammar grammar, int level) {
        this(grammar, level, List.of(), List.of(), warning -> {});
    }

    /** Prepares the trees of a grammar. Each undergoes at most one of the movements, and must pass the constraints. */
    public TreeAutomaton(
            TreeGrammar grammar, int level, List<Rule> movements, List<Rule> constraints, Consumer<String> warnings) {
        this.grammar = grammar;
        encoding = new Encoding(grammar);
        parts = new Subautomata(new EncodingGrammar(grammar, level));
        lookahead = new Lookahead(grammar.grammar());
        this.movements = movements.stream()
                .map(rule -> new Movement(new TreeRule(rule, encoding, Movement.MARKS, warnings)))
                .toList();
        this.constraints = constraints.stream()
                .map(rule -> new TreeRule(rule, encoding, List.of(), warnings))
                .toList();
    }

    public TreeGrammar grammar() {
        return grammar;
    }

    public int level() {
        return parts.grammar.part(EncodingGrammar.SENTENCE).level();
    }

    public Encoding encoding() {
        return encoding;
    }

    /** Whether any tree can have a cost. */
    public boolean isWeighted() {
        return grammar.isWeighted()
                || constraints.stream().anyMatch(rule -> Double.isFinite(rule.cost()))
                || movements.stream().anyMatch(movement -> movement.cost() > 0);
    }

    /** The trees of one sentence. The budget also pays for what is asked of the forest. */
    public Forest parse(Leaves sentence, Budget budget) {
        return TreeChart.of(this, rewriting(budget), sentence.strings(), budget);
    }

    /** A path for each tree, over the labels of the {@link Encoding}. */
    public WeightedMachine trees(Budget budget) {
        return new RewrittenTrees(new TreeExpansion(parts, budget), rewriting(budget));
    }

    /** A path for each tree, over its terminals: the language model. */
    public WeightedMachine yields(Budget budget) {
        return trees(budget).relabel(label -> {
            int leaf = encoding.leafOf(label);
            return leaf == Cfg.NO_SYMBOL ? Nfa.EPSILON : leaf;
        });
    }

    private TreeTransducer rewriting(Budget budget) {
        return new TreeTransducer(movements, constraints, budget);
    }
}
