package org.fsig.cfg.features;

import java.util.Locale;
import org.fsig.automata.Budget;
import org.jspecify.annotations.Nullable;

/** Unifications under one budget, each behind the quick check. It counts what is run and what is saved. */
public final class Unifier {
    final UnificationArena workspace;
    private final @Nullable Signature signature;
    private final QuickCheck quickCheck;
    private Budget budget;

    private long savedByRuleFilter;
    private long savedByQuickCheck;
    private long failed;
    private long succeeded;
    private long heldCells;

    public Unifier(@Nullable Signature signature, QuickCheck quickCheck, Budget budget) {
        this.signature = signature;
        this.quickCheck = quickCheck;
        this.budget = budget;
        workspace = new UnificationArena(signature);
    }

    /** Charges all further work to another budget, with no memory held so far. */
    public void restart(Budget newBudget) {
        budget = newBudget;
        heldCells = 0;
    }

    public Checked check(Structure structure) {
        return new Checked(structure, quickCheck.vector(structure));
    }

    /** Runs {@link Category#match} unless the quick check rules the candidate out. */
    @Nullable
    Structure match(Category daughter, QuickCheck.Vector vector, Checked candidate, Restrictor variables) {
        if (!passes(vector.mayUnify(candidate.vector))) {
            return null;
        }
        budget.spend(daughter.whole().size() + (long) candidate.structure.size());
        return counted(daughter.match(candidate.structure, variables, workspace));
    }

    /** Unifies two sets of bindings and keeps the restrictor's variables, or returns null if they conflict. */
    @Nullable
    Structure join(Structure first, Structure second, Restrictor variables) {
        if (!passes(!quickCheck.clash(first, second))) {
            return null;
        }
        budget.spend(first.size() + (long) second.size());
        return counted(unifies(first, second) ? workspace.freeze(Structure.ROOT, variables) : null);
    }

    public boolean unifies(Structure first, Structure second) {
        workspace.clear();
        return workspace.unify(workspace.load(first), workspace.load(second));
    }

    public boolean subsumes(Checked general, Checked specific) {
        budget.spend(1);
        return general.vector.maySubsume(specific.vector) && general.structure.subsumes(specific.structure, signature);
    }

    public Structure restrict(Structure structure, Restrictor restrictor) {
        workspace.clear();
        return workspace.freeze(workspace.load(structure), restrictor);
    }

    /** What the restrictor keeps of a lexicon entry. */
    public Structure restrict(FeatureRule entry, Restrictor restrictor) {
        return entry.mother().instantiate(Structure.EMPTY, restrictor, workspace);
    }

    public void countFiltered(int pairs) {
        savedByRuleFilter += pairs;
    }

    /** Counts memory that stays in use until the work is done. */
    public void hold(int cells) {
        heldCells += cells;
        budget.hold(heldCells);
    }

    public String report() {
        return String.format(
                Locale.ROOT,
                "the rule filter saved %,d unifications and the quick check %,d; %,d were run, of which %,d failed",
                savedByRuleFilter,
                savedByQuickCheck,
                failed + succeeded,
                failed);
    }

    private boolean passes(boolean check) {
        budget.spend(1);
        savedByQuickCheck += check ? 0 : 1;
        return check;
    }

    private @Nullable Structure counted(@Nullable Structure result) {
        failed += result == null ? 1 : 0;
        succeeded += result == null ? 0 : 1;
        return result;
    }

    /** A structure with its quick-check vector. */
    public record Checked(Structure structure, QuickCheck.Vector vector) {}
}
