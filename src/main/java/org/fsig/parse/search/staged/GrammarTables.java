package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.document.Boundary;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.rules.Alphabet;
import org.fsig.rules.LabelString;
import org.fsig.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's rules in {@link RuleGroup}s, with all that searches have learnt about them. A segment is read as its
 * <i>blocks</i>: one for each group. Not thread-safe.
 */
@SuppressWarnings("EnumOrdinal") // The ordinals index tables in memory, and are never stored.
final class GrammarTables {
    /** Roughly the ints that a cached spelling takes besides its blocks. */
    private static final int INTS_PER_SPELLING = 30;

    /** The groups of local rules come first. */
    final RuleGroup[] groups;

    final int localGroups;

    /** For each rule, its group times {@link RuleGroup#SIZE} plus its place there. */
    private final int[] places;

    private final BitSet localRules = new BitSet();
    private final Alphabet alphabet;
    private final int[][] boundaries;
    private final Map<Spelt, int[]> words = new HashMap<>();

    /** For each reading without its function, each group's prefix. */
    private final Map<LabelString, int[]> prefixes = new HashMap<>();

    /** For each label that has been seen, each group's view of it. */
    private int[][] views = {};

    private long[] costs = {};

    GrammarTables(RuleSet grammar) {
        alphabet = grammar.alphabet();
        int[] labels = Arrays.stream(Boundary.values())
                .mapToInt(boundary -> alphabet.classOf(boundary.symbol()))
                .toArray();
        List<RuleMachine> machines = grammar.singles().stream()
                .map(rule -> RuleMachine.of(rule, labels))
                .toList();
        var local = new IntArrayList();
        var distant = new IntArrayList();
        for (int rule = 0; rule < machines.size(); rule++) {
            (machines.get(rule) instanceof CountingMachine counter && counter.isLocal() ? local : distant).add(rule);
        }
        local.forEach(localRules::set);
        places = new int[machines.size()];
        List<RuleGroup> all = new ArrayList<>();
        addGroups(local, machines, all);
        localGroups = all.size();
        addGroups(distant, machines, all);
        groups = all.toArray(RuleGroup[]::new);
        boundaries = new int[labels.length][groups.length];
        for (int boundary = 0; boundary < labels.length; boundary++) {
            Arrays.fill(boundaries[boundary], boundary);
        }
    }

    private void addGroups(IntList rules, List<RuleMachine> machines, List<RuleGroup> all) {
        for (int from = 0; from < rules.size(); from += RuleGroup.SIZE) {
            int[] members = rules.subList(from, Math.min(rules.size(), from + RuleGroup.SIZE))
                    .toIntArray();
            for (int i = 0; i < members.length; i++) {
                places[members[i]] = all.size() * RuleGroup.SIZE + i;
            }
            all.add(new RuleGroup(
                    members, Arrays.stream(members).mapToObj(machines::get).toArray(RuleMachine[]::new)));
        }
    }

    /** Takes a cost for each rule. The array must not change. */
    void useCosts(long[] newCosts) {
        if (newCosts != costs) {
            costs = newCosts;
            for (int group = 0; group < localGroups; group++) {
                groups[group].useCosts(newCosts);
            }
        }
    }

    /** The numbers of the local rules, in a new set. */
    BitSet localRules() {
        return (BitSet) localRules.clone();
    }

    long costOf(int rule) {
        return costs[rule];
    }

    RuleMachine machineOf(int rule) {
        return groups[places[rule] / RuleGroup.SIZE].machines[places[rule] % RuleGroup.SIZE];
    }

    /** The move that a segment is for each of the rules. */
    int[] movesOf(int[] rules, int[] blocks) {
        int[] moves = new int[rules.length];
        for (int i = 0; i < rules.length; i++) {
            int group = places[rules[i]] / RuleGroup.SIZE;
            moves[i] = groups[group].moveOf(blocks[group], places[rules[i]] % RuleGroup.SIZE);
        }
        return moves;
    }

    int[] blocksOf(Segment segment) {
        if (segment instanceof Segment.OfBoundary between) {
            return boundaries[between.boundary().ordinal()];
        }
        Spelt spelt;
        if (segment instanceof Segment.OfWord word && word.interned() != null && word.reading() != null) {
            spelt = new Spelt(alphabet.labelsOf(word.interned()), word.reading().function());
        } else {
            var labels = new IntArrayList();
            segment.spell((kind, text) -> alphabet.addLabels(kind, text, labels));
            spelt = new Spelt(alphabet.intern(labels), null);
        }
        return words.computeIfAbsent(spelt, this::blocksOf);
    }

    private int[] blocksOf(Spelt word) {
        IntArrayList labels = word.start.toList();
        int known = labels.size();
        int[] blocks = prefixes.computeIfAbsent(word.start, start -> extend(new int[groups.length], labels))
                .clone();
        if (word.function != null) {
            alphabet.addLabels(Symbol.Kind.TAG, word.function, labels);
        }
        alphabet.endWord(labels, 0);
        extend(blocks, labels.subList(known, labels.size()));
        Arrays.setAll(blocks, group -> groups[group].blockOf(blocks[group]));
        return blocks;
    }

    /** Lengthens each group's prefix by the labels, in place. */
    private int[] extend(int[] prefixOfGroup, IntList labels) {
        for (int i = 0; i < labels.size(); i++) {
            int[] view = viewsOf(labels.getInt(i));
            for (int group = 0; group < groups.length; group++) {
                prefixOfGroup[group] = groups[group].prefixAfter(prefixOfGroup[group], view[group]);
            }
        }
        return prefixOfGroup;
    }

    private int[] viewsOf(int label) {
        views = label < views.length ? views : Arrays.copyOf(views, 2 * label + 1);
        if (views[label] == null) {
            views[label] =
                    Arrays.stream(groups).mapToInt(group -> group.viewOf(label)).toArray();
        }
        return views[label];
    }

    /** How often a path, given by its segments' blocks, breaks each rule. */
    int[] violations(int[][] path) {
        int[] violations = distantViolations(path);
        for (int group = 0; group < localGroups; group++) {
            int state = RuleMachine.START;
            for (int[] blocks : path) {
                long step = groups[group].step(state, blocks[group]);
                groups[group].count(StepTable.output(step), violations);
                state = StepTable.target(step);
            }
        }
        return violations;
    }

    /** The same, with 0 for the local rules. */
    int[] distantViolations(int[][] path) {
        int[] violations = new int[places.length];
        int[] states = new int[RuleGroup.SIZE];
        for (int index = localGroups; index < groups.length; index++) {
            RuleGroup group = groups[index];
            Arrays.fill(states, RuleMachine.START);
            for (int[] blocks : path) {
                group.stepEach(states, blocks[index], violations);
            }
        }
        return violations;
    }

    long sizeInBytes() {
        long ints = (long) (words.size() + prefixes.size()) * (INTS_PER_SPELLING + groups.length)
                + Arrays.stream(groups).mapToLong(RuleGroup::footprint).sum();
        return Integer.BYTES * ints;
    }

    /** The labels of a word, and a function that follows them. */
    private record Spelt(LabelString start, @Nullable String function) {}
}
