package org.fsig.cg3.sets;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tags in one pair of brackets, or sets joined by {@code +}. */
final class SetProduct extends TagSet {
    SetProduct(List<TagSet> factors) {
        super(factors);
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        for (int i = 0; i < operands.size(); i++) {
            if (!operands.get(i).matchesAsPart(line, state)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public @Nullable Landmark landmark() {
        return operands.stream()
                .map(TagSet::landmark)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    @Override
    public boolean isListMember() {
        return binds() || operands.stream().allMatch(factor -> factor.operands.isEmpty());
    }
}
