package org.fsig.cg3;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Store;
import org.fsig.cg3.window.Window;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** Turns a window back into a sentence. Mapping tags, links and traces all become plain tags, in CG-3's order. */
final class WindowWriter {
    /** The factor for a window's number in a link between windows. The cohort's number is added to the product. */
    private static final int WINDOW_FACTOR = 1000;

    private final Cg3Options options;
    private final Editor editor;
    private final Blank noText;
    private final boolean reversesParts;
    private final MergedReading.Merging merging;
    private final Cg3Flags flags;
    private final boolean showsRemoved;
    private final boolean hidesRelationTags;

    WindowWriter(Cg3Grammar grammar, Cg3Options options, Editor editor) {
        this.options = options;
        this.editor = editor;
        noText = new Blank("", List.of(), new Verbatim(options.apertium() ? "apertium" : "cg", ""));
        reversesParts = options.apertium() && grammar.declarations.mainPartFirst();
        flags = grammar.flags();
        merging = merging(flags, options);
        showsRemoved = flags.traces() && !flags.has(Cg3Flag.TRACE_NO_REMOVED);
        hidesRelationTags = grammar.declarations.uses(Declarations.Trait.RELATIONS) && !options.apertium();
    }

    private static MergedReading.Merging merging(Cg3Flags flags, Cg3Options options) {
        if (flags.has(Cg3Flag.SPLIT_MAPPINGS) && !options.apertium()) {
            return MergedReading.Merging.NONE;
        }
        if (flags.has(Cg3Flag.ORDERED)) {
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
        return sentence(window, words);
    }

    private Sentence sentence(Window window, List<Word> words) {
        Blank before = textAfter(window.get(0), List.of());
        if (!options.apertium() && !window.commands.changes().isEmpty()) {
            // The commands come before the cohorts that a trace shows as removed.
            var text = new StringBuilder(before.verbatim().text());
            List<Cohort.Removed> gone = showsRemoved ? window.get(0).removedAfter : List.of();
            text.insert(gone.isEmpty() ? text.length() : gone.get(0).offset(), StreamVariables.lines(window));
            before = Blank.verbatim(before.verbatim().format(), text.toString());
        }
        return new Sentence(window.place, before, words, window.flushMark, Verbatim.NONE);
    }

    Sentence write(Window window) {
        List<Word> words = new ArrayList<>(window.size());
        for (int position = 1; position < window.size(); position++) {
            words.add(word(window.get(position)));
        }
        return sentence(window, words);
    }

    private Word word(Cohort cohort) {
        List<Reading> readings = readings(cohort, cohort.readings, merging);
        List<Reading> removed = showsRemoved ? removed(cohort) : List.of();
        if (options.apertium() && !removed.isEmpty()) {
            if (readings.isEmpty()) {
                readings.add(new Reading("", List.of(), null));
            }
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

    private List<Reading> removed(Cohort cohort) {
        // A cohort that has been removed shows first the readings that went with it.
        List<Reading> removed = cohort.isInWindow() ? new ArrayList<>() : readings(cohort, cohort.readings, merging);
        for (Store store : List.of(Store.DELAYED, Store.DELETED)) {
            List<LiveReading> stored = cohort.removed.stream()
                    .filter(reading -> reading.store == store && !cohort.readings.contains(reading))
                    .toList();

            removed.addAll(readings(cohort, stored, options.apertium() ? MergedReading.Merging.NONE : merging));
            removed.addAll(unmappedTwins(cohort, stored));
        }
        removed.addAll(unmappedTwins(cohort, cohort.readings));
        return removed;
    }

    private List<Reading> unmappedTwins(Cohort cohort, List<LiveReading> readings) {
        return readings(cohort, MergedReading.unmappedTwins(readings, merging), MergedReading.Merging.DUPLICATES);
    }

    static String formOf(Cohort cohort) {
        return cohort.form.substring(2, cohort.form.length() - 2);
    }

    private Blank textAfter(Cohort cohort, List<Reading> removed) {
        // A new cohort's blank has no format, and writers would make up spacing for it.
        Blank after = cohort.word.after().verbatim().format().isEmpty() ? noText : cohort.word.after();
        if (!showsRemoved || options.apertium()) {
            return after;
        }
        var text = new TraceText(after);
        text.addReadings(removed);
        for (Cohort.Removed gone : cohort.removedAfter) {
            String ownTags = gone.cohort().word.fields().get(Fields.COHORT_TAGS);
            text.addCohort(
                    gone.offset(), gone.cohort().form + (ownTags == null ? "" : " " + ownTags), removed(gone.cohort()));
        }
        return text.blank();
    }

    private List<Reading> readings(Cohort cohort, List<LiveReading> live, MergedReading.Merging how) {
        List<String> links = linkTags(cohort);
        List<Reading> readings = new ArrayList<>(live.size());
        for (MergedReading merged : MergedReading.of(live, how)) {
            Reading reading = reading(merged.reading, merged, links);
            readings.add(reversesParts ? CohortLoader.reversed(reading) : reading);
        }
        return readings;
    }

    /** The readings with their mapping tags as functions, and with no links or traces. */
    List<Reading> forTagger(List<LiveReading> live) {
        List<Reading> readings = new ArrayList<>(live.size());
        for (MergedReading merged : MergedReading.of(live, MergedReading.Merging.IDENTICAL)) {
            Reading reading = plainReading(merged.reading);
            reading = reversesParts ? CohortLoader.reversed(reading) : reading;
            readings.addAll(Reading.forEachFunction(reading.lemma(), reading.tags(), reading.previous()));
        }
        return readings;
    }

    private Reading plainReading(LiveReading live) {
        return new Reading(lemmaOf(live), tagsOf(live.line), null, live.sub == null ? null : plainReading(live.sub));
    }

    /** A reading as it is printed. The merged one is null for a subreading. */
    private Reading reading(LiveReading live, @Nullable MergedReading merged, List<String> links) {
        List<String> tags = tagsOf(live.line);
        String mapping = live.line.mapping();
        if (merged != null && merged.merged && mapping != null && tags.remove(mapping)) {
            tags.add(mapping);
            tags.addAll(merged.moreMappings);
        }
        if (options.apertium() && mapping != null) {
            putBeforeJoinedLemma(mapping, tags);
        }
        if (flags.has(Cg3Flag.UNIQUE_TAGS)) {
            tags = new ArrayList<>(new LinkedHashSet<>(tags));
        }
        // The Apertium stream has links on the part that is written first.
        if (!links.isEmpty() && (!options.apertium() || (reversesParts ? merged != null : live.sub == null))) {
            tags.addAll(links);
        }
        if (!live.trace.isEmpty()) {
            tags.addAll(live.trace);
        }
        return new Reading(lemmaOf(live), tags, null, live.sub == null ? null : reading(live.sub, null, links));
    }

    /** A tag with a plus is a lemma that a rule has joined on. The mapping tag stays with the part before it. */
    private static void putBeforeJoinedLemma(String mapping, List<String> tags) {
        for (int i = 0; i < tags.indexOf(mapping); i++) {
            if (tags.get(i).startsWith("+")) {
                tags.add(i, tags.remove(tags.indexOf(mapping)));
            }
        }
    }

    private List<String> tagsOf(TagLine line) {
        List<String> tags = new ArrayList<>(line.size());
        for (int i = TagLine.FIRST_TAG; i < line.size(); i++) {
            String tag = line.tag(i);
            boolean hidden = (tag.equals(TagLine.END) && !flags.has(Cg3Flag.SHOW_END_TAGS))
                    || tag.equals(TagLine.START)
                    || tag.equals(line.lemma())
                    || tag.equals(line.form())
                    || (options.apertium() && tag.startsWith("\"") && (TagLine.isLemma(tag) || TagLine.isForm(tag)))
                    || (hidesRelationTags && InputLinks.isRelationTag(tag));
            if (!hidden) {
                tags.add(tag);
            }
        }
        return tags;
    }

    private static String lemmaOf(LiveReading live) {
        TagLine line = live.line;
        // The lemma of a placeholder is its word form.
        int quote = TagLine.isForm(line.lemma()) && live.source == LiveReading.NO_SOURCE ? 2 : 1;
        return line.lemma().substring(quote, line.lemma().length() - quote);
    }

    private List<String> linkTags(Cohort cohort) {
        if (!editor.hasDependencies && cohort.links == null) {
            return List.of();
        }
        List<String> tags = new ArrayList<>();
        if (editor.hasDependencies && cohort.isInWindow()) {
            Cohort parent = Objects.requireNonNullElse(Links.parentOf(cohort), cohort);
            String arrow = options.apertium() || flags.has(Cg3Flag.UNICODE_TAGS) ? "→" : "->";
            tags.add("#" + numberOf(cohort) + arrow + numberOf(parent));
        }
        if (cohort.links != null && cohort.links.related && !options.apertium()) {
            tags.add("ID:" + cohort.id);
            cohort.links.relations.forEach((name, targets) ->
                    targets.stream().map(target -> target.id).sorted().forEach(id -> tags.add("R:" + name + ":" + id)));
        }
        return tags;
    }

    private long numberOf(Cohort cohort) {
        if (flags.has(Cg3Flag.DEP_ABSOLUTE)) {
            return cohort.id;
        }
        return (editor.hasSpanningDependencies ? (long) cohort.window().number * WINDOW_FACTOR : 0) + cohort.position();
    }
}
