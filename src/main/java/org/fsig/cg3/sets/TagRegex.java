package org.fsig.cg3.sets;

import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.fsig.base.Place;
import org.fsig.regex.Regex;
import org.jspecify.annotations.Nullable;

/** The regular expression of a tag, which hands its groups to the rule that is being tried. Thread-safe. */
final class TagRegex {
    /** The number of cached searches, a power of two. A rule searches the same few tags in each reading and sweep. */
    private static final int REMEMBERED = 64;

    /** Text that every match contains. It may be empty. */
    final String required;

    private final Regex regex;

    /** The latest searches, by a hash of the text. Threads may race, which is safe since an entry is immutable. */
    private final @Nullable Search[] recent = new Search[REMEMBERED];

    /** Compiles a pattern, and throws {@link PatternSyntaxException} if it is malformed. */
    TagRegex(String source, boolean ignoreCase, Place place) {
        regex = Regex.ofIcu(source, ignoreCase, place);
        required = regex.required();
    }

    boolean hasGroups() {
        return regex.hasGroups();
    }

    boolean occursIn(String text) {
        return regex.matches(text);
    }

    /** Searches, and adds the groups of a match to the state's captures if its rule has a use for them. */
    boolean capture(String text, MatchState state) {
        List<String> captures = capturesIn(text);
        for (int i = 0; captures != null && state.capturing && i < captures.size(); i++) {
            state.bindings = state.bindings.withCapture(captures.get(i));
        }
        return captures != null;
    }

    private @Nullable List<String> capturesIn(String text) {
        int index = text.hashCode() & (REMEMBERED - 1);
        Search known = recent[index];
        if (known == null || !known.text.equals(text)) {
            known = new Search(text, regex.groupsIn(text));
            recent[index] = known;
        }
        return known.captures;
    }

    /** A cached search. Its captures are null if there is no match. */
    private record Search(String text, @Nullable List<String> captures) {}
}
