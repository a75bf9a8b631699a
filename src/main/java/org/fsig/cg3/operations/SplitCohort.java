package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.Operation;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;

/**
 * {@code SPLITCOHORT}: puts several cohorts in the place of one. A tag such as {@code 1->2} links two of them by their
 * numbers; {@code c->} marks the one that takes over the children, {@code ->p} the one that takes over the parent, and
 * {@code R:*} the one that takes over the relations.
 */
public final class SplitCohort extends Operation {
    private static final Pattern LINK = Pattern.compile("([0-9]{1,4}|[cd])->([0-9]{1,4}|[pm])");
    private static final String RELATIONS = "R:*";

    private final TagList tags;

    public SplitCohort(TagList tags) {
        this.tags = tags;
    }

    @Override
    public boolean apply(RuleHead rule, List<RuleHit> hits, Editor editor) {
        RuleHit hit = hits.get(0);
        editor.bindings = hit.bindings;
        List<List<String>> runs = NewCohorts.byForm(tags.spell(editor));
        List<Cohort> parts = new ArrayList<>();
        for (List<String> run : runs) {
            List<String> plain = new ArrayList<>(run);
            plain.removeIf(tag -> tag.equals(RELATIONS) || LINK.matcher(tag).matches());
            parts.add(NewCohorts.make(plain, hit, rule, editor));
        }
        if (parts.isEmpty()) {
            return false;
        }
        Cohort whole = hit.cohort;
        whole.window().splice(whole.position() + 1, whole.position() + 1, parts, editor.lines);
        link(whole, parts, runs);
        parts.get(parts.size() - 1).takeTextOf(whole);
        RemoveCohort.remove(whole, rule, editor);
        return true;
    }

    /** Links the parts. Unless the tags say otherwise, each hangs from the one before; the last gets the children. */
    private static void link(Cohort whole, List<Cohort> parts, List<List<String>> runs) {
        Cohort heir = parts.get(parts.size() - 1);
        Cohort related = heir;
        for (int i = 0; i < parts.size(); i++) {
            Cohort parent = i == 0 ? Links.parentOf(whole) : parts.get(i - 1);
            for (String tag : runs.get(i)) {
                Matcher link = LINK.matcher(tag);
                related = tag.equals(RELATIONS) ? parts.get(i) : related;
                if (link.matches()) {
                    heir = Character.isDigit(tag.charAt(0)) ? heir : parts.get(i);
                    int number = Character.isDigit(link.group(2).charAt(0)) ? Integer.parseInt(link.group(2)) : 0;
                    parent = number >= 1 && number <= parts.size() ? parts.get(number - 1) : Links.parentOf(whole);
                }
            }
            parts.get(i).links().attachTo(parent);
        }
        for (Cohort child : List.copyOf(Links.childrenOf(whole))) {
            child.links().attachTo(heir);
        }
        related.links().takeRelationsOf(whole);
    }
}
