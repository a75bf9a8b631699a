package org.fsig.cg3;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Window;
import org.fsig.document.Blank;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;

/** Turns a window back into a sentence. Mapping tags, links and traces all become plain tags, in CG-3's order. */
final class WindowWriter {
    /** The factor for a window's number in a link between windows. The cohort's number is added to the product. */
    private static final int WINDOW_FACTOR = 1000;

    private final Cg3Options options;
    private final Editor editor;
    private final Blank noText;
    private final boolean reversesParts;
    private final MergedReading.Merging merging;

    WindowWriter(Cg3Grammar grammar, Cg3Options options, Editor editor) {
        this.options = options;
        this.editor = editor;
        noText = new Blank("", List.of(), new Verbatim(options.apertium() ? "apertium" : "cg", ""));
        reversesParts = options.apertium() && grammar.declarations.mainPartFirst();
        merging = merging(grammar.declarations, options);
    }

    private static MergedReading.Merging merging(Declarations declarations, Cg3Options options) {
        if (options.splitMappings() && !options.apertium()) {
            return MergedReading.Merging.NONE;
        }
        if (declarations.ordered()) {
            return MergedReading.Merging.IDENTICAL;
        }
        return options.apertium() ? MergedReading.Merging.DUPLICATES : MergedReading.Merging.MAPPINGS;
    }

    /** The words that the window was made from. */
    Sentence unchanged(Window window) {
        List<Word> words = new ArrayList<>(window.size());
        for (int position = 1; position < window.size(); position++) {
            words.add(window.get(position).word);
        }
        return sentence(window, textAfter(window.get(0), List.of()), words);
    }

    private static Sentence sentence(Window window, Blank before, List<Word> words) {
        return new Sentence(window.place, before, words, window.flushMark, Verbatim.NONE);
    }

    Sentence write(Window window) {
        List<Word> words = new ArrayList<>(window.size());
        for (int position = 1; position < window.size(); position++) {
            words.add(word(window.get(position)));
        }
        return sentence(window, textAfter(window.get(0), List.of()), words);
    }

    private Word word(Cohort cohort) {
        List<Reading> readings = readings(cohort, cohort.readings);
        List<Reading> removed = options.trace() ? readings(cohort, cohort.removed) : List.of();
        if (options.apertium()) {
            removed.forEach(reading -> readings.add(TraceText.negated(reading)));
        }
        Word word = cohort.word;
        return new Word(
                formOf(cohort),
                readings,
                word.boundaries(),
                textAfter(cohort, removed),
                word.range(),
                word.link(),
                word.fields());
    }

    static String formOf(Cohort cohort) {
        return cohort.form.substring(2, cohort.form.length() - 2);
    }

    private Blank textAfter(Cohort cohort, List<Reading> removed) {
        // A new cohort's blank has no format, and writers would make up spacing for it.
        Blank after = cohort.word.after().verbatim().format().isEmpty() ? noText : cohort.word.after();
        if (!options.trace() || options.apertium()) {
            return after;
        }
        var text = new TraceText(after);
        text.addReadings(removed);
        for (Cohort gone : cohort.removedAfter) {
            text.addCohort(gone.form, readings(gone, gone.removed));
        }
        return text.blank();
    }

    private List<Reading> readings(Cohort cohort, List<LiveReading> live) {
        List<String> links = linkTags(cohort);
        List<Reading> readings = new ArrayList<>(live.size());
        for (MergedReading merged : MergedReading.of(live, merging)) {
            Reading reading = reading(merged.reading, merged.merged, merged.moreMappings, links);
            readings.add(reversesParts ? CohortLoader.reversed(reading) : reading);
        }
        return readings;
    }

    /** The readings with their mapping tags as functions, and with no links or traces. */
    List<Reading> forTagger(List<LiveReading> live) {
        List<Reading> readings = new ArrayList<>(live.size());
        for (MergedReading merged : MergedReading.of(live, MergedReading.Merging.IDENTICAL)) {
            Reading reading = reading(merged.reading, false, List.of(), List.of());
            reading = reversesParts ? CohortLoader.reversed(reading) : reading;
            readings.addAll(Reading.forEachFunction(reading.lemma(), reading.tags(), reading.previous()));
        }
        return readings;
    }

    private Reading reading(LiveReading live, boolean mappingLast, List<String> moreMappings, List<String> links) {
        TagLine line = live.line;
        List<String> tags = new ArrayList<>(line.size());
        for (int i = TagLine.FIRST_TAG; i < line.size(); i++) {
            String tag = line.tag(i);
            if (!tag.equals(TagLine.END)
                    && !tag.equals(TagLine.START)
                    && !tag.equals(line.lemma())
                    && !(options.apertium() && TagLine.isLemma(tag))) {
                boolean bracketed = options.apertium()
                        && tag.length() > 2
                        && tag.startsWith("<")
                        && tag.endsWith(">")
                        && !Reading.isWeight(tag);
                tags.add(bracketed ? tag.substring(1, tag.length() - 1) : tag);
            }
        }
        if (mappingLast && line.mapping() != null && tags.remove(line.mapping())) {
            tags.add(line.mapping());
        }
        if (!moreMappings.isEmpty() || !links.isEmpty() || !live.trace.isEmpty()) {
            tags.addAll(moreMappings);
            tags.addAll(links);
            tags.addAll(live.trace);
        }
        // The lemma of a placeholder is its word form.
        int quote = line.lemma().equals(line.form()) && live.source == LiveReading.NO_SOURCE ? 2 : 1;
        String lemma = line.lemma().substring(quote, line.lemma().length() - quote);
        return new Reading(lemma, tags, null, live.sub == null ? null : reading(live.sub, false, List.of(), links));
    }

    private List<String> linkTags(Cohort cohort) {
        if ((!editor.hasDependencies && cohort.links == null) || !cohort.isInWindow()) {
            return List.of();
        }
        List<String> tags = new ArrayList<>();
        if (editor.hasDependencies) {
            Cohort parent = Objects.requireNonNullElse(Links.parentOf(cohort), cohort);
            tags.add("#" + numberOf(cohort) + "->" + numberOf(parent));
        }
        if (cohort.links != null && cohort.links.related) {
            tags.add("ID:" + cohort.id);
            cohort.links.relations.forEach((name, targets) ->
                    targets.stream().map(target -> target.id).sorted().forEach(id -> tags.add("R:" + name + ":" + id)));
        }
        return tags;
    }

    private long numberOf(Cohort cohort) {
        return (editor.hasSpanningDependencies ? (long) cohort.window().number * WINDOW_FACTOR : 0) + cohort.position();
    }
}
