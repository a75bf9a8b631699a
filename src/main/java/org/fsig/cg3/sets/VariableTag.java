package org.fsig.cg3.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import org.fsig.cg3.limits.RunawayException;

/** {@code "$1"v} and {@code VSTR:"$1.*"r}: a tag that is put together from captured text and unified sets. */
final class VariableTag extends TagSet {
    private static final int MAX_REMEMBERED = 1000;
    private static final int LONGEST = 100_000;

    private final String template;

    /** The letters after the closing quote, which a change of case must not reach. */
    private final String flags;

    private final Function<String, TagSet> parser;

    /** The sets that the template names in braces, keyed by the text that names them. */
    private final Map<String, TagSet> sets;

    private final Map<String, TagSet> parsed = new ConcurrentHashMap<>();

    VariableTag(String template, String flags, Map<String, TagSet> sets, Function<String, TagSet> parser) {
        super(List.of(), true, true, false);
        this.template = template;
        this.flags = flags;
        this.sets = sets;
        this.parser = parser;
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        return resolve(state).matches(line, state);
    }

    @Override
    public void spell(MatchState state, List<String> tags) {
        resolve(state).spell(state, tags);
    }

    @Override
    public void spellIn(TagLine line, MatchState state, List<String> tags) {
        resolve(state).spellIn(line, state, tags);
    }

    @Override
    public boolean matchesName(String name, MatchState state) {
        return resolve(state).matchesName(name, state);
    }

    private TagSet resolve(MatchState state) {
        String text = expand(state) + flags;
        TagSet tag = parsed.get(text);
        if (tag == null) {
            try {
                tag = parser.apply(text);
            } catch (PatternSyntaxException e) {
                // The input's own brackets and stars can spoil a pattern, which should not stop the run.
                tag = new PlainTag(text);
            }
            if (parsed.size() >= MAX_REMEMBERED) {
                parsed.clear();
            }
            parsed.put(text, tag);
        }
        return tag;
    }

    private String expand(MatchState state) {
        String text = template;
        for (Map.Entry<String, TagSet> set : sets.entrySet()) {
            List<String> tags = new ArrayList<>();
            set.getValue().spell(state, tags);
            text = text.replace(set.getKey(), String.join("_", tags));
        }
        return expand(text, state.bindings.captures());
    }

    /** Fills in the captures from right to left, since a change of case applies to all that follows it. */
    private static String expand(String text, List<String> captures) {
        var result = new StringBuilder(text);
        for (int at = text.length() - 2; at >= 0; at--) {
            char next = text.charAt(at + 1);
            if (text.charAt(at) == '$' && next >= '1' && next <= '9' && next - '1' < captures.size()) {
                result.replace(at, at + 2, captures.get(next - '1'));
            } else if (text.charAt(at) == '%' && "uUlL".indexOf(next) >= 0 && at + 2 < result.length()) {
                int end = Character.isUpperCase(next) ? result.length() : result.offsetByCodePoints(at + 2, 1);
                String part = result.substring(at + 2, end);
                boolean upper = Character.toLowerCase(next) == 'u';
                result.replace(at, end, upper ? part.toUpperCase(Locale.ROOT) : part.toLowerCase(Locale.ROOT));
            }
            RunawayException.check(result.length(), LONGEST, "characters in a tag");
        }
        return result.toString();
    }
}
