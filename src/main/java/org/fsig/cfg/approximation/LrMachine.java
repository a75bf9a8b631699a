package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Nfa;
import org.fsig.automata.Recognizer;
import org.fsig.automata.TupleTable;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.DottedRules;
import org.fsig.cfg.Production;

/**
 * The LR(0) machine of a grammar with an added rule {@code S' -> S}, made finite by letting stacks fall into finitely
 * many classes (Nederhof 2000, section 4.4).
 */
final class LrMachine {
    private static final int INTS_PER_REDUCTION = 4;

    private final Cfg grammar;
    private final Budget budget;

    /** The LR(0) automaton, whose arcs are the shifts and gotos. */
    private final Dfa machine;

    LrMachine(Cfg grammar, Budget budget) {
        this.grammar = grammar;
        this.budget = budget;
        Cfg.Builder augmented = grammar.withSameSymbols();
        grammar.productions().forEach(augmented::add);
        int top = augmented.addSymbol("S'", false);
        var items = new DottedRules(
                augmented.add(top, IntArrayList.of(grammar.start())).build(top));
        var kernels = new TupleTable();
        kernels.intern(new IntArrayList(items.initial(top)));
        var builder = new Dfa.Builder();
        for (int state = 0; state < kernels.size(); state++) {
            builder.addState(false);
            successors(items, kernels.tuple(state), budget).forEach((symbol, kernel) -> {
                kernel.sort(null);
                builder.addArc(symbol, kernels.intern(kernel));
            });
            budget.hold(kernels.footprint() + builder.footprint());
        }
        machine = builder.build();
    }

    /** Closes the kernel in place, and gives the kernel after each symbol. */
    private static Int2ObjectMap<IntArrayList> successors(DottedRules items, IntArrayList kernel, Budget budget) {
        Int2ObjectMap<IntArrayList> successors = new Int2ObjectRBTreeMap<>();
        var predicted = new BitSet();
        for (int i = 0; i < kernel.size(); i++) {
            int next = items.next(kernel.getInt(i));
            if (next != Cfg.NO_SYMBOL) {
                successors.computeIfAbsent(next, unused -> new IntArrayList()).add(kernel.getInt(i) + 1);
                if (!predicted.get(next)) {
                    predicted.set(next);
                    kernel.addAll(items.initial(next));
                }
            }
        }
        budget.spend(kernel.size());
        return successors;
    }

    /**
     * The automaton whose states are classes of stacks. A shift reads its terminal, and a reduction is an empty arc.
     *
     * @param push changes a stack, whose top is last, into the one that stands for it with another state on top
     */
    Nfa flatten(ObjIntConsumer<IntArrayList> push) {
        Dfa pushes = unfold(push);
        var nfa = new Nfa.Builder();
        nfa.ensureState(pushes.stateCount() - 1);
        nfa.setFinal(pushes.step(Recognizer.START, grammar.start()));
        var reductions = new LongOpenHashSet();
        for (int stack = 0; stack < pushes.stateCount(); stack++) {
            for (int arc = pushes.firstArc(stack); arc < pushes.endArc(stack); arc++) {
                if (grammar.isTerminal(pushes.label(arc))) {
                    nfa.addArc(stack, pushes.label(arc), pushes.target(arc));
                }
                for (Production rule : grammar.productionsOf(pushes.label(arc))) {
                    int complete = rule.right().intStream().reduce(stack, pushes::step);
                    if (reductions.add((long) complete * pushes.stateCount() + pushes.target(arc))) {
                        nfa.addArc(complete, Nfa.EPSILON, pushes.target(arc));
                    }
                    budget.spend(1L + rule.length());
                }
            }
            budget.hold(nfa.footprint() + (long) INTS_PER_REDUCTION * reductions.size());
        }
        return nfa.build();
    }

    private Dfa unfold(ObjIntConsumer<IntArrayList> push) {
        var stacks = new TupleTable();
        stacks.intern(IntArrayList.of(Recognizer.START));
        var pushes = new Dfa.Builder();
        for (int stack = 0; stack < stacks.size(); stack++) {
            pushes.addState(false);
            int top = stacks.get(stack, stacks.length(stack) - 1);
            for (int arc = machine.firstArc(top); arc < machine.endArc(top); arc++) {
                IntArrayList next = stacks.tuple(stack);
                push.accept(next, machine.target(arc));
                pushes.addArc(machine.label(arc), stacks.intern(next));
                budget.spend(next.size());
            }
            budget.hold(stacks.footprint() + pushes.footprint());
        }
        return pushes.build();
    }
}
