package org.fsig.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Symbol;
import org.fsig.document.Word;

/** Small weighted lattices over the symbols of random rules, some of whose words span two positions. */
public final class RandomLattices {
    private RandomLattices() {}

    /** A whole path, as the slow way lists them. */
    public record Path(List<Integer> arcs, List<Symbol> symbols, double cost) {}

    public static Lattice lattice(Random random) {
        return lattice(random, 1 + random.nextInt(4));
    }

    /** Five to twenty-five words, of which so few are ambiguous that the paths can still be listed. */
    public static Lattice longLattice(Random random) {
        int length = 5 + random.nextInt(21);
        Lattice full = lattice(random, length);
        var builder = new Lattice.Builder();
        long paths = 1;
        for (int node = Lattice.wordNode(0); node < Lattice.boundaryNode(length); node++) {
            int arcs = full.endArc(node) - full.firstArc(node);
            boolean ambiguous = paths * arcs <= 600 && random.nextInt(length) < 4;
            paths *= ambiguous ? arcs : 1;
            int position = Lattice.positionOf(node);
            for (int arc = full.firstArc(node); arc < full.endArc(node); arc++) {
                // The last word of a node never spans two positions, and the first boundary is the plain one.
                if (full.segment(arc) instanceof Segment.OfWord word && (ambiguous || arc + 1 == full.endArc(node))) {
                    builder.addWord(position, Lattice.positionOf(full.target(arc)), word, full.cost(arc));
                } else if (full.segment(arc) instanceof Segment.OfBoundary between
                        && (ambiguous || arc == full.firstArc(node))) {
                    builder.addBoundary(position, between.boundary(), full.cost(arc));
                }
            }
        }
        return builder.build(length);
    }

    public static Lattice lattice(Random random, int length) {
        var builder = new Lattice.Builder();
        for (int position = 0; position < length; position++) {
            var word = new Word(random.nextBoolean() ? "N" : "x", Blank.SPACE);
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                var reading = new Reading(
                        random.nextBoolean() ? "N" : "x",
                        List.of(random.nextBoolean() ? "N" : "V"),
                        random.nextBoolean() ? "@SUBJ" : null);
                int span = count > 1 && position + 2 <= length && random.nextInt(4) == 0 ? 2 : 1;
                builder.addWord(position, position + span, new Segment.OfWord(word, reading), 3 * random.nextFloat());
            }
            for (Boundary boundary : position == 0 ? List.<Boundary>of() : Boundary.INNER) {
                builder.addBoundary(position, boundary, 3 * random.nextFloat());
            }
        }
        return builder.build(length);
    }

    public static List<Path> paths(Lattice lattice) {
        List<Path> paths = new ArrayList<>();
        extend(lattice, 0, new Path(List.of(), List.of(), 0), paths);
        return paths;
    }

    private static void extend(Lattice lattice, int node, Path path, List<Path> paths) {
        if (node == lattice.end()) {
            paths.add(path);
        }
        for (int arc = lattice.firstArc(node); arc < lattice.endArc(node); arc++) {
            var longer =
                    new Path(new ArrayList<>(path.arcs), new ArrayList<>(path.symbols), path.cost + lattice.cost(arc));
            longer.arcs.add(arc);
            longer.symbols.addAll(lattice.segment(arc).symbols());
            extend(lattice, lattice.target(arc), longer, paths);
        }
    }
}
