package org.fsig.training.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** A word in a Universal Dependencies tree. */
final class DependencyNode {
    private static final Set<String> NOT_VERBAL = Set.of("amod", "compound", "case", "mark", "fixed", "flat");

    final int index;
    final List<String> tags;

    /** The relation with its subtype, and without. */
    final String label;

    final String relation;
    private final List<DependencyNode> children = new ArrayList<>();

    @Nullable
    DependencyNode head;

    private final Finiteness finiteness;
    private @Nullable List<DependencyNode> chain;

    private DependencyNode(int index, Word word, Finiteness finiteness) {
        this.finiteness = finiteness;
        this.index = index;
        tags = word.readings().get(0).tags();
        label = word.link().relation();
        relation = word.link().universalRelation();
    }

    /** Builds the nodes of a sentence, whose heads must form no cycle. */
    static List<DependencyNode> treeOf(List<Word> words, int[] heads, Finiteness finiteness) {
        List<DependencyNode> nodes = new ArrayList<>();
        words.forEach(word -> nodes.add(new DependencyNode(nodes.size(), word, finiteness)));
        for (DependencyNode node : nodes) {
            if (heads[node.index] >= 0) {
                node.head = nodes.get(heads[node.index]);
                node.head.children.add(node);
            }
        }
        return nodes;
    }

    boolean is(String... partsOfSpeech) {
        return List.of(partsOfSpeech).contains(tags.get(0));
    }

    boolean bears(String... relations) {
        return List.of(relations).contains(relation);
    }

    boolean isFinite() {
        return finiteness.ofVerb(this);
    }

    List<DependencyNode> dependents(String... relations) {
        return children.stream().filter(child -> child.bears(relations)).toList();
    }

    boolean has(String... relations) {
        return !dependents(relations).isEmpty();
    }

    DependencyNode firstConjunct() {
        DependencyNode first = this;
        while (first.bears("conj") && first.head != null) {
            first = first.head;
        }
        return first;
    }

    /** Whether it is the last verb of its own chain. */
    boolean isLexicalVerb() {
        return !bears("aux", "cop") && is("VERB", "AUX") && !NOT_VERBAL.contains(firstConjunct().relation);
    }

    /** The verbs of the construction that this word heads. */
    List<DependencyNode> chain() {
        if (chain == null) {
            List<DependencyNode> verbs = new ArrayList<>(bears("aux", "cop") ? List.of() : dependents("aux", "cop"));
            if (isLexicalVerb()) {
                verbs.add(this);
            }
            chain = List.copyOf(verbs);
        }
        return chain;
    }

    boolean headsFiniteClause() {
        return finiteness.ofClause(this);
    }

    /** The suffix that marks the parts of a non-finite construction. A bare conjunct shares the first one's chain. */
    String level() {
        DependencyNode node = this;
        while (!node.headsFiniteClause()) {
            if (!node.bears("conj") || node.head == null || node.has("mark", "nsubj")) {
                return "/-F";
            }
            node = node.head;
        }
        return "";
    }
}
