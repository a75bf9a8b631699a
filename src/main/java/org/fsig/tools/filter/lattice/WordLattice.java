package org.fsig.tools.filter.lattice;

import static org.fsig.automata.Recognizer.START;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Nfa;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.jspecify.annotations.Nullable;

/** The hypotheses for one utterance: a graph without cycles, with one start node and one end node. Immutable. */
public final class WordLattice {
    private static final double ROUNDING = 1e-6;

    private final Origin origin;
    private final List<Arc> arcs;
    private final AcyclicDfa paths;

    private WordLattice(Origin origin, List<Arc> arcs, AcyclicDfa paths) {
        this.origin = origin;
        this.arcs = List.copyOf(arcs);
        this.paths = paths;
    }

    /**
     * Builds a lattice whose nodes are numbered below the count. An arc of infinite cost is on no path. Throws {@link
     * InputException} if the arcs form a cycle.
     */
    static WordLattice of(Origin origin, List<Arc> arcs, int nodeCount, int start, int end) {
        refuseCycle(origin, arcs, nodeCount);
        var graph = new Nfa.Builder();
        graph.ensureState(nodeCount);
        graph.addArc(START, Nfa.EPSILON, start + 1);
        graph.setFinal(end + 1);
        for (int label = 0; label < arcs.size(); label++) {
            Arc arc = arcs.get(label);
            if (arc.cost() != Double.POSITIVE_INFINITY) {
                graph.addArc(arc.from() + 1, label, arc.to() + 1);
            }
        }
        return new WordLattice(
                origin,
                arcs,
                AcyclicDfa.of(graph.build().toMinimalDfa(Budget.unlimited())).orElseThrow());
    }

    /** The lattice without the arcs whose best path costs more than the best of all by over the beam. */
    public WordLattice within(double beam) {
        var costs = new PathCosts(this);
        double ceiling = costs.remaining(START) + beam + ROUNDING;
        var kept = new Dfa.Builder().addState(true);
        for (int label = 0; label < arcs.size(); label++) {
            if (costs.through(label) <= ceiling) {
                kept.addArc(label, START);
            }
        }
        return new WordLattice(origin, arcs, paths.intersect(kept.build(), Budget.unlimited()));
    }

    /** Copies this lattice with no word on the arcs of noise and silence. */
    public WordLattice spoken(NonWords nonWords) {
        return respelt(nonWords::wordOf);
    }

    /** Copies this lattice with each word replaced, perhaps by none. The arcs keep their numbers. */
    public WordLattice respelt(Function<String, @Nullable String> spelling) {
        return new WordLattice(
                origin,
                arcs.stream()
                        .map(arc -> arc.word() == null ? arc : arc.saying(spelling.apply(arc.word())))
                        .toList(),
                paths);
    }

    public Origin origin() {
        return origin;
    }

    public int arcCount() {
        return arcs.size();
    }

    public Arc arc(int label) {
        return arcs.get(label);
    }

    /** All paths from the start to the end, as strings of arc numbers. Each number labels at most one arc. */
    public AcyclicDfa paths() {
        return paths;
    }

    /** The distinct words on the lattice's paths. */
    public List<String> vocabulary() {
        Dfa graph = paths.dfa();
        return words(IntArrayList.toList(IntStream.range(0, graph.arcCount()).map(graph::label))).stream()
                .distinct()
                .toList();
    }

    /** The words along some arcs. */
    public List<String> words(IntList path) {
        return path.intStream()
                .mapToObj(label -> arc(label).word())
                .filter(Objects::nonNull)
                .toList();
    }

    /** Reports a cycle. It takes away nodes that no arc enters; going backwards from any other leads to a cycle. */
    static void refuseCycle(Origin origin, List<Arc> arcs, int nodeCount) {
        int[] entering = new int[nodeCount];
        List<List<Arc>> leaving = new ArrayList<>();
        for (int node = 0; node < nodeCount; node++) {
            leaving.add(new ArrayList<>());
        }
        for (Arc arc : arcs) {
            entering[arc.to()]++;
            leaving.get(arc.from()).add(arc);
        }
        var free = new IntArrayList();
        for (int node = 0; node < nodeCount; node++) {
            if (entering[node] == 0) {
                free.add(node);
            }
        }
        while (!free.isEmpty()) {
            for (Arc arc : leaving.get(free.popInt())) {
                if (--entering[arc.to()] == 0) {
                    free.add(arc.to());
                }
            }
        }
        List<Arc> stuck = arcs.stream().filter(arc -> entering[arc.from()] > 0).toList();
        if (!stuck.isEmpty()) {
            throw origin.error(lastLineOfCycle(stuck, nodeCount), "this arc closes a cycle");
        }
    }

    private static int lastLineOfCycle(List<Arc> stuck, int nodeCount) {
        Arc[] into = new Arc[nodeCount];
        stuck.forEach(arc -> into[arc.to()] = arc);
        var seen = new BitSet();
        int node = stuck.get(0).from();
        for (; !seen.get(node); node = into[node].from()) {
            seen.set(node);
        }
        int line = into[node].line();
        for (int other = into[node].from(); other != node; other = into[other].from()) {
            line = Math.max(line, into[other].line());
        }
        return line;
    }

    /** The name of a lattice, and where it begins. */
    public record Origin(String name, Place place) {
        /** Names an utterance that has no name after its file, with its number in that file from the second on. */
        public static String nameOfFile(Place place, int number) {
            if (place.file().startsWith("<")) {
                return Integer.toString(number);
            }
            String stem = place.fileName().replaceFirst("(?<=.)(\\.[^.]+?)?(\\.gz)?$", "");
            return number == 1 ? stem : stem + "-" + number;
        }

        InputException error(int line, String problem) {
            return new InputException(new Place(place.file(), line), "lattice " + name + ": " + problem);
        }

        @Override
        public String toString() {
            return place + ": lattice " + name;
        }
    }
}
