package org.fsig.cg3.sets;

import java.util.Arrays;

/**
 * {@code "un.*"r} and {@code /ing/r}. Of several tags that match, the first in {@link TagOrder} is captured.
 */
final class PatternTag extends TagTest {
    final TagRegex regex;

    PatternTag(String text, TagRegex regex) {
        super(text, regex.hasGroups());
        this.regex = regex;
    }

    @Override
    boolean accepts(String tag) {
        return regex.occursIn(tag);
    }

    @Override
    public boolean matchesName(String name, MatchState state) {
        return regex.capture(name, state);
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        for (String tag : state.capturing && captures() ? line.inTagOrder() : Arrays.asList(line.tags)) {
            if (regex.capture(tag, state)) {
                return true;
            }
        }
        return false;
    }
}
