package org.fsig.parse.search.staged;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.fsig.automata.TupleTable;
import org.fsig.document.Lattice;

/**
 * Intersects a lattice with all local rules. Nearly all of them are at rest before a word, or in a state that makes no
 * difference to it. So a word and its boundary first cost what they would if all were at rest, which is known for each
 * block, and a node lists only the exceptions. Not thread-safe.
 */
@SuppressWarnings("NullAway.Init") // run sets the fields of a search.
final class LocalIntersection {
    /** The most nodes at one place. Only a word with thousands of readings can have more. */
    private static final int MAX_WIDTH = 4096;

    // A node is a tuple: its layer, the reading that leads to it or NO_WORD, and its exceptions. Before a word those
    // are effects. After one they are pairs of a place and a state that is not the usual one.
    private static final int WORD = 1;
    private static final int EXCEPTIONS = 2;
    private static final int NO_WORD = -1;

    private final RuleGroup[] groups;
    private final int groupCount;
    private final LocalEffects effects;
    private final Trellis result = new Trellis();
    private final TupleTable nodes = new TupleTable();
    private final Layers layers = new Layers();

    private Lattice lattice;
    private int[][] blocks;

    /** For each arc, its cost in the lattice. */
    private long[] ownCosts = {};

    /** For each arc of a word, the node that it leads to if it has no exceptions, or 0 if that has not been made. */
    private int[] plainTargets = {};

    /** The node that is being expanded. */
    private final int[] source;

    private int sourceLength;

    // The target and the cost of the arc that is being made.
    private final int[] target;
    private int targetLength;
    private long cost;

    LocalIntersection(GrammarTables tables) {
        groups = tables.groups;
        groupCount = tables.localGroups;
        effects = new LocalEffects(tables);
        source = new int[EXCEPTIONS + 2 * RuleGroup.SIZE * groupCount];
        target = new int[source.length];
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
        targetLength = EXCEPTIONS;
        enter(0, NO_WORD);
        for (int layer = 0; layer < lattice.end(); layer++) {
            expand(layer);
            result.endLayer(layer);
        }
        result.finish(layers.at(lattice.end()));
        return result;
    }

    private void expand(int layer) {
        IntArrayList members = layers.at(layer);
        if (members.size() > MAX_WIDTH) {
            members.size(MAX_WIDTH);
            result.floor = -Costs.INFINITE;
        }
        int first = lattice.firstArc(layer);
        int end = lattice.endArc(layer);
        boolean isBoundary = layer == Lattice.boundaryNode(Lattice.positionOf(layer));
        if (isBoundary) {
            effects.reset(blocks, end, lattice.endArc(layer + 1));
        }
        for (int i = 0; i < members.size(); i++) {
            int node = members.getInt(i);
            nodes.copy(node, source);
            sourceLength = nodes.length(node);
            result.open(node, end - first);
            if (isBoundary) {
                addBoundaries(first, end);
            } else {
                addReadings(first, end);
            }
            result.close(node);
        }
    }

    /** A reading's arc costs only what the exceptions add. Its boundary will pay the rest. */
    private void addReadings(int first, int end) {
        int firstAdded = result.arcCount;
        boolean isLasting = false;
        for (int i = EXCEPTIONS; i < sourceLength; i++) {
            isLasting |= effects.isLasting[source[i]];
        }
        for (int arc = first; arc < end; arc++) {
            int plain = plainTargets[arc];
            result.addArc(arc, isLasting || plain == 0 ? targetOf(arc, arc - first) : plain, ownCosts[arc]);
        }
        for (int i = EXCEPTIONS; i < sourceLength; i++) {
            effects.addCosts(source[i], result.costs, firstAdded);
        }
    }

    private int targetOf(int arc, int reading) {
        targetLength = EXCEPTIONS;
        for (int i = EXCEPTIONS; i < sourceLength; i++) {
            int state = effects.stateAfter(source[i], reading);
            if (state != LocalEffects.USUAL) {
                target[targetLength++] = effects.places[source[i]];
                target[targetLength++] = state;
            }
        }
        if (targetLength == EXCEPTIONS && plainTargets[arc] == 0) {
            plainTargets[arc] = enter(lattice.target(arc), arc);
        }
        return targetLength == EXCEPTIONS ? plainTargets[arc] : enter(lattice.target(arc), arc);
    }

    private void addBoundaries(int first, int end) {
        for (int arc = first; arc < end; arc++) {
            cost = ownCosts[arc];
            targetLength = EXCEPTIONS;
            if (source[WORD] != NO_WORD) {
                cross(blocks[source[WORD]], blocks[arc]);
            }
            for (int index = 0; source[WORD] == NO_WORD && index < groupCount; index++) {
                start(index);
            }
            result.addArc(arc, enter(lattice.target(arc), NO_WORD), cost);
        }
    }

    /** Takes a group over the first boundary. */
    private void start(int index) {
        RuleGroup group = groups[index];
        for (int due = group.stirredByStart(); due != 0; due &= due - 1) {
            int member = Integer.numberOfTrailingZeros(due);
            long step = group.machines[member].step(RuleMachine.START, RuleMachine.SENTENCE);
            cost += group.costOf(member, step);
            note(index, member, StepTable.target(step));
        }
    }

    /** Takes all groups over a word and the boundary after it, which are given by their blocks. */
    private void cross(int[] word, int[] boundary) {
        int[] heeded = effects.heeded;
        for (int index = 0; index < groupCount; index++) {
            int stirred = groups[index].stirredBy(word[index], boundary[index]);
            if (stirred != 0) {
                cost += groups[index].costFromRest(word[index], boundary[index]);
            }
            if ((stirred & heeded[index]) != 0 || sourceLength > EXCEPTIONS) {
                noteMembers(index, stirred & heeded[index], word[index], boundary[index]);
            }
        }
    }

    /** Notes the states after the boundary of the group's exceptions, and of the given members that were at rest. */
    private void noteMembers(int index, int members, int word, int boundary) {
        RuleGroup group = groups[index];
        int due = members;
        for (int i = EXCEPTIONS; i < sourceLength; i += 2) {
            if (source[i] / RuleGroup.SIZE == index) {
                int member = source[i] % RuleGroup.SIZE;
                long step = group.machines[member].step(source[i + 1], boundary);
                cost += group.costOf(member, step) - group.costOf(member, usualStep(group, member, word, boundary));
                note(index, member, StepTable.target(step));
                due &= ~(1 << member);
            }
        }
        for (; due != 0; due &= due - 1) {
            int member = Integer.numberOfTrailingZeros(due);
            note(index, member, StepTable.target(usualStep(group, member, word, boundary)));
        }
    }

    /** The step over a boundary of a member that was at rest before the word. */
    private static long usualStep(RuleGroup group, int member, int word, int boundary) {
        return group.machines[member].step(StepTable.target(group.stepFromRest(member, word)), boundary);
    }

    /** Pays what a member's state adds to any next reading, and lists it in the target if it does more than that. */
    private void note(int index, int member, int state) {
        if ((effects.heeded[index] >>> member & 1) != 0 && !groups[index].isAtRest(member, state)) {
            int effect = effects.of(index * RuleGroup.SIZE + member, state);
            cost += effects.leastCosts[effect];
            if (effects.isTelling[effect]) {
                target[targetLength++] = effect;
            }
        }
    }

    private int enter(int layer, int word) {
        target[0] = layer;
        target[WORD] = word;
        int node = nodes.intern(target, targetLength);
        if (node == result.nodeCount) {
            result.addNode();
            layers.at(layer).add(node);
        }
        return node;
    }
}
