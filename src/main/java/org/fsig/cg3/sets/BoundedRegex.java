package org.fsig.cg3.sets;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.fsig.base.LimitException;
import org.fsig.base.Place;
import org.fsig.cg3.regex.IcuTranslation;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression in ICU's syntax whose searches take a bounded number of steps. Grammars use back-references and
 * look-around, which rule out an engine that runs in linear time. Thread-safe.
 */
final class BoundedRegex {
    private static final int MAX_STEPS = 10_000_000;

    /** The number of cached searches, a power of two. A rule searches the same few tags in each reading and sweep. */
    private static final int REMEMBERED = 64;

    /** Text that every match contains. It may be empty. */
    final String required;

    /** Text that every matching string starts with. It may be empty. */
    private final String prefix;

    private final Pattern pattern;
    private final int groups;

    /** The latest searches, by a hash of the text. Threads may race, which is safe since an entry is immutable. */
    private final @Nullable Search[] recent = new Search[REMEMBERED];

    private final Place place;

    /** Compiles a pattern, and throws {@link PatternSyntaxException} if it is malformed. */
    BoundedRegex(String source, boolean ignoreCase, Place place) {
        var translation = new IcuTranslation(source);
        int flags = Pattern.UNICODE_CHARACTER_CLASS | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0);
        try {
            pattern = Pattern.compile(translation.java(), flags);
        } catch (StackOverflowError e) {
            throw new PatternSyntaxException("it is nested too deeply", source, -1);
        }
        groups = pattern.matcher("").groupCount();
        required = ignoreCase ? translation.requiredInAnyCase() : translation.required();
        prefix = ignoreCase ? "" : translation.prefix();
        this.place = place;
    }

    boolean hasGroups() {
        return groups > 0;
    }

    boolean occursIn(String text) {
        return search(text) != null;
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
            Matcher match = search(text);
            String[] captures = new String[groups];
            for (int group = 1; match != null && group <= groups; group++) {
                captures[group - 1] = Objects.requireNonNullElse(match.group(group), "");
            }
            known = new Search(text, match == null ? null : List.of(captures));
            recent[index] = known;
        }
        return known.captures;
    }

    private @Nullable Matcher search(String text) {
        if (!text.startsWith(prefix) || !text.contains(required)) {
            return null;
        }
        Matcher matcher = pattern.matcher(new MeteredText(text)).useTransparentBounds(true);
        try {
            return matcher.find() ? matcher : null;
        } catch (StackOverflowError e) {
            throw tooHard(text);
        }
    }

    private LimitException tooHard(String text) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return new LimitException(
                place,
                "this regular expression takes too many steps on " + shown
                        + "; avoid a repetition inside a repetition, as in (a+)+");
    }

    /** A cached search. Its captures are null if there is no match. */
    private record Search(String text, @Nullable List<String> captures) {}

    /** Counts the matcher's reads. The look-aheads that {@link IcuTranslation} adds ask for the length. */
    private final class MeteredText implements CharSequence {
        private final String text;
        private int steps;

        MeteredText(String text) {
            this.text = text;
        }

        private void step() {
            if (++steps > MAX_STEPS) {
                throw tooHard(text);
            }
        }

        @Override
        public char charAt(int index) {
            step();
            return text.charAt(index);
        }

        @Override
        public int length() {
            step();
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
