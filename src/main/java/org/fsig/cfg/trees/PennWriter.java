package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.fsig.cfg.Cfg;

/** Decodes one tree into Penn brackets. It needs no rules, so it also decodes what a movement has made. */
public final class PennWriter {
    private final TreeGrammar source;
    private final Iterator<String> words;
    private final Deque<Constituent> open = new ArrayDeque<>(List.of(new Constituent()));

    private PennWriter(TreeGrammar source, List<String> words) {
        this.source = source;
        this.words = words.iterator();
    }

    /** Decodes a tree with one word for each leaf, or returns nothing if the labels encode no tree. */
    public static Optional<String> decode(IntList labels, List<String> words, TreeGrammar grammar) {
        var writer = new PennWriter(grammar, words);
        boolean whole = labels.intStream().allMatch(writer::read)
                && writer.open.size() == 1
                && writer.open.element().isWhole();
        return whole ? Optional.of(writer.open.element().root.toString()) : Optional.empty();
    }

    private boolean read(int label) {
        Constituent current = open.element();
        int symbol = Encoding.symbolOf(label);
        switch (label) {
            case Encoding.OPEN -> {
                open.push(new Constituent());
                return true;
            }
            case Encoding.CLOSE -> {
                return open.size() > 1 && open.pop().isWhole() && open.element().addSide(current.root.toString());
            }
            case Encoding.NEXT -> {
                return current.move(Phase.AFTER_CHILD, Phase.DESCENDING);
            }
            case Encoding.EMPTY -> {
                return current.addSpineLeaf(List.of());
            }
            default -> {
                if (source.grammar().isTerminal(symbol)) {
                    String leaf = leaf(symbol);
                    return label == Encoding.onSpine(symbol)
                            ? current.addSpineLeaf(List.of(leaf))
                            : current.addSide(leaf);
                }
                String name = source.grammar().name(symbol);
                return label == Encoding.onSpine(symbol) ? current.addSpineNode(name) : current.addRoot(name);
            }
        }
    }

    /** Writes the next leaf. A leaf that is not spelt like its word is that word's category. */
    private String leaf(int symbol) {
        Cfg grammar = source.grammar();
        String word = words.next();
        boolean bare = source.isWord(symbol) && source.key(grammar.name(symbol)).equals(source.key(word));
        return bare ? escape(word) : "(" + escape(grammar.name(symbol)) + " " + escape(word) + ")";
    }

    /** A final backslash gets a space, since it would escape the bracket after it. */
    private static String escape(String text) {
        return text.replace("(", "-LRB-").replace(")", "-RRB-") + (text.endsWith("\\") ? " " : "");
    }

    private enum Phase {
        BEFORE_LEAF,
        CLIMBING,
        AFTER_ROOT,
        DESCENDING,
        AFTER_CHILD
    }

    /** A tree within one pair of angle brackets. Each method says whether its symbol may come now. */
    private static final class Constituent {
        Phase phase = Phase.BEFORE_LEAF;

        /** The root. Until its name is read, it holds the children of the next node of the left spine. */
        Node root = new Node("", new ArrayList<>());

        /** The right spine that is being read, the lowest node first. */
        final Deque<Node> spine = new ArrayDeque<>();

        boolean isWhole() {
            return phase == Phase.AFTER_ROOT || phase == Phase.AFTER_CHILD;
        }

        boolean move(Phase from, Phase to) {
            boolean allowed = phase == from;
            phase = allowed ? to : phase;
            return allowed;
        }

        private boolean descend() {
            return phase == Phase.DESCENDING || move(Phase.AFTER_ROOT, Phase.DESCENDING);
        }

        private Node lowest() {
            return spine.isEmpty() ? root : spine.element();
        }

        boolean addSide(String subtree) {
            lowest().children.add(subtree);
            return phase == Phase.CLIMBING || !spine.isEmpty();
        }

        boolean addSpineLeaf(List<String> leaf) {
            lowest().children.addAll(leaf);
            while (!spine.isEmpty()) {
                String finished = spine.pop().toString();
                lowest().children.add(finished);
            }
            return move(Phase.BEFORE_LEAF, Phase.CLIMBING) || (descend() && move(Phase.DESCENDING, Phase.AFTER_CHILD));
        }

        boolean addSpineNode(String name) {
            if (phase == Phase.CLIMBING) {
                root = new Node("", new ArrayList<>(List.of(new Node(name, root.children).toString())));
                return true;
            }
            spine.push(new Node(name, new ArrayList<>()));
            return descend();
        }

        boolean addRoot(String name) {
            root = new Node(name, root.children);
            return move(Phase.CLIMBING, Phase.AFTER_ROOT);
        }
    }

    private record Node(String name, List<String> children) {
        @Override
        public String toString() {
            return "(" + name + " " + String.join(" ", children) + ")";
        }
    }
}
