package org.fsig.tools.filter.lattice;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.fsig.automata.Dfa;
import org.jspecify.annotations.Nullable;

/**
 * One Kaldi lattice, compact or plain. A final state becomes an arc to an added end node, which carries its weight.
 * The cost of a weight is its graph cost plus its scaled acoustic cost.
 */
final class KaldiLattice {
    private static final int END = 0;
    private static final int START = 1;
    private static final int MAX_FIELDS = 5;

    private final WordLattice.Origin origin;
    private final Map<String, String> words;
    private final boolean isNumbered;
    private final double acousticScale;
    private final Int2IntMap nodes = new Int2IntOpenHashMap();
    private final List<Arc> arcs = new ArrayList<>();
    private int line;

    /** If {@code isNumbered}, a label that is a number stands for a word of the table, and 0 for none. */
    KaldiLattice(WordLattice.Origin origin, Map<String, String> words, boolean isNumbered, double acousticScale) {
        this.isNumbered = isNumbered;
        this.origin = origin;
        this.words = words;
        this.acousticScale = acousticScale;
        line = origin.place().line();
    }

    /** Parses the fields of the lines after the key, given whether a blank line ended them. */
    LatticeReader.Parsed parse(List<String[]> body, boolean ended) {
        for (String[] fields : body) {
            line++;
            arcs.add(fields.length <= 2 ? parseFinal(fields) : parseArc(fields));
        }
        var left = new BitSet();
        arcs.forEach(arc -> left.set(arc.from()));
        if (!(ended && body.isEmpty()) && arcs.stream().noneMatch(arc -> arc.to() == END)) {
            throw origin.error(line, "it is cut off: no state is final");
        }
        if (!ended && left.cardinality() < nodes.size()) {
            throw origin.error(line, "it is cut off: some states lead nowhere, and no blank line ends it");
        }
        return new LatticeReader.Parsed(
                WordLattice.of(origin, arcs, START + nodes.size() + 1, START, END), this::write);
    }

    private Arc parseFinal(String[] fields) {
        int from = node(fields[0]);
        return new Arc(from, END, null, fields.length == 1 ? 0 : cost(fields[1]), line, textFrom(fields, 1));
    }

    /** Parses an arc. If it has two labels, the second is the word. */
    private Arc parseArc(String[] fields) {
        if (fields.length > MAX_FIELDS) {
            throw origin.error(line, "expected two states, one or two labels and a weight");
        }
        return new Arc(
                node(fields[0]),
                node(fields[1]),
                word(labelOf(fields)),
                isWeighted(fields) ? cost(fields[fields.length - 1]) : 0,
                line,
                textFrom(fields, 2));
    }

    private static boolean isWeighted(String[] arc) {
        return arc.length == MAX_FIELDS || (arc.length == 4 && arc[3].indexOf(',') >= 0);
    }

    private static String labelOf(String[] arc) {
        return arc[arc.length - (isWeighted(arc) ? 2 : 1)];
    }

    /** Whether the fields of a line are an arc whose word is written out, and so is not a number. */
    static boolean spellsWord(String[] fields) {
        return fields.length > 2 && !Numbers.isIndex(labelOf(fields));
    }

    private int node(String state) {
        return nodes.computeIfAbsent(Numbers.index(state, "a state", origin, line), unused -> START + nodes.size());
    }

    private @Nullable String word(String label) {
        if (!isNumbered || !Numbers.isIndex(label)) {
            return label;
        }
        if (label.equals("0") || words.isEmpty()) {
            return label.equals("0") ? null : label;
        }
        if (!words.containsKey(label)) {
            throw origin.error(line, "the word table has no number " + label);
        }
        return words.get(label);
    }

    private double cost(String weight) {
        String[] parts = weight.split(",", -1);
        if (parts.length < 2 || parts.length > 3) {
            throw origin.error(line, "expected a weight such as 1.5,120.3, found '" + weight + "'");
        }
        if (parts[0].equals("Infinity") || parts[1].equals("Infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        return Numbers.real(parts[0], "the graph cost", origin, line)
                + acousticScale * Numbers.real(parts[1], "the acoustic cost", origin, line);
    }

    private static String textFrom(String[] fields, int first) {
        return first == fields.length ? "" : "\t" + String.join("\t", Arrays.copyOfRange(fields, first, fields.length));
    }

    private void write(Dfa paths, Appendable out) throws IOException {
        out.append(origin.name()).append('\n');
        for (int state = 0; state < paths.stateCount(); state++) {
            for (int i = paths.firstArc(state); i < paths.endArc(state); i++) {
                Arc arc = arcs.get(paths.label(i));
                out.append(state + (arc.to() == END ? "" : "\t" + paths.target(i)) + arc.text() + "\n");
            }
        }
        out.append('\n');
    }
}
