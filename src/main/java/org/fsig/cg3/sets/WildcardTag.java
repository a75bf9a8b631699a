package org.fsig.cg3.sets;

import java.util.List;

/**
 * {@code *}, and the patterns that CG-3 takes to match every reading: {@code ".*"r}, {@code "<.*>"r}, {@code <.*>r}.
 */
final class WildcardTag extends TagSet {
    final String text;

    WildcardTag(String text) {
        super(List.of());
        this.text = text;
    }

    static boolean isPattern(String text) {
        return text.equals("\".*\"") || text.equals("\"<.*>\"") || text.equals("<.*>");
    }

    /** The tag that unification binds. */
    String boundTag(TagLine line) {
        if (text.startsWith("<")) {
            for (int i = line.tags.length - 1; i >= 0; i--) {
                if (line.tags[i].startsWith("<") && line.tags[i].endsWith(">")) {
                    return line.tags[i];
                }
            }
        }
        return text.startsWith("\"<") ? line.form() : line.lemma();
    }

    @Override
    boolean evaluate(TagLine line, MatchState state) {
        return true;
    }

    @Override
    public void spell(MatchState state, List<String> tags) {
        tags.add(text);
    }

    @Override
    public void spellIn(TagLine line, MatchState state, List<String> tags) {
        // A cohort without readings has no lemma to take out.
        if (!text.equals("\".*\"") || !TagLine.isForm(line.lemma())) {
            tags.add(text.equals("*") ? text : boundTag(line));
        }
    }
}
