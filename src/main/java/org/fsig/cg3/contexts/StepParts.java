package org.fsig.cg3.contexts;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The parts that every step of a context has, however it moves.
 *
 * @param barrier the set after {@code BARRIER}
 * @param carefulBarrier the set after {@code CBARRIER}
 * @param link the test after {@code LINK}
 */
public record StepParts(
        Condition condition,
        Set<Modifier> modifiers,
        @Nullable Condition barrier,
        @Nullable Condition carefulBarrier,
        @Nullable Context link) {
    boolean has(Modifier modifier) {
        return modifiers.contains(modifier);
    }
}
