package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.TupleTable;

/**
 * A few neighbouring rules. Together they tell far fewer words apart than the whole grammar does, so their moves are
 * stored once for all words that share them, as a <i>block</i>. A group of local rules also runs as one automaton,
 * whose moves are the blocks. Not thread-safe.
 */
final class RuleGroup {
    static final int SIZE = 32;

    /** The rules' numbers in the grammar. */
    final int[] rules;

    final RuleMachine[] machines;

    /** Tuples with a value for each rule: classes of a label, prefixes of a word, moves, and states. */
    private final TupleTable views = new TupleTable();

    private final TupleTable prefixes = new TupleTable();
    private final TupleTable blocks = new TupleTable();
    private final TupleTable states = new TupleTable();

    /** The longer prefix for a prefix and a view plus one; and under 0, the block of a word that ends there. */
    private final StepTable trie = new StepTable();

    private final StepTable steps = new StepTable();

    /** What a step can break, as pairs of a rule's number and its violations. The first charge is empty. */
    private final TupleTable charges = new TupleTable();

    private long[] prices = {0};
    private long[] costs = {};
    private final int[] tuple = new int[SIZE];

    RuleGroup(int[] rules, RuleMachine[] machines) {
        this.rules = rules;
        this.machines = machines;
        intern(prefixes, member -> RuleMachine.EMPTY_PREFIX);
        intern(states, member -> RuleMachine.START);
        charges.intern(tuple, 0);
        IntStream.range(0, RuleMachine.BOUNDARIES).forEach(boundary -> intern(blocks, member -> boundary));
    }

    /** A number that is the same for the labels which no member tells apart. */
    int viewOf(int label) {
        return intern(views, member -> machines[member].classOf(label));
    }

    int prefixAfter(int prefix, int view) {
        long known = trie.get(prefix, view + 1);
        if (known == StepTable.UNKNOWN) {
            int longer = intern(
                    prefixes,
                    member -> views.get(view, member) == RuleMachine.SKIPPED
                            ? prefixes.get(prefix, member)
                            : machines[member].prefixAfter(prefixes.get(prefix, member), views.get(view, member)));
            known = trie.put(prefix, view + 1, StepTable.step(longer, 0));
        }
        return StepTable.target(known);
    }

    /** The block of the word that ends with this prefix. A boundary's block is its ordinal. */
    int blockOf(int prefix) {
        long known = trie.get(prefix, 0);
        if (known == StepTable.UNKNOWN) {
            int block = intern(blocks, member -> machines[member].moveOf(prefixes.get(prefix, member)));
            known = trie.put(prefix, 0, StepTable.step(block, 0));
        }
        return StepTable.target(known);
    }

    int moveOf(int block, int member) {
        return blocks.get(block, member);
    }

    /** Moves each member from its own state, and adds to counts that are indexed by the rules' numbers. */
    void stepEach(int[] statesOfMembers, int block, int[] violations) {
        blocks.copy(block, tuple);
        for (int member = 0; member < machines.length; member++) {
            long step = machines[member].step(statesOfMembers[member], tuple[member]);
            statesOfMembers[member] = StepTable.target(step);
            violations[rules[member]] += StepTable.output(step);
        }
    }

    /** The {@linkplain StepTable step} of all members at once. Its output is a charge, which has a {@link #price}. */
    long step(int state, int block) {
        long known = steps.get(state, block);
        return known != StepTable.UNKNOWN ? known : steps.put(state, block, computeStep(state, block));
    }

    private long computeStep(int state, int block) {
        var broken = new IntArrayList();
        int target = intern(states, member -> {
            long step = machines[member].step(states.get(state, member), blocks.get(block, member));
            if (StepTable.output(step) > 0) {
                broken.add(rules[member]);
                broken.add(StepTable.output(step));
            }
            return StepTable.target(step);
        });
        int charge = charges.intern(broken);
        prices = LongArrays.grow(prices, charge + 1);
        reprice(charge);
        return StepTable.step(target, charge);
    }

    long price(int charge) {
        return prices[charge];
    }

    /** Prices the charges by these costs, which are indexed by the rules' numbers and must not change. */
    void useCosts(long[] newCosts) {
        long[] old = costs;
        costs = newCosts;
        if (old.length == 0 || Arrays.stream(rules).anyMatch(rule -> old[rule] != newCosts[rule])) {
            IntStream.range(0, charges.size()).forEach(this::reprice);
        }
    }

    private void reprice(int charge) {
        prices[charge] = 0;
        for (int i = 0; i < charges.length(charge); i += 2) {
            prices[charge] += Costs.times(charges.get(charge, i + 1), costs[charges.get(charge, i)]);
        }
    }

    /** Adds the violations of a charge to counts that are indexed by the rules' numbers. */
    void count(int charge, int[] violations) {
        for (int i = 0; i < charges.length(charge); i += 2) {
            violations[charges.get(charge, i)] += charges.get(charge, i + 1);
        }
    }

    /** The memory held, in ints. */
    long footprint() {
        return Arrays.stream(machines).mapToLong(RuleMachine::footprint).sum()
                + Stream.of(views, prefixes, blocks, states, charges)
                        .mapToLong(TupleTable::footprint)
                        .sum()
                + trie.footprint()
                + steps.footprint();
    }

    private int intern(TupleTable table, IntUnaryOperator valueOfMember) {
        for (int member = 0; member < rules.length; member++) {
            tuple[member] = valueOfMember.applyAsInt(member);
        }
        return table.intern(tuple, rules.length);
    }
}
