package org.fsig.cfg.approximation;

import it.unimi.dsi.fastutil.ints.IntList;
import org.fsig.automata.Budget;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Component;
import org.fsig.cfg.Production;
import org.fsig.cfg.compact.CompactForm;

/**
 * Allows {@code depth} unconstrained rules along a spine. Between two of them there may be left recursion and then
 * right recursion, or the other way round (Nederhof 2000, figure 9).
 */
public final class Subset implements Method {
    /** The phases of a spine, named for the sides on which it has generated terminals. */
    private static final int TOP = 0;

    private static final int LEFT = 1;
    private static final int RIGHT = 2;
    private static final int LEFT_THEN_RIGHT = 3;
    private static final int RIGHT_THEN_LEFT = 4;
    private static final int BOTTOM = 5;

    private final int depth;

    public Subset(int depth) {
        this.depth = depth;
    }

    @Override
    public Direction direction() {
        return Direction.SUBSET;
    }

    @Override
    public CompactForm approximate(Cfg grammar, Budget budget) {
        return new Exact()
                .approximate(VariantGrammar.transform(grammar, IntList.of(TOP, 0), this::addRules, budget), budget);
    }

    /** Gives a variant its rules. The tag holds a phase, and the number of unconstrained rules above. */
    private void addRules(VariantGrammar.Variant variant, IntList tag) {
        int phase = tag.getInt(0);
        int used = tag.getInt(1);
        IntList nextPhases =
                switch (phase) {
                    case TOP -> IntList.of(LEFT, RIGHT);
                    case LEFT -> IntList.of(LEFT_THEN_RIGHT);
                    case RIGHT -> IntList.of(RIGHT_THEN_LEFT);
                    case BOTTOM -> IntList.of();
                    default -> IntList.of(BOTTOM);
                };
        nextPhases.forEach((int next) -> variant.become(IntList.of(next, used)));
        for (Production rule : variant.originalRules()) {
            if (allows(phase, used, variant.component(), rule)) {
                variant.copy(rule, index -> phase == BOTTOM ? IntList.of(TOP, used + 1) : tag);
            }
        }
    }

    private boolean allows(int phase, int used, Component component, Production rule) {
        boolean recurs = component.hasMember(rule, 0, rule.length());
        return switch (phase) {
            case LEFT, RIGHT_THEN_LEFT -> recurs && !component.hasMember(rule, 0, rule.length() - 1);
            case RIGHT, LEFT_THEN_RIGHT -> recurs && !component.hasMember(rule, 1, rule.length());
            case BOTTOM -> !recurs || used < depth;
            default -> false;
        };
    }
}
