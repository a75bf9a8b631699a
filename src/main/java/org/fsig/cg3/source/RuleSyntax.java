package org.fsig.cg3.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule as it is written. The parser fills in the parts that its kind has. */
final class RuleSyntax {
    final Cg3Token keyword;
    final List<Cg3Token> flags;

    @Nullable
    Cg3Token form;

    /** The one or two lists of tags before the target. */
    List<SetValue> tags = List.of();

    @Nullable
    SetValue excepted;

    /** The word {@code BEFORE} or {@code AFTER}, or null. */
    @Nullable
    Cg3Token side;

    @Nullable
    SetValue anchor;

    /** The set after the {@code WITHCHILD} that follows {@code BEFORE} or {@code AFTER}. */
    @Nullable
    SetValue edgeChildren;

    /** The set after the {@code WITHCHILD} that follows {@code MOVE}. */
    @Nullable
    SetValue movedChildren;

    /** The rule's index in the source. */
    int number;

    final SetValue target;
    final List<TestSyntax> contexts;

    /** The word {@code TO} or {@code FROM}, or null. */
    @Nullable
    Cg3Token direction;

    /** The tests after {@code TO} or {@code FROM}, or after the {@code WITH} of a merge. */
    List<TestSyntax> furtherContexts = List.of();

    /** The rules in the block of a {@code WITH}. */
    List<RuleSyntax> block = List.of();

    RuleSyntax(Cg3Token keyword, List<Cg3Token> flags, SetValue target, List<TestSyntax> contexts) {
        this.keyword = keyword;
        this.flags = flags;
        this.target = target;
        this.contexts = contexts;
    }

    RuleSyntax withTags(SetValue... lists) {
        tags = List.of(lists);
        return this;
    }

    RuleSyntax towards(Cg3Token word, List<TestSyntax> tests) {
        direction = word;
        furtherContexts = tests;
        return this;
    }

    RuleSyntax beside(@Nullable Cg3Token word, @Nullable SetValue children) {
        side = word;
        edgeChildren = children;
        return this;
    }

    boolean isAfter() {
        return side == null || side.keyword().equals("AFTER");
    }
}
