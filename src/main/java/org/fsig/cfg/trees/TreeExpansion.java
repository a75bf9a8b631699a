package org.fsig.cfg.trees;

import static org.fsig.automata.Nfa.EPSILON;
import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.cfg.trees.EncodingGrammar.callee;
import static org.fsig.cfg.trees.EncodingGrammar.isCall;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.PairTable;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedMachine;

/**
 * {@link Subautomata} as one machine, whose states are made on demand. A state pairs a subautomaton's state with a
 * frame, which says what was called and where it returns to. A call in last place keeps the return state of its caller,
 * and a left spine is climbed within the frame of its root, so there are only finitely many frames.
 */
final class TreeExpansion implements WeightedMachine {
    private final Subautomata parts;
    private final Budget budget;
    private final PairTable states = new PairTable();
    private final PairTable frames = new PairTable();
    private final Int2ObjectMap<LeftCorners> cornersByPart = new Int2ObjectOpenHashMap<>();

    TreeExpansion(Subautomata parts, Budget budget) {
        this.parts = parts;
        this.budget = budget;
        enter(EncodingGrammar.SENTENCE, NO_STATE);
    }

    @Override
    public double finalCost(int state) {
        boolean done = parts.isEnd(states.left(state)) && parts.partOf(states.left(state)) == EncodingGrammar.SENTENCE;
        return done ? 0 : Semiring.NO_PATH;
    }

    @Override
    public List<Arc> arcs(int state) {
        int local = states.left(state);
        int frame = states.right(state);
        int part = parts.partOf(local);
        List<Arc> arcs = new ArrayList<>();
        if (!parts.isEnd(local)) {
            boolean first = local == parts.start(part);
            (first ? cornersOf(part).first : parts.arcs(local)).forEach(arc -> arcs.add(follow(arc, frame)));
        } else if (isLeft(part)) {
            for (Subautomata.Arc arc : cornersOf(frames.left(frame)).calls.get(part)) {
                arcs.add(new Arc(EPSILON, arc.cost(), states.intern(arc.target(), frame)));
            }
        } else if (frames.right(frame) != NO_STATE) {
            arcs.add(new Arc(EPSILON, 0, frames.right(frame)));
        }
        budget.hold(states.footprint() + frames.footprint());
        return arcs;
    }

    /** Follows an arc. A left spine's rule never ends in a call, so a call in last place ends the frame's part. */
    private Arc follow(Subautomata.Arc arc, int frame) {
        if (!isCall(arc.item())) {
            int label = arc.item() == Subautomata.NOTHING ? EPSILON : arc.item();
            return new Arc(label, arc.cost(), states.intern(arc.target(), frame));
        }
        int back = parts.isEnd(arc.target()) ? frames.right(frame) : states.intern(arc.target(), frame);
        return new Arc(EPSILON, arc.cost(), enter(callee(arc.item()), back));
    }

    private int enter(int part, int back) {
        return states.intern(parts.start(part), frames.intern(part, back));
    }

    private boolean isLeft(int part) {
        return parts.grammar.part(part).role() == EncodingGrammar.Role.LEFT;
    }

    private LeftCorners cornersOf(int root) {
        return cornersByPart.computeIfAbsent(root, unused -> {
            var corners = new LeftCorners(new ArrayList<>(), new Int2ObjectOpenHashMap<>());
            var pending = IntArrayList.of(root);
            while (!pending.isEmpty()) {
                for (Subautomata.Arc arc : parts.arcs(parts.start(pending.popInt()))) {
                    budget.spend(1);
                    if (!isCall(arc.item()) || !isLeft(callee(arc.item()))) {
                        corners.first.add(arc);
                        continue;
                    }
                    if (corners.calls.putIfAbsent(callee(arc.item()), new ArrayList<>()) == null) {
                        pending.add(callee(arc.item()));
                    }
                    corners.calls.get(callee(arc.item())).add(arc);
                }
            }
            return corners;
        });
    }

    /**
     * The first arcs of a part, and of the parts of its left spine.
     *
     * @param first the arcs that call no part of the spine
     * @param calls the other arcs, by the part that they call
     */
    private record LeftCorners(List<Subautomata.Arc> first, Int2ObjectMap<List<Subautomata.Arc>> calls) {}
}
