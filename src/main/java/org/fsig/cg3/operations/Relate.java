package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;

/** {@code ADDRELATION}, {@code SETRELATION} and {@code REMRELATION}, and their plurals, which work both ways. */
public final class Relate extends LinkOperation {
    private final Change change;
    private final TagList names;
    private final TagList namesBack;

    public Relate(Change change, TagList names, TagList namesBack, Destination destination) {
        super(destination);
        this.change = change;
        this.names = names;
        this.namesBack = namesBack;
    }

    @Override
    Result link(RuleHead rule, RuleHit hit, Cohort from, Cohort to, Editor editor) {
        List<String> forth = names.spell(editor);
        List<String> back = namesBack.spell(editor);
        boolean changed = change(from, forth, to, editor);
        changed |= change(to, back, from, editor);
        if (changed) {
            String shown = Stream.concat(forth.stream().limit(1), back.stream().limit(1))
                    .collect(Collectors.joining(","));
            editor.trace(rule.withKeyword(rule.keyword() + "(" + shown + ")"), hit.part);
            from.readings.get(0).placeholder = false;
            to.readings.get(0).placeholder = false;
        }
        return changed ? Result.CHANGED : Result.UNCHANGED;
    }

    @Override
    boolean actsForEachReading() {
        return !namesBack.items().isEmpty();
    }

    private boolean change(Cohort from, List<String> relations, Cohort to, Editor editor) {
        boolean changed = false;
        for (String name : relations) {
            List<Cohort> targets = from.links().relations.getOrDefault(name, new ArrayList<>());
            for (Cohort old : List.copyOf(targets)) {
                if (old == to ? change == Change.REMOVE : change == Change.SET) {
                    changed |= targets.remove(old);
                    showAsTag(from, name, old, false, editor);
                }
            }
            if (change != Change.REMOVE) {
                changed |= from.links().relate(name, to);
                if (change == Change.SET) {
                    showAsTag(from, name, to, false, editor);
                }
                showAsTag(from, name, to, true, editor);
            }
        }
        return changed;
    }

    /** Puts a relation among the tags of its cohort, where rules can match it, or takes it away. */
    private static void showAsTag(Cohort cohort, String name, Cohort target, boolean exists, Editor editor) {
        String tag = "R:" + name + ":" + target.id;
        for (LiveReading reading : cohort.readings) {
            List<String> tags = reading.line.toList();
            if (exists ? !tags.contains(tag) && tags.add(tag) : tags.removeIf(tag::equals)) {
                editor.retag(cohort, reading, tags, List.of(), false);
            }
        }
        cohort.changed();
    }

    /** What happens to the relation. */
    public enum Change {
        ADD,
        SET,
        REMOVE
    }
}
