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

    /** These bindings without the text that has been captured since the given ones, which these extend. */
    public Bindings withoutCapturesSince(Bindings before) {
        if (this == before || earlier == null) {
            return this;
        }
        Bindings rest = earlier.withoutCapturesSince(before);
        return variable == CAPTURE ? rest : rest == earlier ? this : new Bindings(variable, value, rest);
    }

    /** These bindings, with the captured text of the others if they have none of their own. */
    public Bindings orCapturesOf(Bindings others) {
        Bindings all = this;
        for (String text : valueOf(CAPTURE) == null ? others.captures() : List.<String>of()) {
            all = all.withCapture(text);
        }
        return all;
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
