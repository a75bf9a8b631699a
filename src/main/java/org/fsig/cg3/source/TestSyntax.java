package org.fsig.cg3.source;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a context as it is written, with those that are linked to it. The parser fills it in. */
final class TestSyntax {
    final Cg3Token start;
    boolean negated;

    /** The word {@code NOT}, {@code ALL} or {@code NONE}, or null. */
    @Nullable
    Cg3Token quantifier;

    @Nullable
    PositionSyntax position;

    /** The set to test, or null if the step has a template or alternatives. */
    @Nullable
    SetValue set;

    @Nullable
    Cg3Token template;

    List<TestSyntax> alternatives = List.of();

    @Nullable
    SetValue barrier;

    @Nullable
    SetValue carefulBarrier;

    @Nullable
    TestSyntax link;

    TestSyntax(Cg3Token start) {
        this.start = start;
    }

    /** {@code [A, B, C]}: each set at the position after the one before. */
    static TestSyntax sequence(Cg3Token bracket, List<SetValue> sets) {
        TestSyntax first = null;
        for (int i = sets.size() - 1; i >= 0; i--) {
            var step = new TestSyntax(bracket);
            step.position = PositionSyntax.NEXT;
            step.set = sets.get(i);
            step.link = first;
            first = step;
        }
        return group(bracket, List.of(Objects.requireNonNull(first)));
    }

    static TestSyntax group(Cg3Token bracket, List<TestSyntax> alternatives) {
        var group = new TestSyntax(bracket);
        group.alternatives = alternatives;
        return group;
    }

    void setBarrier(Cg3Token keyword, SetValue value) {
        if (keyword.keyword().equals("BARRIER")) {
            barrier = value;
        } else {
            carefulBarrier = value;
        }
    }

    boolean isQuantified(String keyword) {
        return quantifier != null && quantifier.keyword().equals(keyword);
    }
}
