package org.fsig.cg3.sets;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The unification variables and captured text of a rule so far. Immutable, so undoing is keeping the old one. */
public final class Bindings {
    public static final Bindings NONE = new Bindings("", "", null);

    private static final Object CAPTURE = new Object();
    private static final Object COMMITMENT = new Object();

    private final Object variable;
    private final Object value;
    private final @Nullable Bindings earlier;

    private Bindings(Object variable, Object value, @Nullable Bindings earlier) {
        this.variable = variable;
        this.value = value;
        this.earlier = earlier;
    }

    Bindings with(Object newVariable, TagSet newValue) {
        return new Bindings(newVariable, newValue, this);
    }

    /** Marks the latest value as one that the step which bound it does not take back to try another reading. */
    Bindings committed() {
        return new Bindings(COMMITMENT, "", this);
    }

    /** Whether a value has been {@linkplain #committed committed to} since the given bindings, which these extend. */
    public boolean hasCommitmentSince(Bindings before) {
        for (Bindings each = this; each != null && each != before; each = each.earlier) {
            if (each.variable == COMMITMENT) {
                return true;
            }
        }
        return false;
    }

    Bindings withCapture(String text) {
        return new Bindings(CAPTURE, text, this);
    }

    @Nullable
    Object valueOf(Object wanted) {
        for (Bindings each = this; each != null; each = each.earlier) {
            if (each.variable == wanted) {
                return each.value;
            }
        }
        return null;
    }

    /** The captured texts in order, starting with {@code $1}. */
    List<String> captures() {
        List<String> captures = new ArrayList<>();
        for (Bindings each = this; each != null; each = each.earlier) {
            if (each.variable == CAPTURE) {
                captures.add(0, (String) each.value);
            }
        }
        return captures;
    }
}
