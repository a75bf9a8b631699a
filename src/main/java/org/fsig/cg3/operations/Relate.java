package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.window.Cohort;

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
    boolean link(RuleHead rule, RuleHit hit, Cohort from, Cohort to, Editor editor) {
        List<String> forth = names.spell(editor);
        List<String> back = namesBack.spell(editor);
        boolean changed = change(from, forth, to);
        changed |= change(to, back, from);
        if (changed) {
            String shown = Stream.concat(forth.stream().limit(1), back.stream().limit(1))
                    .collect(Collectors.joining(","));
            editor.trace(rule.withKeyword(rule.keyword() + "(" + shown + ")"), hit.part);
        }
        return true;
    }

    @Override
    boolean triesFurtherCandidates() {
        return false;
    }

    private boolean change(Cohort from, List<String> relations, Cohort to) {
        boolean changed = false;
        for (String name : relations) {
            List<Cohort> targets = from.links().relations.getOrDefault(name, new ArrayList<>());
            if (change == Change.REMOVE) {
                changed |= targets.remove(to);
            } else {
                changed |= change == Change.SET && targets.retainAll(List.of(to));
                changed |= from.links().relate(name, to);
            }
        }
        return changed;
    }

    /** What happens to the relation. */
    public enum Change {
        ADD,
        SET,
        REMOVE
    }
}
