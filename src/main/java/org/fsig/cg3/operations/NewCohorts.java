package org.fsig.cg3.operations;

import java.util.ArrayList;
import java.util.List;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleHead;
import org.fsig.cg3.rules.RuleHit;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.window.Cohort;
import org.fsig.document.Blank;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** Makes cohorts and readings from a rule's tags, in which a word form starts a cohort and a lemma starts a reading. */
final class NewCohorts {
    private NewCohorts() {}

    /** The runs of tags that start with a word form. */
    static List<List<String>> byForm(List<String> tags) {
        List<List<String>> runs = new ArrayList<>();
        for (String tag : tags) {
            if (TagLine.isForm(tag)) {
                runs.add(new ArrayList<>());
            } else if (runs.isEmpty()) {
                throw new RunawayException("has " + tag + " where the word form of a new cohort must be");
            }
            runs.get(runs.size() - 1).add(tag);
        }
        return runs;
    }

    /** Makes a cohort, without inserting it. A star stands for the tags of the first reading of the hit's cohort. */
    static Cohort make(List<String> tags, RuleHit hit, RuleHead rule, Editor editor) {
        String form = tags.get(0);
        var cohort = new Cohort(new Word(form, Blank.NONE), form, hit.cohort.window());
        cohort.id = editor.nextId();
        cohort.isNew = true;
        addReadings(cohort, tags.subList(1, tags.size()), hit.cohort.readings.get(0).line, rule, editor);
        if (cohort.readings.isEmpty()) {
            cohort.addPlaceholder(editor.lines);
        }
        cohort.changed();
        return cohort;
    }

    static void addReadings(Cohort cohort, List<String> tags, @Nullable TagLine model, RuleHead rule, Editor editor) {
        List<List<String>> readings = new ArrayList<>();
        for (String tag : tags) {
            if (TagLine.isLemma(tag)) {
                readings.add(new ArrayList<>(List.of(cohort.form)));
            } else if (readings.isEmpty()) {
                throw new RunawayException("has " + tag + " where the lemma of a new reading must be");
            }
            List<String> reading = readings.get(readings.size() - 1);
            if (!tag.equals(TagList.STAR)) {
                reading.add(tag);
            } else if (model != null) {
                reading.addAll(model.toList().subList(TagLine.FIRST_TAG, model.size()));
                reading.remove(TagLine.END);
            }
        }
        int first = cohort.readings.size();
        readings.forEach(reading -> editor.append(cohort, reading, null));
        cohort.readings.subList(first, cohort.readings.size()).forEach(reading -> editor.trace(rule, reading));
    }
}
