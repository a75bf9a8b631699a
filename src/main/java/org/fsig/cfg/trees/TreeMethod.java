package org.fsig.cfg.trees;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Reduction;
import org.fsig.cfg.approximation.Exact;
import org.fsig.cfg.approximation.Method;
import org.fsig.cfg.compact.CompactForm;

/**
 * The trees up to a level as an approximation like any other, without weights. Their {@link EncodingGrammar} does not
 * embed itself, so it is compiled exactly.
 *
 * @param yields whether the strings are the trees' sentences. Otherwise the strings are their encodings
 */
public record TreeMethod(int level, boolean yields) implements Method {
    private static final int INTS_PER_RULE = 32;

    /** Adds a terminal for each label of the encoding. No rule uses these terminals. */
    @Override
    public Cfg withLabels(Cfg grammar) {
        if (yields) {
            return grammar;
        }
        var encoding = new Encoding(new TreeGrammar(grammar, Set.of()));
        Cfg.Builder builder = grammar.withSameSymbols();
        for (int label = 0; label < encoding.labelCount(); label++) {
            builder.terminal(encoding.name(label));
        }
        grammar.productions().forEach(builder::add);
        return builder.build(grammar.start());
    }

    @Override
    public Direction direction() {
        return Direction.SUBSET;
    }

    /** Always a subset, since a level can be too low even for a grammar that does not embed itself. */
    @Override
    public Direction directionOn(Cfg grammar) {
        return direction();
    }

    @Override
    public CompactForm approximate(Cfg grammar, Budget budget) {
        var source = new TreeGrammar(grammar, Set.of());
        var encoding = new Encoding(source);
        var parts = new EncodingGrammar(source, level);
        Cfg.Builder builder = grammar.withSameSymbols();
        int firstPart = grammar.symbolCount();
        int named = 0;
        long rules = 0;
        for (int part = 0; part < parts.partCount(); part++) {
            var bodies = parts.rulesOf(part);
            for (; named < parts.partCount(); named++) {
                builder.addSymbol(grammar.name(parts.part(named).symbol()), false);
            }
            for (EncodingGrammar.Body body : bodies) {
                var right = new IntArrayList();
                for (int item : body.items()) {
                    if (EncodingGrammar.isCall(item)) {
                        right.add(firstPart + EncodingGrammar.callee(item));
                    } else if (yields ? encoding.leafOf(item) != Cfg.NO_SYMBOL : item != Encoding.END) {
                        right.add(yields ? encoding.leafOf(item) : grammar.terminal(encoding.name(item)));
                    }
                }
                builder.add(firstPart + part, right);
            }
            rules += bodies.size();
            budget.hold(INTS_PER_RULE * rules);
        }
        return new Exact().approximate(Reduction.reduce(builder.build(firstPart + EncodingGrammar.SENTENCE)), budget);
    }
}
