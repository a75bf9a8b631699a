package org.fsig.cg3.sets;

/**
 * {@code "un.*"r} and {@code /ing/r}. A pattern is tried on the lemma and the tags first, and then on the word form.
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
        for (int i = 1; i <= line.tags.length; i++) {
            if (regex.capture(line.tags[i % line.tags.length], state)) {
                return true;
            }
        }
        return false;
    }
}
