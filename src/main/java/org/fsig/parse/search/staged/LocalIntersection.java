package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * Intersects a lattice with all local rules. Nearly all of them are at rest before a word, or in a state that makes no
 * difference to it. So a word and its boundary first cost what they would if all were at rest, which is known for each
 * block. A node lists only the rules that are <i>exceptions</i> to that, each with its state.
 */
final class LocalIntersection {
    /** The most nodes at one place. Only a word with thousands of readings can have more. */
    private static final int MAX_WIDTH = 4096;

    // A node is a tuple: the lattice's node, the word that leads to it or NO_WORD, and pairs of a place and a state.
    private static final int WORD = 1;
    private static final int EXCEPTIONS = 2;
    private static final int NO_WORD = -1;

    private final RuleGroup[] groups;
    private final int groupCount;
    private final Lattice lattice;
    private final int[][] blocks;
    private final Trellis result;
    private final TupleTable nodes = new TupleTable(256, 2048);
    private final IntArrayList[] layers;

    /** The node that is being expanded, and one that it leads to. */
    private final int[] source;

    private final int[] target;
    private int sourceLength;

    /** For each group, the members whose state makes a difference to some word at the next place. */
    private final int[] heeded;

    /** For each arc of a word, the node that it leads to if it has no exceptions, or 0 if that has not been made. */
    private final int[] plainTargets;

    /** For each group and each word at the next place, the members whose state makes a difference to the word. */
    private int[] heededByWord = {};

    private LocalIntersection(GrammarTables tables, Lattice lattice, int[][] blocks) {
        groups = tables.groups;
        groupCount = tables.localGroups;
        this.lattice = lattice;
        this.blocks = blocks;
        result = new Trellis(lattice, 16 * lattice.arcCount());
        source = new int[EXCEPTIONS + 2 * RuleGroup.SIZE * groupCount];
        target = new int[source.length];
        heeded = new int[groupCount];
        plainTargets = new int[lattice.arcCount()];
        layers = new IntArrayList[lattice.end() + 1];
        for (int layer = 0; layer < layers.length; layer++) {
            layers[layer] = new IntArrayList();
        }
    }

    static Trellis of(GrammarTables tables, Lattice lattice, int[][] blocks) {
        return new LocalIntersection(tables, lattice, blocks).build();
    }

    private Trellis build() {
        enter(0, NO_WORD, EXCEPTIONS);
        for (int layer = 0; layer < lattice.end(); layer++) {
            IntArrayList members = layers[layer];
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
        result.finish(nodes.size(), layers[lattice.end()]);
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
        result.open(node);
        int first = lattice.firstArc(layer);
        for (int arc = first; arc < lattice.endArc(layer); arc++) {
            if (!isBoundary) {
                addWord(node, arc, (arc - first) * groupCount);
            } else if (layer == 0) {
                addStart(arc);
            } else {
                addBoundary(node, arc);
            }
        }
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
        result.addArc(0, arc, enter(lattice.target(arc), NO_WORD, length), Costs.of(lattice.cost(arc)) + cost);
    }

    /** Adds a word's arc, which costs only what the exceptions add. Its boundary will pay the rest. */
    private void addWord(int node, int arc, int row) {
        long cost = Costs.of(lattice.cost(arc));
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
        result.addArc(
                node, arc, length == EXCEPTIONS ? plainTargets[arc] : enter(lattice.target(arc), arc, length), cost);
    }

    private void addBoundary(int node, int arc) {
        int[] word = blocks[source[WORD]];
        int boundary = groupCount == 0 ? 0 : blocks[arc][0];
        long cost = Costs.of(lattice.cost(arc));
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
        result.addArc(node, arc, enter(lattice.target(arc), NO_WORD, length), cost);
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
        int known = nodes.size();
        int node = nodes.intern(target, length);
        if (node == known) {
            layers[layer].add(node);
        }
        return node;
    }
}
