package org.fsig.cg3.sets;

import java.util.List;

/** {@code $$X}: the first match in a rule picks a member of the list, and later ones must have the same member. */
final class UnifiedMember extends TagSet {
    private final List<TagSet> members;

    /** The unification variable, which all lists with the same members share. */
    private final Object variable;

    UnifiedMember(TagSet list, List<TagSet> members, Object variable) {
        super(List.of(list), true, true, false);
        this.members = members;
        this.variable = variable;
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        if (state.bindings.valueOf(variable) instanceof TagSet bound) {
            return bound.matches(line, state);
        }
        for (int i = 0; i < members.size(); i++) {
            TagSet member = members.get(i);
            if (member.matches(line, state)) {
                // CG-3 keeps the first lemma that ".*"r binds, even if the rest of the chain then fails.
                state.bindings = member instanceof WildcardTag any
                        ? state.bindings
                                .with(variable, new PlainTag(any.boundTag(line)))
                                .committed()
                        : state.bindings.with(variable, member);
                return true;
            }
        }
        return false;
    }

    @Override
    public void spell(MatchState state, List<String> tags) {
        if (state.bindings.valueOf(variable) instanceof TagSet bound) {
            bound.spell(state, tags);
        }
    }
}
