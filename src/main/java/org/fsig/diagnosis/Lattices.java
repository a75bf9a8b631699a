package org.fsig.diagnosis;

import java.util.List;
import java.util.stream.IntStream;
import org.fsig.sentence.Lattice;
import org.fsig.sentence.Segment;
import org.fsig.sentence.Word;

/** Narrows lattices to the paths that make one choice. */
final class Lattices {
    private Lattices() {}

    /** The node at which a segment of a path starts. The path may be from a narrower lattice of the same sentence. */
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

    /** The lattice with no way past the node but the given arcs, which are those of a wider lattice there. */
    static Lattice through(Lattice lattice, int node, Lattice wider, List<Integer> arcs) {
        var result = new Lattice.Builder();
        for (int from = 1; from < lattice.end() - 1; from++) {
            for (int arc = lattice.firstArc(from); arc < lattice.endArc(from); arc++) {
                if (from > node || lattice.target(arc) <= node) {
                    copy(lattice, from, arc, result);
                }
            }
        }
        arcs.forEach(arc -> copy(wider, node, arc, result));
        return result.build(lattice.end() / 2);
    }

    private static void copy(Lattice lattice, int from, int arc, Lattice.Builder result) {
        if (lattice.segment(arc) instanceof Segment.OfWord word) {
            result.addWord(from / 2, lattice.target(arc) / 2, word, lattice.cost(arc));
        } else {
            result.addBoundary(from / 2, ((Segment.OfBoundary) lattice.segment(arc)).boundary(), lattice.cost(arc));
        }
    }
}
