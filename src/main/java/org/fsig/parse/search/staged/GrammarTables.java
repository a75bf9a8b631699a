package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2ObjectArrayMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fsig.automata.SymbolClasses;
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
    private final Map<LabelString, Stem> stems = new HashMap<>();

    /** How many arrays of prefixes and blocks the stems hold. */
    private long spellings;

    /** For each label that has been seen, pairs of a group that reads it and that group's view of it. */
    private int[][] views = {};

    private long[] costs = {};

    /** For each group, the members that cost nothing. */
    private int[] free = {};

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
        int[] plain = blocksOf(alphabet.intern(IntArrayList.of(SymbolClasses.OTHER)), null);
        for (int group = 0; group < groups.length; group++) {
            groups[group].findRest(plain[group]);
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
            free = new int[groups.length];
            for (int rule = 0; rule < places.length; rule++) {
                free[places[rule] / RuleGroup.SIZE] |= costs[rule] == 0 ? 1 << (places[rule] % RuleGroup.SIZE) : 0;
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

    /** Finds the move that each segment, given by its blocks, is for a rule. */
    void findMoves(int rule, int[][] blocks, int[] moves) {
        int index = places[rule] / RuleGroup.SIZE;
        int member = places[rule] % RuleGroup.SIZE;
        RuleGroup group = groups[index];
        for (int i = 0; i < blocks.length; i++) {
            moves[i] = group.moveOf(blocks[i][index], member);
        }
    }

    int[] blocksOf(Segment segment) {
        if (segment instanceof Segment.OfBoundary between) {
            return boundaries[between.boundary().ordinal()];
        }
        if (segment instanceof Segment.OfWord word && word.interned() != null && word.reading() != null) {
            return blocksOf(alphabet.labelsOf(word.interned()), word.reading().function());
        }
        var labels = new IntArrayList();
        segment.spell((kind, text) -> alphabet.addLabels(kind, text, labels));
        return blocksOf(alphabet.intern(labels), null);
    }

    /** The blocks of a word that has these labels and then the function. */
    private int[] blocksOf(LabelString start, @Nullable String function) {
        Stem stem = stems.get(start);
        if (stem == null) {
            stem = new Stem(extend(new int[groups.length], start.toList()), new Object2ObjectArrayMap<>());
            stems.put(start, stem);
            spellings++;
        }
        int[] blocks = stem.blocks.get(function);
        if (blocks == null) {
            blocks = complete(stem.prefixes.clone(), start.toList(), function);
            stem.blocks.put(function, blocks);
            spellings++;
        }
        return blocks;
    }

    /** Turns the prefixes that the labels lead to into blocks, in place. */
    private int[] complete(int[] prefixes, IntArrayList labels, @Nullable String function) {
        int known = labels.size();
        if (function != null) {
            alphabet.addLabels(Symbol.Kind.TAG, function, labels);
        }
        alphabet.endWord(labels, 0);
        labels.removeElements(0, known);
        extend(prefixes, labels);
        for (int group = 0; group < groups.length; group++) {
            prefixes[group] = groups[group].blockOf(prefixes[group]);
        }
        return prefixes;
    }

    /** Lengthens each group's prefix by the labels, in place. */
    private int[] extend(int[] prefixOfGroup, IntArrayList labels) {
        for (int i = 0; i < labels.size(); i++) {
            int[] readers = readersOf(labels.getInt(i));
            for (int at = 0; at < readers.length; at += 2) {
                int group = readers[at];
                prefixOfGroup[group] = groups[group].prefixAfter(prefixOfGroup[group], readers[at + 1]);
            }
        }
        return prefixOfGroup;
    }

    private int[] readersOf(int label) {
        views = label < views.length ? views : Arrays.copyOf(views, 2 * label + 1);
        if (views[label] == null) {
            var readers = new IntArrayList();
            for (int group = 0; group < groups.length; group++) {
                int view = groups[group].viewOf(label);
                if (view != RuleGroup.UNREAD) {
                    readers.add(group);
                    readers.add(view);
                }
            }
            views[label] = readers.toIntArray();
        }
        return views[label];
    }

    /** How often a path, given by its segments' blocks, breaks each rule. */
    int[] violations(int[][] path) {
        return violations(path, 0, new int[groups.length]);
    }

    /** The same, if of the distant rules that cost something only the suspects can be broken. */
    int[] violations(int[][] path, BitSet suspects) {
        int[] skipped = withMembers(free, suspects);
        for (int group = 0; group < groups.length; group++) {
            skipped[group] = group < localGroups ? 0 : ~skipped[group];
        }
        return violations(path, 0, skipped);
    }

    /** The same, with 0 for the local rules, for those that cost nothing, and for those that are to be left out. */
    int[] distantViolations(int[][] path, BitSet leftOut) {
        return violations(path, localGroups, withMembers(free, leftOut));
    }

    /** A copy of a set of members for each group, with some more rules. */
    private int[] withMembers(int[] members, BitSet rules) {
        int[] more = members.clone();
        for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
            more[places[rule] / RuleGroup.SIZE] |= 1 << (places[rule] % RuleGroup.SIZE);
        }
        return more;
    }

    private int[] violations(int[][] path, int firstGroup, int[] skipped) {
        int[] violations = new int[places.length];
        int[] ofGroup = new int[path.length];
        for (int group = firstGroup; group < groups.length; group++) {
            for (int i = 0; i < path.length; i++) {
                ofGroup[i] = path[i][group];
            }
            groups[group].count(ofGroup, ~skipped[group], violations);
        }
        return violations;
    }

    long sizeInBytes() {
        long ints = spellings * (INTS_PER_SPELLING + groups.length)
                + Arrays.stream(groups).mapToLong(RuleGroup::footprint).sum();
        return Integer.BYTES * ints;
    }

    /** A reading without its function: each group's prefix, and the blocks with each function, which may be null. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Stem(int[] prefixes, Object2ObjectArrayMap<@Nullable String, int[]> blocks) {}
}
