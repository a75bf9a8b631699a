package org.fsig.cg3.sets;

import java.util.List;

/** A set that holds if some one tag of the reading passes a test. The word form and the lemma count as tags. */
abstract class TagTest extends TagSet {
    /** The text that a rule adds to a reading if it is given this set as a tag. */
    final String text;

    TagTest(String text, boolean captures) {
        super(List.of(), false, false, captures);
        this.text = text;
    }

    abstract boolean accepts(String tag);

    @Override
    public boolean matchesName(String name, MatchState state) {
        return accepts(name);
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        for (String tag : line.tags) {
            if (accepts(tag)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void spell(MatchState state, List<String> tags) {
        tags.add(text);
    }

    @Override
    public void spellIn(TagLine line, MatchState state, List<String> tags) {
        for (String tag : line.inTagOrder()) {
            if (matchesName(tag, state)) {
                tags.add(tag);
                return;
            }
        }
    }
}
