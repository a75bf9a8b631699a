package org.fsig.cfg.unification;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The ways in which the edges of a {@link Chart} were built, in the order in which they were found. */
final class PackedForest {
    static final int NONE = -1;

    /** The ints that a step takes. */
    static final int STEP_SIZE = 12;

    private final List<Step> steps = new ArrayList<>();

    /** For each step, the previous one that builds the same edge. */
    private final IntArrayList rivals = new IntArrayList();

    private final IntArrayList lastStepOfEdge = new IntArrayList();

    /** Edges are numbered in the order in which they are first built. */
    void add(Step step) {
        if (step.edge == lastStepOfEdge.size()) {
            lastStepOfEdge.add(NONE);
        }
        rivals.add(lastStepOfEdge.set(step.edge, steps.size()));
        steps.add(step);
    }

    /** The steps that are part of a derivation of one of the edges. */
    List<Step> below(IntArrayList roots) {
        var useful = new BitSet();
        var seen = new BitSet();
        var pending = new IntArrayList(roots);
        while (!pending.isEmpty()) {
            int edge = pending.popInt();
            if (edge == NONE || seen.get(edge)) {
                continue;
            }
            seen.set(edge);
            for (int step = lastStepOfEdge.getInt(edge); step != NONE; step = rivals.getInt(step)) {
                useful.set(step);
                pending.add(steps.get(step).before);
                pending.add(steps.get(step).daughter);
            }
        }
        return useful.stream().mapToObj(steps::get).toList();
    }

    /**
     * One way to build an edge. It either adds a daughter to a rule, or makes the mother of a rule that has them all.
     *
     * @param rule the number of the rule or lexicon entry
     * @param index how many daughters the rule had before this step
     * @param before the active edge that has those daughters, or {@link #NONE} if there are none
     * @param daughter the passive edge that is added, or {@link #NONE} if the step makes the mother
     */
    record Step(int edge, int rule, int index, int before, int daughter) {}
}
