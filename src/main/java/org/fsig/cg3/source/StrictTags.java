package org.fsig.cg3.source;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.cg3.sets.TagLine;

/** The tags of {@code STRICT-TAGS}. Once there are some, the grammar may use no other plain tag. */
final class StrictTags {
    private static final Pattern RESERVED = Pattern.compile("\\*|>>>|<<<|_[A-Z0-9_]+_|(VAR|VSTR|META|SET):.*");
    private static final Pattern FLAGGED = Pattern.compile("(?:\".*\"|<.*>|/.*/)([rivl]+)");

    private final Set<String> listed = new HashSet<>();
    private final Set<String> options = new HashSet<>();

    void add(String tag) {
        listed.add(tag);
    }

    /** Notes an option such as {@code strict-regex}, by which tags of that kind must be listed too. */
    void addOption(String option) {
        options.add(option);
    }

    boolean allows(String tag) {
        if (listed.isEmpty() || listed.contains(tag) || RESERVED.matcher(tag).matches()) {
            return true;
        }
        Matcher flagged = FLAGGED.matcher(tag);
        if (flagged.matches()) {
            String flags = flagged.group(1);
            return flags.contains("v") || !options.contains(flags.equals("i") ? "strict-icase" : "strict-regex");
        }
        if (tag.startsWith("\"")) {
            return !options.contains(TagLine.isForm(tag) ? "strict-wordforms" : "strict-baseforms");
        }
        return tag.startsWith("<") && tag.endsWith(">") && !options.contains("strict-secondary");
    }
}
