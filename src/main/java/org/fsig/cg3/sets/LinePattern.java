package org.fsig.cg3.sets;

import java.util.List;

/** {@code /N Sg/l}: a pattern over the whole reading, as one line that starts with the word form. */
final class LinePattern extends TagSet {
    final TagRegex regex;

    LinePattern(TagRegex regex) {
        super(List.of(), false, false, regex.hasGroups());
        this.regex = regex;
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        return regex.capture(String.join(" ", line.tags), state);
    }
}
