package org.fsig.cfg.tdl;

import static org.fsig.cfg.features.TypeHierarchy.NONE;
import static org.fsig.cfg.features.TypeHierarchy.TOP;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.ErrorCollector;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cfg.features.Restrictor;
import org.fsig.cfg.features.Signature;
import org.fsig.cfg.features.Structure;
import org.fsig.cfg.features.UnificationArena;
import org.fsig.cfg.features.Vocabulary;
import org.fsig.cfg.tdl.TdlStatement.Definition;
import org.jspecify.annotations.Nullable;

/**
 * Expands the constraint of each type: its own description, what it inherits, and the constraint of every value in it.
 * Which other constraints one needs shows only during unification, so its expansion is put off whenever it meets one
 * that is not ready.
 */
final class ConstraintExpander {
    final Signature signature;

    private final TypeTable types;
    private final ErrorCollector errors;
    private final Place file;
    private final Budget budget;
    private final StructureBuilder builder;
    private final Constraints constraints;
    private final BitSet withFeatures = new BitSet();
    private final List<ErrorCollector.Warning> recursions = new ArrayList<>();
    private long heldCells;

    ConstraintExpander(TypeTable types, Vocabulary vocabulary, Place file, ErrorCollector errors, Budget budget) {
        this.types = types;
        this.errors = errors;
        this.file = file;
        this.budget = budget;
        constraints = new Constraints(types.hierarchy.size());
        signature = new Signature(types.hierarchy, types.find("string"), constraints::get);
        builder = new StructureBuilder(types, signature, vocabulary, errors);
        var arena = new UnificationArena(null);
        constraints.put(TOP, arena.freeze(arena.addVariable(), Restrictor.KEEP_ALL));
        for (int type = 0; type < types.hierarchy.size(); type++) {
            expandWithNeeds(type);
        }
    }

    /** The structure of an instance, or null if it has a mistake or rests on a type that has one. */
    @Nullable
    Structure expand(Definition instance) {
        try {
            return build(instance.name(), NONE, instance.terms());
        } catch (NotReady broken) {
            return null;
        }
    }

    /** Throws all mistakes so far. Recursive constraints are among them, or else count as a limit that is reached. */
    void throwIfAnyMistake() {
        if (!recursions.isEmpty() && errors.isEmpty()) {
            throw new LimitException(
                    recursions.get(0).place(), recursions.get(0).message());
        }
        recursions.forEach(recursion -> errors.add(recursion.place(), recursion.message()));
        errors.throwIfAny();
    }

    private void expandWithNeeds(int first) {
        var waiting = new IntLinkedOpenHashSet(IntList.of(first));
        while (!waiting.isEmpty()) {
            int type = waiting.lastInt();
            try {
                if (!constraints.isSettled(type)) {
                    expandType(type);
                }
                waiting.removeLastInt();
            } catch (NotReady need) {
                if (constraints.isSettled(need.type)) {
                    constraints.markBroken(type);
                } else if (!waiting.add(need.type)) {
                    reportRecursion(type, need.type);
                    constraints.markBroken(type);
                }
            }
        }
    }

    private void expandType(int type) {
        TdlToken name = nameOf(type);
        List<Term> terms = types.definition(type).map(Definition::terms).orElse(List.of());
        Structure constraint =
                types.isBroken(type) ? null : terms.isEmpty() ? inherit(type, name) : build(name, type, terms);
        if (constraint == null) {
            constraints.markBroken(type);
            return;
        }
        withFeatures.set(
                type,
                types.hasOwnFeatures(type)
                        || types.hierarchy.parents(type).intStream().anyMatch(withFeatures::get));
        boolean isAtom = types.hierarchy.isLeaf(type) && !withFeatures.get(type) && type != types.find("string");
        constraints.put(type, isAtom ? null : constraint);
    }

    /** The constraint of a type that has no definition, which is that of all its supertypes. */
    private @Nullable Structure inherit(int type, TdlToken name) {
        List<Term> supertypes = types.hierarchy
                .parents(type)
                .intStream()
                .<Term>mapToObj(parent -> new Term.TypeName(name.asName(types.name(parent))))
                .toList();
        return build(name, type, supertypes);
    }

    /** An added bound has no place of its own, so its mistakes go to the first written type below it. */
    private TdlToken nameOf(int type) {
        return IntStream.range(type < types.writtenCount() ? type : 0, types.writtenCount())
                .filter(below -> types.hierarchy.subsumes(type, below))
                .mapToObj(types::definition)
                .flatMap(Optional::stream)
                .findFirst()
                .map(Definition::name)
                .orElse(new TdlToken(TdlTokens.NAME, types.name(type), file));
    }

    private @Nullable Structure build(TdlToken name, int type, List<Term> terms) {
        try {
            budget.spend(builder.work());
            Structure structure = builder.build(name, type, terms);
            heldCells += structure == null ? 0 : structure.size();
            budget.hold(heldCells);
            return structure;
        } catch (BudgetException e) {
            errors.throwIfAny();
            throw e.naming(name.place(), "expanding '" + name.lowerCase() + "'" + builder.position());
        }
    }

    private void reportRecursion(int type, int needed) {
        TdlToken name = nameOf(type);
        String problem = "in '" + name.lowerCase() + "'" + builder.position() + ": the constraint of '"
                + types.name(needed) + "' contains itself, so no budget is enough to expand it;"
                + " give the value a supertype, as REST is a list and not a non-empty one";
        recursions.add(new ErrorCollector.Warning(name.place(), problem));
    }

    /** The constraints so far. */
    private static final class Constraints {
        private final @Nullable Structure[] structures;
        private final BitSet ready = new BitSet();
        private final BitSet broken = new BitSet();

        Constraints(int count) {
            structures = new Structure[count];
        }

        @Nullable
        Structure get(int type) {
            if (!ready.get(type)) {
                throw new NotReady(type);
            }
            return structures[type];
        }

        void put(int type, @Nullable Structure constraint) {
            structures[type] = constraint;
            ready.set(type);
        }

        void markBroken(int type) {
            broken.set(type);
        }

        boolean isSettled(int type) {
            return ready.get(type) || broken.get(type);
        }
    }

    private static final class NotReady extends RuntimeException {
        final int type;

        NotReady(int type) {
            super(null, null, false, false);
            this.type = type;
        }
    }
}
