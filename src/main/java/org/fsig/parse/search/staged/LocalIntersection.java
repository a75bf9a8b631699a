package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * Intersects a lattice with all local rules. Nearly all of them are at rest before a word, or in a state that makes no
 * difference to it. So a word and its boundary first cost what they would if all were at rest, which is known for each
 * block. A node lists only the rules that are <i>exceptions</i> to that, each with its state. Not
 * thread-safe.
 */
@SuppressWarnings("NullAway.Init") // run sets the fields of a search.
final class LocalIntersection {
    /** The most nodes at one place. Only a word with thousands of readings can have more. */
    private static final int MAX_WIDTH = 4096;

    // A node is a tuple: the lattice's node, the word that leads to it or NO_WORD, and pairs of a place and a state.
    private static final int WORD = 1;
    private static final int EXCEPTIONS = 2;
    private static final int NO_WORD = -1;

    private final RuleGroup[] groups;
    private final int groupCount;
    private Lattice lattice;
    private int[][] blocks;
    private final Trellis result = new Trellis();
    private final TupleTable nodes = new TupleTable(256, 2048);
    private final Layers layers = new Layers();

    /** The node that is being expanded, and one that it leads to. */
    private final int[] source;

    private final int[] target;
    private int sourceLength;

    /** For each group, the members whose state makes a difference to some word at the next place. */
    private final int[] heeded;

    /** For each arc of a word, the node that it leads to if it has no exceptions, or 0 if that has not been made. */
    private int[] plainTargets = {};

    /** For each arc, its cost in the lattice. */
    private long[] ownCosts = {};

    /** For each group and each word at the next place, the members whose state makes a difference to the word. */
    private int[] heededByWord = {};

    LocalIntersection(GrammarTables tables) {
        groups = tables.groups;
        groupCount = tables.localGroups;
        source = new int[EXCEPTIONS + 2 * RuleGroup.SIZE * groupCount];
        target = new int[source.length];
        heeded = new int[groupCount];
    }

    /** The result lasts until the next run. */
    Trellis run(Lattice newLattice, int[][] blocksOfArcs) {
        lattice = newLattice;
        blocks = blocksOfArcs;
        result.reset(lattice);
        layers.reset(lattice);
        nodes.clear();
        plainTargets = IntArrays.grow(plainTargets, blocks.length, 0);
        ownCosts = LongArrays.grow(ownCosts, blocks.length, 0);
        for (int arc = 0; arc < blocks.length; arc++) {
            plainTargets[arc] = 0;
            ownCosts[arc] = Costs.of(lattice.cost(arc));
        }
        enter(0, NO_WORD, EXCEPTIONS);
        for (int layer = 0; layer < lattice.end(); layer++) {
            IntArrayList members = layers.at(layer);
            if (members.size() > MAX_WIDTH) {
                members.size(MAX_WIDTH);
                result.floor = -Costs.INFINITE;
            }
            boolean isBoundary = layer == Lattice.boundaryNode(Lattice.positionOf(layer));
            if (isBoundary) {
                findHeeded(layer + 1);
            }
            for (int i = 0; i < members.size(); i++) {
                expand(members.getInt(i), layer, isBoundary);
            }
            result.endLayer(layer);
        }
        result.finish(layers.at(lattice.end()));
        return result;
    }

    private void findHeeded(int layer) {
        int first = layer == lattice.end() ? 0 : lattice.firstArc(layer);
        int count = layer == lattice.end() ? 0 : lattice.endArc(layer) - first;
        heededByWord = heededByWord.length < count * groupCount ? new int[2 * count * groupCount] : heededByWord;
        Arrays.fill(heeded, 0);
        for (int i = 0; i < count; i++) {
            for (int group = 0; group < groupCount; group++) {
                int members = groups[group].heededBy(blocks[first + i][group]);
                heededByWord[i * groupCount + group] = members;
                heeded[group] |= members;
            }
        }
    }

    private void expand(int node, int layer, boolean isBoundary) {
        nodes.copy(node, source);
        sourceLength = nodes.length(node);
        int first = lattice.firstArc(layer);
        int end = lattice.endArc(layer);
        result.open(node, end - first);
        for (int arc = first; arc < end; arc++) {
            if (!isBoundary) {
                addWord(arc, (arc - first) * groupCount);
            } else if (layer == 0) {
                addStart(arc);
            } else {
                addBoundary(arc);
            }
        }
        result.close(node);
    }

