package org.fsig.cg3.sets;

import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.fsig.cg3.limits.RunawayException;
import org.jspecify.annotations.Nullable;

/** A tag that looks beyond the reading: at the text after its cohort, the variables, the target, or a named set. */
final class StateTag extends TagSet {
    private static final int MAX_OPEN_REFERENCES = 100;

    private final BiPredicate<TagLine, MatchState> test;

    private StateTag(boolean binds, boolean captures, BiPredicate<TagLine, MatchState> test) {
        super(List.of(), true, binds, captures);
        this.test = test;
    }

    /** {@code META:/pattern/r}: a pattern over the text that follows the cohort. */
    static StateTag text(TagRegex regex) {
        return new StateTag(false, regex.hasGroups(), (line, state) -> {
            String text = state.textAfterCohort();
            return !text.isEmpty() && regex.capture(text, state);
        });
    }

    /** {@code VAR:name=value}. A value of null stands for any. */
    static StateTag variable(TagSet name, @Nullable TagSet value) {
        return new StateTag(false, false, (line, state) -> {
            for (Map.Entry<String, @Nullable String> variable :
                    state.variables().entrySet()) {
                String set = variable.getValue();
                if (set != null
                        && name.matchesName(variable.getKey(), state)
                        && (value == null || value.matchesName(set, state))) {
                    return true;
                }
            }
            return false;
        });
    }

    /** {@code _SAME_BASIC_}: a reading that differs from the target in its mapping tag at most. */
    static StateTag sameAsTarget() {
        return new StateTag(true, false, (line, state) -> {
            TagLine target = state.targetLine();
            return target != null && target.form().equals(line.form()) && target.hasSamePlainTags(line);
        });
    }

    /** {@code SET:name}: a set of {@code STATIC-SETS}, which may be defined later. */
    static StateTag reference(String name, Map<String, TagSet> sets) {
        return new StateTag(true, false, (line, state) -> {
            TagSet set = sets.get(name);
            try {
                RunawayException.check(++state.openReferences, MAX_OPEN_REFERENCES, "SET: tags refer to one another");
                return set != null && set.matches(line, state);
            } finally {
                state.openReferences--;
            }
        });
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        return test.test(line, state);
    }
}
