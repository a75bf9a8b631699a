package org.fsig.cfg;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Splits a grammar into its strongly connected components, by Tarjan's algorithm. */
public final class Components {
    private static final int UNSEEN = 0;
    private static final int DONE = Integer.MAX_VALUE;

    private final Cfg grammar;

    /** Tarjan's low link: for a nonterminal on the stack, the lowest stack position that it is known to reach. */
    private final int[] lowest;

    private final IntArrayList stack = new IntArrayList();
    private final Deque<Visit> path = new ArrayDeque<>();
    private final List<Component> found = new ArrayList<>();

    private Components(Cfg grammar) {
        this.grammar = grammar;
        lowest = new int[grammar.symbolCount()];
    }

    /** The components that the start symbol reaches, each before all those that it uses. */
    public static List<Component> topDown(Cfg grammar) {
        return new Components(grammar).search();
    }

    /** Whether the grammar, once reduced, is self-embedding. */
    public static boolean anySelfEmbedding(Cfg grammar) {
        return topDown(Reduction.reduce(grammar)).stream()
                .anyMatch(component -> component.kind() == Component.Recursion.SELF_EMBEDDING);
    }

    private List<Component> search() {
        enter(grammar.start());
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (!visit.children().hasNext()) {
                leave(path.pop());
                continue;
            }
            int child = visit.children().nextInt();
            if (lowest[child] == UNSEEN) {
                enter(child);
            } else {
                lower(visit.symbol(), child);
            }
        }
        Collections.reverse(found);
        return found;
    }

    private void enter(int symbol) {
        stack.add(symbol);
        lowest[symbol] = stack.size();
        var children = new IntArrayList();
        grammar.productionsOf(symbol).forEach(rule -> children.addAll(rule.right()));
        children.removeIf(grammar::isTerminal);
        path.push(new Visit(symbol, stack.size(), children.iterator()));
    }

    private void leave(Visit visit) {
        if (lowest[visit.symbol()] < visit.height()) {
            lower(path.element().symbol(), visit.symbol());
            return;
        }
        int[] members = stack.subList(visit.height() - 1, stack.size())
                .intStream()
                .sorted()
                .toArray();
        stack.size(visit.height() - 1);
        for (int member : members) {
            lowest[member] = DONE;
        }
        found.add(new Component(grammar, members));
    }

    private void lower(int parent, int child) {
        lowest[parent] = Math.min(lowest[parent], lowest[child]);
    }

    private record Visit(int symbol, int height, IntIterator children) {}
}
