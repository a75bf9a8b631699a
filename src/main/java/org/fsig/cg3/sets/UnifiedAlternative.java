package org.fsig.cg3.sets;

import java.util.ArrayList;
import java.util.List;

/** {@code &&X}: the first match in a rule picks the joined sets that fit, and later ones must fit one too. */
final class UnifiedAlternative extends TagSet {
    private final List<TagSet> alternatives;

    UnifiedAlternative(TagSet set) {
        super(List.of(set), true, true, false);
        alternatives = set instanceof SetUnion ? set.operands : List.of(set);
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        if (state.bindings.valueOf(this) instanceof TagSet bound) {
            return bound.matches(line, state);
        }
        List<TagSet> fitting = new ArrayList<>();
        for (TagSet alternative : alternatives) {
            if (alternative.matches(line, state)) {
                fitting.add(alternative);
            }
        }
        state.bindings = state.bindings.with(this, new SetUnion(fitting));
        return !fitting.isEmpty();
    }

    @Override
    public void spell(MatchState state, List<String> tags) {
        if (state.bindings.valueOf(this) instanceof TagSet bound) {
            bound.spell(state, tags);
        }
    }
}
