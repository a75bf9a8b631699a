package org.fsig.tools.filter.lattice;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.fsig.automata.Dfa;
import org.fsig.automata.Recognizer;
import org.jspecify.annotations.Nullable;

/** One SLF lattice or sub-lattice. A node that names a sub-lattice is replaced by a copy of it. */
final class SlfLattice {
    /** The limit on copying sub-lattices. Nested ones multiply, so a few lines could fill any memory. */
    private static final int MAX_COPIED = 1_000_000;

    private final WordLattice.Origin origin;
    private final SlfHeader header;
    private final int lastLine;

    /** The nodes, by their numbers in the file. */
    private final Int2ObjectMap<Node> nodes = new Int2ObjectLinkedOpenHashMap<>();

    private final IntSet entered = new IntOpenHashSet();
    private final IntSet left = new IntOpenHashSet();

    /** The fields of each node, indexed by the number that arcs use for it. */
    private final List<String> nodeTexts = new ArrayList<>();

    private final List<Arc> arcs = new ArrayList<>();
    private final Node whole;

    SlfLattice(WordLattice.Origin origin, SlfHeader header, List<SlfLine> lines, Map<String, SlfLattice> subLattices) {
        this.origin = origin;
        this.header = header;
        lastLine = lines.get(lines.size() - 1).number();
        for (SlfLine line : lines) {
            if (line.stray() != null) {
                throw origin.error(line.number(), "expected a field such as W=word, found '" + line.stray() + "'");
            }
            if (line.isHeader() && line.get("E") != null) {
                throw origin.error(line.number(), "the link has no J=");
            }
        }
        List<SlfLine> nodeLines = counted(lines.stream().filter(SlfLine::isNode).toList(), "N", "nodes");
        List<SlfLine> links = counted(lines.stream().filter(SlfLine::isLink).toList(), "L", "links");
        if (nodeLines.isEmpty()) {
            throw origin.error(lastLine, "it is cut off: it has no nodes");
        }
        nodeLines.forEach(line -> addNode(line, subLattices));
        Posteriors posteriors = header.posteriorsOf(links);
        links.forEach(link -> addLink(link, posteriors));
        if (header.index("start").isEmpty() || header.index("end").isEmpty()) {
            WordLattice.refuseCycle(origin, arcs, nodeTexts.size());
        }
        Node first = outermost("start", entered);
        whole = new Node(first.entry(), outermost("end", left).exit(), first.word());
    }

    /** Completes the lattice. If the start node has a word, a link is added to carry it. */
    LatticeReader.Parsed finish() {
        int start = whole.entry();
        if (whole.word() != null && Arc.isWord(whole.word())) {
            start = nodeTexts.size();
            nodeTexts.add(" W=!NULL");
            arcs.add(new Arc(start, whole.entry(), whole.word(), 0, lastLine, ""));
        }
        return new LatticeReader.Parsed(
                WordLattice.of(origin, arcs, nodeTexts.size(), start, whole.exit()), this::write);
    }

    private List<SlfLine> counted(List<SlfLine> lines, String field, String what) {
        int stated = header.index(field).orElse(lines.size());
        if (stated != lines.size()) {
            throw origin.error(
                    lastLine,
                    (stated > lines.size() ? "it is cut off: " : "") + "it has " + lines.size() + " " + what
                            + ", and its header says " + field + "=" + stated);
        }
        return lines;
    }

    private void addNode(SlfLine line, Map<String, SlfLattice> subLattices) {
        int offset = nodeTexts.size();
        String name = line.get("L");
        Node node = new Node(offset, offset, line.get("W"));
        if (name == null) {
            nodeTexts.add(line.textWithout("I"));
        } else {
            SlfLattice sub = subLattices.get(name);
            if (sub == null) {
                throw origin.error(line.number(), "no sub-lattice " + name + " comes before this line");
            }
            if (offset + arcs.size() + sub.nodeTexts.size() + sub.arcs.size() > MAX_COPIED) {
                throw origin.error(line.number(), "its sub-lattices come to over " + MAX_COPIED + " nodes and links");
            }
            nodeTexts.addAll(sub.nodeTexts);
            sub.arcs.forEach(arc -> arcs.add(arc.between(offset + arc.from(), offset + arc.to())));
            node = new Node(offset + sub.whole.entry(), offset + sub.whole.exit(), sub.whole.word());
        }
        if (nodes.put(index(line, "I"), node) != null) {
            throw origin.error(line.number(), "node " + line.get("I") + " is defined twice");
        }
    }

    private void addLink(SlfLine line, @Nullable Posteriors posteriors) {
        int source = index(line, "S");
        int target = index(line, "E");
        left.add(source);
        entered.add(target);
        Node to = node(target, line.number());
        String word = line.get("W") == null ? to.word() : line.get("W");
        arcs.add(new Arc(
                node(source, line.number()).exit(),
                to.entry(),
                word,
                posteriors != null ? header.cost(line, posteriors) : header.cost(line, word),
                line.number(),
                line.textWithout("J", "S", "E")));
    }

    private int index(SlfLine line, String field) {
        String text = line.get(field);
        if (text == null) {
            throw origin.error(line.number(), "the link is cut off: it has no " + field + "=");
        }
        return Numbers.index(text, field + "=", origin, line.number());
    }

    private Node node(int number, int line) {
        Node node = nodes.get(number);
        if (node == null) {
            throw origin.error(line, "there is no node " + number);
        }
        return node;
    }

    /** The node that the header names, or else the only one with links that is not among the given. */
    private Node outermost(String field, IntSet inner) {
        OptionalInt named = header.index(field);
        if (named.isPresent()) {
            return node(named.getAsInt(), origin.place().line());
        }
        int[] found = nodes.keySet()
                .intStream()
                .filter(node -> !inner.contains(node))
                .filter(node -> entered.isEmpty() || entered.contains(node) || left.contains(node))
                .toArray();
        if (found.length > 1) {
            throw origin.error(
                    lastLine,
                    "nodes " + found[0] + " and " + found[1] + " could both be its " + field
                            + "; either it is cut off, or its header needs " + field + "=");
        }
        return nodes.get(found[0]);
    }

    private void write(Dfa paths, Appendable out) throws IOException {
        out.append(header.text());
        if (header.index("start").isPresent() || header.index("end").isPresent()) {
            out.append("start=" + Recognizer.START + "\nend=" + (paths.stateCount() - 1) + "\n");
        }
        out.append("N=" + paths.stateCount() + " L=" + paths.arcCount() + "\n");
        for (int state = 0; state < paths.stateCount(); state++) {
            int node = paths.isFinal(state)
                    ? whole.exit()
                    : arcs.get(paths.label(paths.firstArc(state))).from();
            out.append("I=" + state + nodeTexts.get(node) + "\n");
        }
        for (int state = 0; state < paths.stateCount(); state++) {
            for (int link = paths.firstArc(state); link < paths.endArc(state); link++) {
                String text = arcs.get(paths.label(link)).text();
                out.append("J=" + link + " S=" + state + " E=" + paths.target(link) + text + "\n");
            }
        }
    }

    /** A node of the file. Links enter at one node and leave from another, which differ only for a sub-lattice. */
    private record Node(int entry, int exit, @Nullable String word) {}
}
