package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.fsig.automata.TupleTable;

/**
 * A few neighbouring rules, its <i>members</i>. Together they tell far fewer words apart than the whole grammar does,
 * so their moves are stored once for all words that share them, as a <i>block</i>. A set of members is an int, with a
 * bit for each. Most members are in their state of <i>rest</i> before most words, and so need not be run. Not
 * thread-safe.
 */
final class RuleGroup {
    static final int SIZE = Integer.SIZE;

    /** The view of a label that no member reads. */
    static final int UNREAD = 0;

    // Each block has a row of facts. It has the heeded and the ignoring members; and for each boundary, the stirred
    // ones and the cost.
    private static final int HEEDED = 0;
    private static final int IGNORING = 1;
    private static final int STIRRED = 2;
    private static final int COST = 3;
    private static final int FACTS = 2 + 2 * RuleMachine.BOUNDARIES;

    /** A fact that has been worked out has this bit. */
    private static final long KNOWN = Long.MIN_VALUE;

    /** The rules' numbers in the grammar. */
    private final int[] rules;

    final RuleMachine[] machines;

    /** Tuples with a value for each member: classes of a label, prefixes of a word, and moves. */
    private final TupleTable views = new TupleTable();

    private final TupleTable prefixes = new TupleTable();
    private final TupleTable blocks = new TupleTable();

    /** The longer prefix for a prefix and a view; and for no view, the block of a word that ends there. */
    private final StepTable trie = new StepTable();

    private long[] facts = {};
    private final long[] costs = new long[SIZE];
    private final int[] rest = new int[SIZE];
    private int stirredByStart;

    private final int[] tuple = new int[SIZE];
    private final int[] view = new int[SIZE];

    RuleGroup(int[] rules, RuleMachine[] machines) {
        this.rules = rules;
        this.machines = machines;
        internFilled(views, RuleMachine.SKIPPED);
        internFilled(prefixes, RuleMachine.EMPTY_PREFIX);
        for (int boundary = 0; boundary < RuleMachine.BOUNDARIES; boundary++) {
            internFilled(blocks, boundary);
        }
    }

    private void internFilled(TupleTable table, int value) {
        Arrays.fill(tuple, value);
        table.intern(tuple, rules.length);
    }

    /** A number that is the same for the labels which no member tells apart. */
    int viewOf(int label) {
        for (int member = 0; member < rules.length; member++) {
            tuple[member] = machines[member].classOf(label);
        }
        return views.intern(tuple, rules.length);
    }

    /** The view is not {@link #UNREAD}. */
    int prefixAfter(int prefix, int ofLabel) {
        long known = trie.get(prefix, ofLabel);
        return known != StepTable.UNKNOWN ? StepTable.target(known) : findPrefix(prefix, ofLabel);
    }

    private int findPrefix(int prefix, int ofLabel) {
        prefixes.copy(prefix, tuple);
        views.copy(ofLabel, view);
        for (int member = 0; member < rules.length; member++) {
            if (view[member] != RuleMachine.SKIPPED) {
                tuple[member] = machines[member].prefixAfter(tuple[member], view[member]);
            }
        }
        return StepTable.target(trie.put(prefix, ofLabel, StepTable.step(prefixes.intern(tuple, rules.length), 0)));
    }

    /** The block of the word that ends with this prefix. A boundary's block is its ordinal. */
    int blockOf(int prefix) {
        long known = trie.get(prefix, UNREAD);
        return known != StepTable.UNKNOWN ? StepTable.target(known) : findBlock(prefix);
    }

    private int findBlock(int prefix) {
        prefixes.copy(prefix, tuple);
        for (int member = 0; member < rules.length; member++) {
            tuple[member] = machines[member].moveOf(tuple[member]);
        }
        int block = blocks.intern(tuple, rules.length);
        facts = LongArrays.grow(facts, (block + 1) * FACTS);
        return StepTable.target(trie.put(prefix, UNREAD, StepTable.step(block, 0)));
    }

    int moveOf(int block, int member) {
        return blocks.get(block, member);
    }

    /**
     * Finds the state of rest of each member: the one that it has among words that no rule knows. This must come before
     * any of the methods below.
     *
     * @param plain the block of such a word
     */
    void findRest(int plain) {
        for (int member = 0; member < rules.length; member++) {
            long first = machines[member].step(RuleMachine.START, RuleMachine.SENTENCE);
            long second = stepOver(member, StepTable.target(first), plain, RuleMachine.SAME_CLAUSE);
            rest[member] = StepTable.target(stepOver(member, StepTable.target(second), plain, RuleMachine.SAME_CLAUSE));
            stirredByStart |= first == StepTable.step(rest[member], 0) ? 0 : 1 << member;
        }
    }

    boolean isAtRest(int member, int state) {
        return state == rest[member];
    }

    long stepFromRest(int member, int block) {
        return machines[member].step(rest[member], blocks.get(block, member));
    }

    /** The members that the first {@code @@} breaks, or does not leave at rest. */
    int stirredByStart() {
        return stirredByStart;
    }

    /** The members at rest that a word and the boundary after it break, or whose rest they end before the last word. */
    int stirredBy(int block, int boundary) {
        long known = facts[block * FACTS + 2 * boundary + STIRRED];
        return known != 0 ? (int) known : findStirred(block, boundary);
    }

