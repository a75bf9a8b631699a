package org.fsig.cg3;

import java.util.List;
import java.util.Objects;
import org.fsig.base.Place;
import org.fsig.cg3.rules.Editor;
import org.fsig.cg3.rules.RuleListener;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagLines;
import org.fsig.cg3.window.BagOfTags;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.Enclosures;
import org.fsig.cg3.window.Links;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Window;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** Turns words into cohorts, and starts the windows that hold them. It belongs to one run of a grammar. */
final class CohortLoader {
    private static final Word START = new Word(TagLine.START, Blank.NONE);

    final Editor editor;
    final InputLinks links;
    private final Declarations declarations;
    private final TagLines lines;
    private final TagLine startLine;
    private final boolean apertium;
    private final boolean reversesParts;
    private int windows;

    CohortLoader(Cg3Grammar grammar, Cg3Options options, RuleListener listener) {
        declarations = grammar.declarations;
        lines = grammar.lines;
        startLine = lines.of(new String[] {TagLine.START, TagLine.START});
        apertium = options.apertium();
        reversesParts = options.apertium() && declarations.mainPartFirst();
        var nowhere = new Cohort(START, TagLine.START, new Window(new Place("")));
        editor = new Editor(
                lines, nowhere, grammar.flags().traces(), grammar.flags().has(Cg3Flag.TRACE_NAME_ONLY), listener);
        links = new InputLinks(declarations, editor);
    }

    /** A window that has only the cohort before the first word. */
    Window startWindow(Place place) {
        var window = new Window(place);
        window.number = ++windows;
        window.bag = declarations.uses(Declarations.Trait.BAG_OF_TAGS) ? new BagOfTags() : null;
        var start = new Cohort(START, TagLine.START, window);
        start.id = windows == 1 ? 0 : editor.nextId();
        start.readings.add(new LiveReading(startLine, 0));
        start.changed();
        window.append(start);
        return window;
    }

    /** Makes a window of the cohorts, and puts it between the given one and its next. */
    void startWindowAfter(Window window, List<Cohort> cohorts) {
        Window rest = startWindow(window.place);
        cohorts.forEach(rest::append);
        cohorts.forEach(Cohort::changed);
        Enclosures.revealAll(rest);
        for (Cohort child : List.copyOf(Links.childrenOf(window.get(0)))) {
            // A link to the number 0 leads to the root of whichever window the child is in.
            if (child.links().isFromInput || window.get(0).id == 0) {
                child.links().attachTo(child.window().get(0));
            }
        }
        rest.cuts = window.cuts;
        rest.flushMark = window.flushMark;
        window.flushMark = "";
        rest.next = window.next;
        rest.previous = window;
        if (window.next != null) {
            window.next.previous = rest;
        }
        window.next = rest;
        for (Window each = window; each.next != null; each = each.next) {
            each.next.number = each.number + 1;
        }
    }

    /** Adds a cohort for the word to the end of the window. */
    Cohort load(Word word, Window window) {
        var cohort = new Cohort(word, "\"<" + word.form() + ">\"", window);
        cohort.id = editor.nextId();
        window.append(cohort);
        String ownTags = word.fields().get(Fields.COHORT_TAGS);
        if (ownTags != null) {
            // To cg-proc, the word form is not among these tags.
            String form = apertium ? "\"\"" : cohort.form;
            cohort.ownTags = lines.of(tagsOf(form, form, List.of(ownTags.split("[ \t]+")), null));
        }
        List<Reading> readings = word.readings();
        for (int i = 0; i < readings.size(); i++) {
            load(reversesParts ? reversed(readings.get(i)) : readings.get(i), i, cohort);
        }
        if (readings.isEmpty()) {
            cohort.addPlaceholder(lines);
        }
        cohort.changed();
        return cohort;
    }

    private void load(Reading reading, int index, Cohort cohort) {
        LiveReading live = part(reading, cohort);
        live.rank = (index + 1) * Cohort.RANK_STEP;
        live.source = index;
        if (live.line.mapping() == null) {
            cohort.readings.add(live);
            return;
        }
        List<String> tags = live.line.toList();
        List<String> mappings = editor.takeMappings(tags, TagLine.FIRST_TAG);
        int first = cohort.readings.size();
        cohort.readings.add(live);
        editor.retag(cohort, live, tags, mappings, true);
        cohort.readings.add(cohort.readings.remove(first));
        for (LiveReading each : cohort.readings.subList(first, cohort.readings.size())) {
            each.mapped = !declarations.reopened().contains(Objects.requireNonNull(each.line.mapping()));
        }
    }

    private LiveReading part(Reading reading, Cohort cohort) {
        List<String> tags = links.takeFrom(reading.tags(), cohort);
        var live = new LiveReading(
                lines.of(tagsOf(cohort.form, '"' + reading.lemma() + '"', tags, reading.function())), 0);
        live.hadDependencyTag = tags.size() < reading.tags().size();
        live.mapped = live.line.mapping() != null;
        live.sub = reading.previous() == null ? null : withMappingsLast(part(reading.previous(), cohort));
        return live;
    }

    LiveReading withMappingsLast(LiveReading part) {
        if (part.line.mapping() != null) {
            List<String> tags = part.line.toList();
            tags.addAll(editor.takeMappings(tags, TagLine.FIRST_TAG));
            part.line = lines.of(tags);
        }
        return part;
    }

    private static String[] tagsOf(String form, String lemma, List<String> tags, @Nullable String function) {
        String[] all = new String[TagLine.FIRST_TAG + tags.size() + (function == null ? 0 : 1)];
        all[0] = form;
        all[1] = lemma;
        for (int i = 0; i < tags.size(); i++) {
            all[TagLine.FIRST_TAG + i] = tags.get(i);
        }
        if (function != null) {
            all[all.length - 1] = function;
        }
        return all;
    }

    /** The reading with its parts in the opposite order, so that the first is the main one. */
    static Reading reversed(Reading reading) {
        var result = new Reading(reading.lemma(), reading.tags(), reading.function(), null);
        for (Reading part = reading.previous(); part != null; part = part.previous()) {
            result = new Reading(part.lemma(), part.tags(), part.function(), result);
        }
        return result;
    }
}
