package org.fsig.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fsig.automata.Buckets;

/**
 * The readings of a sentence as a graph with costs. A position is a place between two words, or at an end. A word
 * leads from one position to any later one, so a lattice can hold several tokenisations.
 *
 * <p>Each position is two nodes. Words arrive at its {@link #boundaryNode}, its boundaries lead from there to its
 * {@link #wordNode}, and words leave from that. Every arc leads to a higher node, and paths run from node 0 to the
 * {@link #end}.
 */
public final class Lattice {
    /** The arcs of node n are those from firstArc[n] to firstArc[n + 1], in the order in which they were added. */
    private final int[] firstArc;

    private final int[] targets;
    private final float[] costs;
    private final Segment[] segments;

    private Lattice(Builder builder, int nodeCount) {
        Buckets bySource = Buckets.of(Arrays.copyOf(builder.sources, builder.segments.size()), nodeCount);
        firstArc = bySource.starts;
        targets = bySource.sort(builder.targets);
        costs = new float[targets.length];
        segments = new Segment[targets.length];
        for (int arc = 0; arc < targets.length; arc++) {
            costs[arc] = builder.costs[bySource.items[arc]];
            segments[arc] = builder.segments.get(bySource.items[arc]);
        }
    }

    private Lattice(Lattice other, float[] costs) {
        firstArc = other.firstArc;
        targets = other.targets;
        segments = other.segments;
        this.costs = costs;
    }

    /** The same arcs, each at the cost that the function gives for its number. */
    public Lattice withCosts(IntToDoubleFunction costOfArc) {
        float[] others = new float[costs.length];
        for (int arc = 0; arc < others.length; arc++) {
            others[arc] = (float) costOfArc.applyAsDouble(arc);
        }
        return new Lattice(this, others);
    }

    /** The readings and boundaries that the words have, each reading at the cost of its weight tags. */
    public static Lattice of(Sentence sentence) {
        return of(sentence, (alternative, index, word, choices) -> {
            ReadingSource.offerReadings(word, choices);
            word.boundaries().forEach(boundary -> choices.addBoundary(boundary, 0));
        });
    }

    /** A lattice of the sentence and its other tokenisations, whose readings and boundaries come from the source. */
    public static Lattice of(Sentence sentence, ReadingSource offer) {
        return new LatticeLayout(sentence, offer).build();
    }

    /** The node whose arcs are the boundaries at the position. The words before the position end there. */
    public static int boundaryNode(int position) {
        return 2 * position;
    }

    /** The node whose arcs are the words that start at the position. */
    public static int wordNode(int position) {
        return 2 * position + 1;
    }

    /** The position that a node of either kind belongs to. */
    public static int positionOf(int node) {
        return node / 2;
    }

    /** The last node, where every path ends. */
    public int end() {
        return firstArc.length - 2;
    }

    /** The number of words, counting the extra ones of other tokenisations. It is also the last position. */
    public int wordCount() {
        return positionOf(end());
    }

    /** The cost of the cheapest path; infinity if there is none. */
    public double leastCost() {
        double[] remaining = new double[end() + 1];
        for (int node = end() - 1; node >= 0; node--) {
            double least = Double.POSITIVE_INFINITY;
            for (int arc = firstArc(node); arc < endArc(node); arc++) {
                least = Math.min(least, costs[arc] + remaining[targets[arc]]);
            }
            remaining[node] = least;
        }
        return remaining[0];
    }

    public int arcCount() {
        return targets.length;
    }

    public int firstArc(int node) {
        return firstArc[node];
    }

    /** The index after the node's last arc. */
    public int endArc(int node) {
        return firstArc[node + 1];
    }

    public int target(int arc) {
        return targets[arc];
    }

    public float cost(int arc) {
        return costs[arc];
    }

    public Segment segment(int arc) {
        return segments[arc];
    }

    /** Takes words and boundaries in any order. It adds the two {@code @@} itself. */
    public static final class Builder {
        private final List<Segment> segments = new ArrayList<>();
        private int[] sources = new int[64];
        private int[] targets = new int[64];
        private float[] costs = new float[64];

        public void addWord(int from, int to, Segment.OfWord word, float cost) {
            if (from >= to) {
                throw new IllegalArgumentException("a word cannot lead from " + from + " to " + to);
            }
            add(wordNode(from), boundaryNode(to), word, cost);
        }

        /** The position lies inside the sentence. */
        public void addBoundary(int position, Boundary boundary, float cost) {
            add(boundaryNode(position), wordNode(position), new Segment.OfBoundary(boundary), cost);
        }

        /** The lattice of the words between position 0 and the given one. */
        public Lattice build(int lastPosition) {
            addBoundary(0, Boundary.SENTENCE, 0);
            if (lastPosition > 0) {
                addBoundary(lastPosition, Boundary.SENTENCE, 0);
            }
            return new Lattice(this, wordNode(lastPosition) + 1);
        }

        private void add(int source, int target, Segment segment, float cost) {
            int arc = segments.size();
            if (arc == sources.length) {
                sources = Arrays.copyOf(sources, 2 * arc);
                targets = Arrays.copyOf(targets, 2 * arc);
                costs = Arrays.copyOf(costs, 2 * arc);
            }
            sources[arc] = source;
            targets[arc] = target;
            costs[arc] = cost;
            segments.add(segment);
        }
    }
}
