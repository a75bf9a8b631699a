package org.fsig.cg3.sets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code A - B}: the readings that match one set and not the other. */
final class SetExclusion extends TagSet {
    final TagSet included;
    final TagSet excluded;

    SetExclusion(TagSet included, TagSet excluded) {
        super(List.of(included, excluded));
        this.included = included;
        this.excluded = excluded;
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        return included.matchesAsPart(line, state) && !excluded.matchesAsPart(line, state);
    }

    @Override
    public @Nullable Landmark landmark() {
        return included.landmark();
    }

    @Override
    public boolean isListMember() {
        return false;
    }
}
