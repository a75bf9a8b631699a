package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A strongly connected component: a maximal set of mutually recursive nonterminals, or one that is not recursive. */
public final class Component {
    private static final int NAMES_SHOWN = 5;

    private final Cfg grammar;
    private final IntList members;
    private final Int2IntMap indexes = new Int2IntOpenHashMap();
    private final List<Production> productions;
    private final Recursion kind;

    Component(Cfg grammar, int[] members) {
        this.grammar = grammar;
        this.members = new IntImmutableList(members);
        this.members.forEach((int member) -> indexes.put(member, indexes.size()));
        productions = this.members
                .intStream()
                .boxed()
                .flatMap(member -> grammar.productionsOf(member).stream())
                .toList();
        if (leftGenerating().isPresent()) {
            kind = rightGenerating().isPresent() ? Recursion.SELF_EMBEDDING : Recursion.RIGHT_RECURSIVE;
        } else if (rightGenerating().isPresent()) {
            kind = Recursion.LEFT_RECURSIVE;
        } else {
            boolean recurs = productions.stream().anyMatch(rule -> hasMember(rule, 0, rule.length()));
            kind = recurs ? Recursion.CYCLIC : Recursion.NOT_RECURSIVE;
        }
    }

    public Cfg grammar() {
        return grammar;
    }

    public IntList members() {
        return members;
    }

    public boolean contains(int symbol) {
        return indexes.containsKey(symbol);
    }

    /** The index of a member in {@link #members}. */
    public int indexOf(int member) {
        return indexes.get(member);
    }

    public List<Production> productions() {
        return productions;
    }

    public Recursion kind() {
        return kind;
    }

    /** Whether a member stands in the right side from one index up to another. */
    public boolean hasMember(Production rule, int from, int to) {
        return from < to && rule.right().subList(from, to).intStream().anyMatch(this::contains);
    }

    /** The rules that make the component self-embedding: one that generates on both sides, or one for each side. */
    public List<Production> embeddingRules() {
        return productions.stream()
                .filter(rule -> hasMember(rule, 1, rule.length() - 1))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> List.of(
                                leftGenerating().orElseThrow(),
                                rightGenerating().orElseThrow())
                        .stream()
                        .distinct()
                        .toList());
    }

    private Optional<Production> leftGenerating() {
        return productions.stream()
                .filter(rule -> hasMember(rule, 1, rule.length()))
                .findFirst();
    }

    private Optional<Production> rightGenerating() {
        return productions.stream()
                .filter(rule -> hasMember(rule, 0, rule.length() - 1))
                .findFirst();
    }

    /** The names of the first few members, as in <code>{NP, VP}</code>. */
    @Override
    public String toString() {
        List<String> names =
                members.intStream().mapToObj(grammar::name).distinct().toList();
        String rest = names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more}" : "}";
        return names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", ", "{", rest));
    }

    /** How the members recur (Nederhof 2000, section 3). It is judged on symbols, even those that derive nothing. */
    public enum Recursion {
        NOT_RECURSIVE,
        /** The members recur through unit rules only. */
        CYCLIC,
        LEFT_RECURSIVE,
        RIGHT_RECURSIVE,
        SELF_EMBEDDING
    }
}