    private void addStart(int arc) {
        long cost = 0;
        int length = EXCEPTIONS;
        for (int index = 0; index < groupCount; index++) {
            RuleGroup group = groups[index];
            for (int due = group.stirredByStart(); due != 0; due &= due - 1) {
                int member = Integer.numberOfTrailingZeros(due);
                long step = group.machines[member].step(RuleMachine.START, RuleMachine.SENTENCE);
                cost += group.costOf(member, step);
                length = note(index, member, StepTable.target(step), length);
            }
        }
        result.addArc(arc, enter(lattice.target(arc), NO_WORD, length), ownCosts[arc] + cost);
    }

    /** Adds a word's arc, which costs only what the exceptions add. Its boundary will pay the rest. */
    private void addWord(int arc, int row) {
        long cost = ownCosts[arc];
        int length = EXCEPTIONS;
        for (int i = EXCEPTIONS; i < sourceLength; i += 2) {
            int index = source[i] / RuleGroup.SIZE;
            int member = source[i] % RuleGroup.SIZE;
            if ((heededByWord[row + index] >>> member & 1) != 0) {
                RuleGroup group = groups[index];
                long step = group.machines[member].step(source[i + 1], group.moveOf(blocks[arc][index], member));
                long usual = group.stepFromRest(member, blocks[arc][index]);
                cost += group.costOf(member, step) - group.costOf(member, usual);
                if (StepTable.target(step) != StepTable.target(usual)) {
                    target[length++] = source[i];
                    target[length++] = StepTable.target(step);
                }
            }
        }
        if (length == EXCEPTIONS && plainTargets[arc] == 0) {
            plainTargets[arc] = enter(lattice.target(arc), arc, length);
        }
        result.addArc(arc, length == EXCEPTIONS ? plainTargets[arc] : enter(lattice.target(arc), arc, length), cost);
    }

    private void addBoundary(int arc) {
        int[] word = blocks[source[WORD]];
        int boundary = groupCount == 0 ? 0 : blocks[arc][0];
        long cost = ownCosts[arc];
        int length = EXCEPTIONS;
        for (int index = 0; index < groupCount; index++) {
            RuleGroup group = groups[index];
            cost += group.costFromRest(word[index], boundary);
            int due = group.stirredBy(word[index], boundary) & heeded[index];
            for (int i = EXCEPTIONS; i < sourceLength; i += 2) {
                if (source[i] / RuleGroup.SIZE == index) {
                    int member = source[i] % RuleGroup.SIZE;
                    long step = group.machines[member].step(source[i + 1], boundary);
                    cost += group.costOf(member, step)
                            - group.costOf(member, usualStep(group, member, word[index], boundary));
                    length = note(index, member, StepTable.target(step), length);
                    due &= ~(1 << member);
                }
            }
            for (; due != 0; due &= due - 1) {
                int member = Integer.numberOfTrailingZeros(due);
                length = note(index, member, StepTable.target(usualStep(group, member, word[index], boundary)), length);
            }
        }
        result.addArc(arc, enter(lattice.target(arc), NO_WORD, length), cost);
    }

    /** The step over a boundary of a member that was at rest before the word. */
    private static long usualStep(RuleGroup group, int member, int block, int boundary) {
        return group.machines[member].step(StepTable.target(group.stepFromRest(member, block)), boundary);
    }

    /** Lists a member in the target if its state there matters, and returns the target's new length. */
    private int note(int index, int member, int state, int length) {
        if ((heeded[index] >>> member & 1) == 0 || groups[index].isAtRest(member, state)) {
            return length;
        }
        target[length] = index * RuleGroup.SIZE + member;
        target[length + 1] = state;
        return length + 2;
    }

    private int enter(int layer, int word, int length) {
        target[0] = layer;
        target[WORD] = word;
        int node = nodes.intern(target, length);
        if (node == result.nodeCount) {
            result.addNode();
            layers.at(layer).add(node);
        }
        return node;
    }
}
