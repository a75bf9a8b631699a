package org.fsig.cfg.trees;

import static org.fsig.cfg.trees.Encoding.CLOSE;
import static org.fsig.cfg.trees.Encoding.EMPTY;
import static org.fsig.cfg.trees.Encoding.NEXT;
import static org.fsig.cfg.trees.Encoding.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.fsig.automata.Numbering;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Production;

/**
 * The encodings of the trees up to a level, as a grammar that is made on demand. Its nonterminals are <em>parts</em>. A
 * rule A → X1 … Xn gives, at level k:
 *
 * <pre>
 * Root(A)  → Left(X1) (A) Right(X2) ^ … ^ Right(Xn)
 * Left(A)  → Left(X1) Side(X2) … Side(Xn) [A]
 * Right(A) → [A] Side(X1) … Side(Xn-1) Right(Xn)
 * Side(A)  → &lt; Root(A) at level k - 1 &gt;</pre>
 *
 * Each tree has one derivation. Left recurs only on the left and Right only on the right, and Side lowers the level, so
 * nothing embeds itself and the language is regular.
 */
final class EncodingGrammar {
    /** The part that derives a whole tree, and then {@link Encoding#END}. */
    static final int SENTENCE = 0;

    /** The level below 0, where only unary rules apply. */
    private static final int CHAIN_LEVEL = -1;

    private final TreeGrammar source;
    private final Cfg grammar;
    private final Numbering<Part> parts = new Numbering<>();

    EncodingGrammar(TreeGrammar source, int level) {
        this.source = source;
        grammar = source.grammar();
        parts.intern(new Part(Role.SENTENCE, grammar.start(), level));
    }

    static boolean isCall(int item) {
        return item < 0;
    }

    /** The part that an item calls. */
    static int callee(int item) {
        return ~item;
    }

    /** The number of parts that the rules made so far call. */
    int partCount() {
        return parts.size();
    }

    Part part(int number) {
        return parts.get(number);
    }

    List<Body> rulesOf(int number) {
        Part part = part(number);
        if (part.role == Role.SENTENCE) {
            return List.of(new Body(IntList.of(call(Role.ROOT, part.symbol, part.level), Encoding.END), 0));
        }
        if (part.role == Role.SIDE && !source.isStar(part.symbol)) {
            int lower = part.level == TreeAutomaton.NO_LEVEL ? part.level : part.level - 1;
            return List.of(new Body(IntList.of(OPEN, call(Role.ROOT, part.symbol, lower), CLOSE), 0));
        }
        List<Body> bodies = new ArrayList<>();
        for (Production rule : grammar.productionsOf(part.symbol)) {
            if (fits(part, rule)) {
                bodies.add(new Body(encode(part, rule), TreeGrammar.cost(rule)));
            }
        }
        return bodies;
    }

    private boolean fits(Part part, Production rule) {
        if (part.level != 0) {
            return part.level > 0 || rule.length() == 1;
        }
        IntList sides =
                switch (part.role) {
                    case LEFT -> rule.right().subList(Math.min(1, rule.length()), rule.length());
                    case RIGHT -> rule.right().subList(0, Math.max(0, rule.length() - 1));
                    case SIDE -> rule.right();
                    default -> IntList.of();
                };
        return source.has(TreeGrammar.Shortcut.UNARY_CHAINS)
                || sides.intStream().allMatch(side -> grammar.isTerminal(side) || source.isStar(side));
    }

    private IntList encode(Part part, Production rule) {
        var items = new IntArrayList();
        int last = rule.length() - 1;
        switch (part.role) {
            case ROOT, LEFT -> {
                items.add(last < 0 ? EMPTY : child(Role.LEFT, rule.symbol(0), part));
                if (part.role == Role.LEFT) {
                    addSides(rule, 1, last + 1, part, items);
                    items.add(Encoding.onSpine(part.symbol));
                } else {
                    items.add(Encoding.asRoot(part.symbol));
                    addFurtherChildren(rule, 1, part, items);
                }
            }
            case RIGHT -> {
                if (source.isStar(part.symbol)) {
                    addFurtherChildren(rule, 0, part, items);
                } else {
                    items.add(Encoding.onSpine(part.symbol));
                    addSides(rule, 0, last, part, items);
                    items.add(last < 0 ? EMPTY : child(Role.RIGHT, rule.symbol(last), part));
                }
            }
            default -> addSides(rule, 0, last + 1, part, items);
        }
        return items;
    }

    private void addSides(Production rule, int from, int to, Part part, IntList items) {
        for (int i = from; i < to; i++) {
            items.add(child(Role.SIDE, rule.symbol(i), part));
        }
    }

    /** Adds a root's later children. A star is never last, and brings the {@code ^} after each of its children. */
    private void addFurtherChildren(Production rule, int from, Part part, IntList items) {
        for (int i = from; i < rule.length(); i++) {
            items.add(child(Role.RIGHT, rule.symbol(i), part));
            if (i < rule.length() - 1 && !source.isStar(rule.symbol(i))) {
                items.add(NEXT);
            }
        }
    }

    private int child(Role role, int symbol, Part parent) {
        if (!grammar.isTerminal(symbol)) {
            return call(role, symbol, parent.level);
        }
        return role == Role.SIDE ? Encoding.offSpine(symbol) : Encoding.onSpine(symbol);
    }

    private int call(Role role, int symbol, int level) {
        assert level >= CHAIN_LEVEL;
        return ~parts.intern(new Part(role, symbol, level));
    }

    enum Role {
        SENTENCE,
        ROOT,
        LEFT,
        RIGHT,
        SIDE
    }

    /** A nonterminal in one role, with the number of levels that it may still open. */
    record Part(Role role, int symbol, int level) {}

    /** The right side of a rule. An item is a label of the {@link Encoding}, or a call. */
    record Body(IntList items, double cost) {}
}
