package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.automata.TupleTable;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Component;
import org.fsig.cfg.Components;
import org.fsig.cfg.Production;
import org.fsig.cfg.Reduction;

/**
 * Rewrites a self-embedding component over variants of its members, each with a tag that says what lies above it in
 * the tree. Only variants that can be reached are made. A variant has the name of its member.
 */
final class VariantGrammar {
    /** Roughly the memory that a rule with its variants takes by the time it is compiled. */
    private static final int INTS_PER_RULE = 40;

    private final Cfg.Builder result;
    private final Budget budget;
    private final Component component;

    /** The variants. Each tuple is a tag followed by a member. */
    private final TupleTable variants = new TupleTable();

    private final IntArrayList symbols = new IntArrayList();
    private long held;

    private VariantGrammar(Component component, Cfg.Builder result, Budget budget) {
        this.component = component;
        this.result = result;
        this.budget = budget;
    }

    /** The reduced grammar in which each component is entered at the variant with the given tag. */
    static Cfg transform(Cfg grammar, IntList topTag, Rewriter rewriter, Budget budget) {
        Cfg.Builder result = grammar.withSameSymbols();
        var used = new BitSet();
        used.set(grammar.start());
        for (Component component : Components.topDown(grammar)) {
            if (component.kind() == Component.Recursion.SELF_EMBEDDING) {
                new VariantGrammar(component, result, budget).run(used, topTag, rewriter);
            } else {
                component.productions().forEach(result::add);
            }
            component.productions().forEach(rule -> rule.right().forEach((int symbol) -> used.set(symbol)));
        }
        return Reduction.reduce(result.build(grammar.start()));
    }

    private void run(BitSet entries, IntList topTag, Rewriter rewriter) {
        try {
            component
                    .members()
                    .intStream()
                    .filter(entries::get)
                    .forEach(entry -> result.add(entry, IntList.of(variant(entry, topTag))));
            for (int number = 0; number < variants.size(); number++) {
                IntArrayList tag = variants.tuple(number);
                rewriter.addRules(new Variant(symbols.getInt(number), tag.popInt()), tag);
            }
        } catch (BudgetException e) {
            throw e.naming("the component " + component);
        }
    }

    private int variant(int member, IntList tag) {
        var key = new IntArrayList(tag);
        key.add(member);
        budget.spend(key.size());
        int number = variants.intern(key);
        if (number == symbols.size()) {
            symbols.add(result.addSymbol(component.grammar().name(member), false));
            held += INTS_PER_RULE;
        }
        return symbols.getInt(number);
    }

    /** Gives a variant its rules. */
    interface Rewriter {
        void addRules(Variant variant, IntList tag);
    }

    /** A new nonterminal that waits for its rules. */
    final class Variant {
        private final int symbol;
        private final int member;

        private Variant(int symbol, int member) {
            this.symbol = symbol;
            this.member = member;
        }

        Component component() {
            return component;
        }

        int member() {
            return member;
        }

        Iterable<Production> originalRules() {
            return component.grammar().productionsOf(member);
        }

        /** Adds a copy of the rule, in which each member gets the tag for its index in the right side. */
        void copy(Production rule, IntFunction<IntList> tags) {
            var right = new IntArrayList(rule.right());
            for (int i = 0; i < right.size(); i++) {
                if (component.contains(right.getInt(i))) {
                    right.set(i, variant(right.getInt(i), tags.apply(i)));
                }
            }
            add(new Production(symbol, right, rule.probability(), rule.line()));
        }

        /** Adds a unit rule to another variant of the same member. */
        void become(IntList tag) {
            add(new Production(symbol, IntList.of(variant(member, tag))));
        }

        private void add(Production rule) {
            result.add(rule);
            held += INTS_PER_RULE + rule.length();
            budget.hold(held + variants.footprint());
        }
    }
}