    private int findStirred(int block, int boundary) {
        int stirred = 0;
        for (int member = 0; member < rules.length; member++) {
            long step = stepOver(member, rest[member], block, boundary);
            boolean moves = StepTable.target(step) != rest[member] && boundary != RuleMachine.SENTENCE;
            stirred |= moves || StepTable.output(step) > 0 ? 1 << member : 0;
        }
        facts[block * FACTS + 2 * boundary + STIRRED] = KNOWN | stirred;
        return stirred;
    }

    /** The members for which it can make a difference, before this word, that they are not at rest. */
    int heededBy(int block) {
        long known = facts[block * FACTS + HEEDED];
        return known != 0 ? (int) known : findHeeded(block);
    }

    private int findHeeded(int block) {
        int heeded = 0;
        for (int member = 0; member < rules.length; member++) {
            heeded |= machines[member].forgetsAt(blocks.get(block, member)) ? 0 : 1 << member;
        }
        facts[block * FACTS + HEEDED] = KNOWN | heeded;
        return heeded;
    }

    /** The members that stay in any state over this word and a {@code @}, and are not broken. */
    private int ignoring(int block) {
        long known = facts[block * FACTS + IGNORING];
        return known != 0 ? (int) known : findIgnoring(block);
    }

    private int findIgnoring(int block) {
        int ignoring = 0;
        for (int member = 0; member < rules.length; member++) {
            ignoring |= machines[member].ignores(blocks.get(block, member)) ? 1 << member : 0;
        }
        facts[block * FACTS + IGNORING] = KNOWN | ignoring;
        return ignoring;
    }

    /** Takes a cost for each rule of the grammar. */
    void useCosts(long[] ofRules) {
        boolean changed = false;
        for (int member = 0; member < rules.length; member++) {
            changed |= costs[member] != ofRules[rules[member]];
            costs[member] = ofRules[rules[member]];
        }
        for (int row = 0; changed && row < blocks.size() * FACTS; row += FACTS) {
            for (int boundary = 0; boundary < RuleMachine.BOUNDARIES; boundary++) {
                facts[row + 2 * boundary + COST] = 0;
            }
        }
    }

    /** What the violations of a member's step cost. */
    long costOf(int member, long step) {
        return Costs.times(StepTable.output(step), costs[member]);
    }

    /** What a word and the boundary after it cost if all members are at rest. */
    long costFromRest(int block, int boundary) {
        long known = facts[block * FACTS + 2 * boundary + COST];
        return known != 0 ? known & ~KNOWN : findCost(block, boundary);
    }

    private long findCost(int block, int boundary) {
        long cost = 0;
        for (int due = stirredBy(block, boundary); due != 0; due &= due - 1) {
            int member = Integer.numberOfTrailingZeros(due);
            long word = stepFromRest(member, block);
            cost += costOf(member, word) + costOf(member, machines[member].step(StepTable.target(word), boundary));
        }
        facts[block * FACTS + 2 * boundary + COST] = KNOWN | cost;
        return cost;
    }

    /**
     * Runs the chosen members along a path, and adds to counts that are indexed by the rules' numbers.
     *
     * @param path a block for each segment: {@code @@}, and then words and boundaries in turn
     */
    void count(int[] path, int chosen, int[] violations) {
        System.arraycopy(rest, 0, tuple, 0, SIZE);
        int awake = stirredByStart & chosen;
        for (int due = awake; due != 0; due &= due - 1) {
            int member = Integer.numberOfTrailingZeros(due);
            long step = machines[member].step(RuleMachine.START, RuleMachine.SENTENCE);
            violations[rules[member]] += StepTable.output(step);
            tuple[member] = StepTable.target(step);
        }
        for (int i = 1; i < path.length; i += 2) {
            int idle = awake != 0 && path[i + 1] == RuleMachine.SAME_CLAUSE ? awake & ignoring(path[i]) : 0;
            int due = (awake ^ idle) | (stirredBy(path[i], path[i + 1]) & chosen & ~idle);
            awake = due == 0 ? idle : idle | advance(due, path[i], path[i + 1], violations);
        }
    }

    /** Moves some members' states in {@link #tuple} over a word and a boundary, and returns those not at rest. */
    private int advance(int members, int block, int boundary, int[] violations) {
        int awake = 0;
        for (int due = members; due != 0; due &= due - 1) {
            int member = Integer.numberOfTrailingZeros(due);
            long step = stepOver(member, tuple[member], block, boundary);
            violations[rules[member]] += StepTable.output(step);
            tuple[member] = StepTable.target(step);
            awake |= tuple[member] == rest[member] ? 0 : 1 << member;
        }
        return awake;
    }

    private long stepOver(int member, int state, int block, int boundary) {
        long word = machines[member].step(state, blocks.get(block, member));
        long both = machines[member].step(StepTable.target(word), boundary);
        return StepTable.step(StepTable.target(both), StepTable.output(word) + StepTable.output(both));
    }

    /** The memory held, in ints. */
    long footprint() {
        return Arrays.stream(machines).mapToLong(RuleMachine::footprint).sum()
                + views.footprint()
                + prefixes.footprint()
                + blocks.footprint()
                + trie.footprint()
                + 2L * facts.length;
    }
}
