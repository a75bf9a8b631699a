package org.fsig.cg3.sets;

import java.util.List;

/** A {@code LIST}, or sets joined by {@code OR}. */
final class SetUnion extends TagSet {
    /** Whether the set is a list in CG-3's order, in which members that start alike share the test of those tags. */
    private final boolean sharesStarts;

    SetUnion(List<TagSet> alternatives) {
        this(alternatives, false);
    }

    SetUnion(List<TagSet> alternatives, boolean sharesStarts) {
        super(alternatives);
        this.sharesStarts = sharesStarts;
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        if (sharesStarts) {
            return evaluateSharing(line, state);
        }
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i).matchesAsPart(line, state)) {
                return true;
            }
        }
        return false;
    }

    private boolean evaluateSharing(TagLine line, MatchState state) {
        List<TagSet> previous = List.of();
        int matched = 0;
        for (TagSet member : operands) {
            List<TagSet> tags = TagOrder.written(member);
            int shared = TagOrder.sharedLength(previous, tags);
            if (shared <= matched) {
                matched = shared;
                while (matched < tags.size() && tags.get(matched).matches(line, state)) {
                    matched++;
                }
                if (matched == tags.size()) {
                    return true;
                }
                previous = tags;
            }
        }
        return false;
    }
}
