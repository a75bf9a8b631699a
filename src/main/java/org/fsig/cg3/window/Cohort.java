package org.fsig.cg3.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagLines;
import org.fsig.document.Blank;
import org.fsig.document.Verbatim;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/** A word in a window, with the readings that it still has. */
public final class Cohort {
    /** The distance between the ranks of readings in the input, which leaves room for copies. */
    public static final int RANK_STEP = 1000;

    private static final int MAX_READINGS = 20_000;
    private static final long[] NO_BITS = {};

    /** The readings, in the order in which they are tested. After a change, call {@link #changed}. */
    public final List<LiveReading> readings = new ArrayList<>();

    /** The readings that rules have removed. */
    public final List<LiveReading> removed = new ArrayList<>();

    /** The word as it was read. Only its readings and its form are out of date. */
    public Word word;

    /** The word form in its quotes and angle brackets. */
    public String form;

    /** The tags on the line of the word form, if it has any. */
    public @Nullable TagLine ownTags;

    /** The cohort's number in the whole input. */
    public int id;

    /** The cohort's links, or null until a rule or the input first links it. */
    public @Nullable Links links;

    /** The removed cohorts that stood right after this one, if a trace was asked for. */
    public List<Removed> removedAfter = List.of();

    /** Whether a rule has made this cohort. */
    public boolean isNew;

    /** Whether a rule has taken this cohort out of the text. */
    public boolean isRemoved;

    /** The hidden enclosures that follow this cohort, each with its brackets. */
    List<List<Cohort>> hidden = List.of();

    Window window;
    int position;

    /** The union of the bits of all readings. */
    long[] bits = NO_BITS;

    boolean hasSubreadings;

    public Cohort(Word word, String form, Window window) {
        this.word = word;
        this.form = form;
        this.window = window;
    }

    public Window window() {
        return window;
    }

    /** The cohort's index in the window. The first word has 1. */
    public int position() {
        return position;
    }

    /** Whether the cohort is in its window: neither removed by a rule, nor hidden in an enclosure. */
    public boolean isInWindow() {
        return window.at(position) == this;
    }

    /** Whether some main reading may match the set with this slot. */
    public boolean mayMatch(int slot) {
        return (bits[slot >>> 6] & (1L << slot)) != 0;
    }

    public boolean hidesEnclosure() {
        return !hidden.isEmpty();
    }

    public boolean hasSubreadings() {
        return hasSubreadings;
    }

    public Links links() {
        if (links == null) {
            links = new Links(this);
        }
        return links;
    }

    /** Adds a reading that a rule has made. */
    public void add(LiveReading reading) {
        readings.add(reading);
        RunawayException.check(readings.size(), MAX_READINGS, "readings in a cohort");
    }

    /** Gives a cohort without readings one that has its form as its lemma, so that rules can match it. */
    public void addPlaceholder(TagLines lines) {
        var reading = new LiveReading(lines.of(new String[] {form, form}), 0);
        reading.placeholder = true;
        readings.add(reading);
    }

    /** Brings back the removed readings that pass a test, and returns them. */
    public List<LiveReading> restore(Predicate<LiveReading> wanted) {
        List<LiveReading> restored = removed.stream()
                .filter(reading -> !reading.placeholder && wanted.test(reading))
                .toList();
        if (!restored.isEmpty()) {
            removed.removeAll(restored);
            readings.removeIf(reading -> reading.placeholder);
            readings.addAll(restored);
            changed();
        }
        return restored;
    }
    /** Gives the cohort, and so all its readings, another word form. */
    public void rename(String newForm, TagLines lines) {
        form = newForm;
        for (LiveReading reading : readings) {
            for (LiveReading part = reading; part != null; part = part.sub) {
                List<String> tags = part.line.toList();
                tags.set(0, newForm);
                part.line = lines.of(tags);
            }
        }
    }

    /** Moves the text after the other cohort to the end of the text after this one. */
    public void takeTextOf(Cohort other) {
        addText(other.word.after());
        other.word = other.word.withAfter(Blank.NONE);
    }

    /** Appends to the text after the cohort. */
    public void addText(Blank added) {
        Blank own = word.after();
        if (added.space().isEmpty()
                && added.markup().isEmpty()
                && added.verbatim().text().isEmpty()) {
            return;
        }
        List<String> markup = new ArrayList<>(own.markup());
        markup.addAll(added.markup());
        String format =
                (own.verbatim().format().isEmpty() ? added : own).verbatim().format();
        var verbatim =
                new Verbatim(format, own.verbatim().text() + added.verbatim().text());
        word = word.withAfter(new Blank(own.space() + added.space(), markup, verbatim));
    }

    /** Brings what is derived from the readings up to date. */
    public void changed() {
        long[] before = bits;
        long[] union = ownTags == null ? NO_BITS : ownTags.bits();
        boolean shared = true;
        hasSubreadings = false;
        for (int i = 0; i < readings.size(); i++) {
            LiveReading reading = readings.get(i);
            reading.pooled = null;
            hasSubreadings |= reading.sub != null;
            long[] own = reading.line.bits();
            if (union == NO_BITS) {
                union = own;
            } else if (union != own) {
                union = shared ? union.clone() : union;
                shared = false;
                or(union, own);
            }
        }
        bits = union == NO_BITS ? new long[before.length] : union;
        window.cohortChanged(this, before);
    }

    private static void or(long[] union, long[] bits) {
        for (int i = 0; i < union.length; i++) {
            union[i] |= bits[i];
        }
    }

    /** Adds the tag of a window's last word to its readings, or takes it away. */
    public void markEnd(boolean isEnd, TagLines lines) {
        for (LiveReading reading : readings) {
            List<String> tags = reading.line.toList();
            tags.remove(TagLine.END);
            if (isEnd) {
                tags.add(TagLine.END);
            }
            reading.line = lines.of(tags);
        }
        changed();
    }

    /** The text between this cohort and the next. */
    public String textAfter() {
        Blank blank = word.after();
        return blank.verbatim().format().isEmpty()
                ? String.join("", blank.markup()) + blank.space()
                : blank.verbatim().text();
    }

    /** Compares two cohorts by their order in the text. */
    public int compareOrder(Cohort other) {
        return window == other.window ? position - other.position : window.number - other.window.number;
    }

    /** A removed cohort, with the index in its neighbour's text at which it stood. */
    public record Removed(Cohort cohort, int offset) {}
}
