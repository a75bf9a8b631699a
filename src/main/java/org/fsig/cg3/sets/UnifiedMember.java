package org.fsig.cg3.sets;

import java.util.List;

/** {@code $$X}: the first match in a rule picks a member of the list, and later ones must have the same member. */
final class UnifiedMember extends TagSet {
    private static final TagSet NOTHING = new SetUnion(List.of());

    private final List<TagSet> members;

    /** Whether the set has no operator but {@code OR}, so that it matches just where one of its members does. */
    private final boolean isList;

    /** The unification variable, which all lists with the same members share. */
    private final Object variable;

    /** Creates the set. A later match may be in the union of the members, and yet outside a list with operators. */
    UnifiedMember(TagSet list, TagSet union, List<TagSet> members, Object variable) {
        super(List.of(list, union), true, true, false);
        this.members = members;
        isList = SetTable.members(list).stream().allMatch(TagSet::isListMember);
        this.variable = variable;
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        if (!isList && state.bindings.valueOf(this) == null) {
            // CG-3 heeds the set's operators only at its first match.
            Bindings before = state.bindings;
            if (!operands.get(0).matches(line, state)) {
                return false;
            }
            state.bindings = before.with(this, NOTHING);
        }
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
        state.bindings = state.bindings.with(variable, NOTHING);
        return !isList;
    }

    @Override
    public void spell(MatchState state, List<String> tags) {
        if (state.bindings.valueOf(variable) instanceof TagSet bound) {
            bound.spell(state, tags);
        }
    }
}
