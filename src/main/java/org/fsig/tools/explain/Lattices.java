package org.fsig.tools.explain;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.document.Word;

/** Narrows lattices to some of their arcs. */
final class Lattices {
    private Lattices() {}

    /** The node at which a segment of a path starts. The path may come from a narrower lattice of the same sentence. */
    static int nodeOf(Lattice lattice, List<Segment> path, int index) {
        int node = 0;
        for (Segment segment : path.subList(0, index)) {
            node = segment instanceof Segment.OfWord word ? endOf(lattice, node, word.word()) : node + 1;
        }
        return node;
    }

    private static int endOf(Lattice lattice, int node, Word word) {
        return lattice.target(
                arcsLike(lattice, node, new Segment.OfWord(word, null)).get(0));
    }

    /** The arcs from the node that read the same word as the segment, in any reading; or else any boundary. */
    static List<Integer> arcsLike(Lattice lattice, int node, Segment like) {
        return IntStream.range(lattice.firstArc(node), lattice.endArc(node))
                .filter(arc -> !(like instanceof Segment.OfWord word)
                        || ((Segment.OfWord) lattice.segment(arc)).word().equals(word.word()))
                .boxed()
                .toList();
    }

    /** The lattice with no way past the node but the given arcs, which leave it. */
    static Lattice through(Lattice lattice, int node, List<Integer> arcs) {
        Set<Integer> forced = Set.copyOf(arcs);
        return keeping(
                lattice, arc -> arc >= lattice.endArc(node) || lattice.target(arc) <= node || forced.contains(arc));
    }

    static Lattice keeping(Lattice lattice, IntPredicate arcs) {
        var result = new Lattice.Builder();
        copy(lattice, arcs, result);
        return result.build(lattice.wordCount());
    }

    /** Copies the chosen arcs, but not the lattice's two ends, which the builder adds. */
    private static void copy(Lattice lattice, IntPredicate arcs, Lattice.Builder result) {
        for (int from = Lattice.wordNode(0); from < Lattice.boundaryNode(lattice.wordCount()); from++) {
            int position = Lattice.positionOf(from);
            for (int arc = lattice.firstArc(from); arc < lattice.endArc(from); arc++) {
                Segment segment = arcs.test(arc) ? lattice.segment(arc) : null;
                if (segment instanceof Segment.OfWord word) {
                    result.addWord(position, Lattice.positionOf(lattice.target(arc)), word, lattice.cost(arc));
                } else if (segment instanceof Segment.OfBoundary boundary) {
                    result.addBoundary(position, boundary.boundary(), lattice.cost(arc));
                }
            }
        }
    }
}
