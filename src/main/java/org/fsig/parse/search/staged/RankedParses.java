package org.fsig.parse.search.staged;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Segment;
import org.fsig.parse.search.Parse;

/**
 * Lists the parses of a lattice that break no hard rule, from the cheapest. It searches for a few, hands them over, and
 * then searches for several times as many. Of the parses whose segments have equal keys, only the cheapest counts. Not
 * thread-safe.
 */
public final class RankedParses {
    private static final int FIRST_BATCH = 20;
    private static final int GROWTH = 4;

    /** What a wanted parse costs for each arc of the lattice. This bounds the memory of a search. */
    private static final int STEPS_PER_ARC = 40;

    /** A proof of the order may take one part in this many of the budget that is left. */
    private static final int PROOF_DIVISOR = 300;

    /** What an arc of a proof costs, in steps of the budget. */
    private static final int STEPS_PER_PROOF_ARC = 10;

    private final StagedParser parser;
    private final Lattice lattice;
    private final Function<Segment, Object> keyOf;
    private final Budget budget;
    private boolean proven = true;

    public RankedParses(StagedParser parser, Lattice lattice, Function<Segment, Object> keyOf, Budget budget) {
        this.parser = parser;
        this.lattice = lattice;
        this.keyOf = keyOf;
        this.budget = budget;
    }

    /**
     * Hands over so many parses, or all if there are fewer.
     *
     * @throws BudgetException if it can neither find another nor prove that there is none
     */
    public void forEach(int most, Consumer<Parse> action) {
        Set<List<Object>> seen = new HashSet<>();
        for (long wanted = Math.min(most, FIRST_BATCH); seen.size() < most; wanted = Math.min(most, GROWTH * wanted)) {
            budget.spend(wanted * lattice.arcCount() * STEPS_PER_ARC);
            StagedParser.Shortlist batch = search((int) wanted, PROOF_DIVISOR);
            if (!batch.proven() && batch.parses().size() < wanted) {
                batch = search((int) wanted, STEPS_PER_PROOF_ARC);
            }
            proven &= batch.proven();
            for (Parse parse : batch.parses()) {
                if (seen.size() < most
                        && seen.add(parse.segments().stream().map(keyOf).toList())) {
                    action.accept(parse);
                }
            }
            if (batch.parses().size() < wanted) {
                budget.spend(batch.proven() ? 0 : Long.MAX_VALUE);
                return;
            }
        }
    }

    private StagedParser.Shortlist search(int wanted, int divisor) {
        return parser.parseDistinct(lattice, wanted, keyOf, new Budget(budget.remaining() / divisor));
    }

    /** Whether it is certain that each parse so far was the cheapest of those that were left. */
    public boolean isProven() {
        return proven;
    }
}
