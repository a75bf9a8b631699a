package org.fsig.cg3.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.fsig.base.Place;
import org.fsig.cg3.limits.RunawayException;
import org.fsig.cg3.sets.TagLines;
import org.jspecify.annotations.Nullable;

/** The cohorts that rules see at one time, usually a sentence. At position 0 stands the cohort {@code >>>}. */
public final class Window {
    private static final int MAX_COHORTS = 10_000;

    /** The window's number in the input, from 1. */
    public int number;

    /** The previous window, while spanning contexts may still look into it. */
    public @Nullable Window previous;

    public @Nullable Window next;

    /** The place where the window starts in the input. */
    public final Place place;

    /** The mark after the window by which the sender asked for an answer, or the empty string. */
    public String flushMark = "";

    /** Whether the window has had an enclosure, even if {@code DELIMIT} has cut that off. */
    public boolean hadEnclosures;

    /**
     * The positions of the brackets of the enclosure that is being worked on, or -1. As in CG-3, they stay as they are
     * when a rule adds, removes or moves cohorts.
     */
    public int left = -1;

    public int right = -1;

    /** The enclosure's cohorts as they were when it was brought back. */
    List<Cohort> enclosure = List.of();

    /** Counts the cuts that {@code DELIMIT} has made. The pieces of one window of the input share it. */
    public AtomicInteger cuts = new AtomicInteger();

    /** The changes to variables that stand before the window in the stream. */
    public final Variables commands = new Variables();

    /** The window's tags, if the grammar looks at them. */
    public @Nullable BagOfTags bag;

    private Cohort[] cohorts = new Cohort[32];
    private int size;
    private @Nullable SetMasks masks;

    public Window(Place place) {
        this.place = place;
    }

    /** The number of cohorts, with the one at position 0. */
    public int size() {
        return size;
    }

    public Cohort get(int position) {
        return cohorts[position];
    }

    /** The cohort at the position, or null if that is outside. */
    public @Nullable Cohort at(int position) {
        return position >= 0 && position < size ? cohorts[position] : null;
    }

    public Cohort last() {
        return cohorts[size - 1];
    }

    /** Whether the cohort is within the enclosure that is being worked on, or is one of its brackets. */
    public boolean encloses(Cohort cohort) {
        return cohort.position >= left && cohort.position <= right;
    }

    public @Nullable Cohort leftBracket() {
        return left >= 0 && at(left) == enclosure.get(0) ? at(left) : null;
    }

    public @Nullable Cohort rightBracket() {
        return right >= 0 && at(right) == enclosure.get(enclosure.size() - 1) ? at(right) : null;
    }

    /** A copy of the list of cohorts. */
    public List<Cohort> cohorts() {
        return new ArrayList<>(Arrays.asList(cohorts).subList(0, size));
    }

    public void append(Cohort cohort) {
        if (size == cohorts.length) {
            cohorts = Arrays.copyOf(cohorts, 2 * size);
        }
        cohort.window = this;
        cohort.position = size;
        cohorts[size++] = cohort;
    }

    /** Drops the cohorts from this position on, before any rule has run. */
    public void truncate(int newSize) {
        size = newSize;
    }

    /** Replaces the window's cohorts, and leaves their tags alone. */
    void setCohorts(List<Cohort> newCohorts) {
        size = 0;
        newCohorts.forEach(this::append);
        if (masks != null) {
            masks.load(this);
        }
    }

    /** Replaces the cohorts from one position up to another, and moves the tag of the last word if need be. */
    public void splice(int from, int to, List<Cohort> inserted, TagLines lines) {
        RunawayException.check(size + inserted.size() - (to - from), MAX_COHORTS, "cohorts in a window");
        Cohort oldLast = last();
        List<Cohort> all = cohorts();
        all.subList(from, to).clear();
        all.addAll(from, inserted);
        setCohorts(all);
        if (last() != oldLast) {
            if (oldLast.isInWindow()) {
                oldLast.markEnd(false, lines);
            }
            last().markEnd(size > 1, lines);
        }
    }

    /** Keeps the masks up to date with every later change. Null stops the updates. */
    public void watchWith(@Nullable SetMasks newMasks) {
        masks = newMasks;
        if (masks != null) {
            masks.load(this);
        }
    }

    void cohortChanged(Cohort cohort, long[] oldBits) {
        if (bag != null) {
            bag.add(cohort);
        }
        if (masks != null && at(cohort.position) == cohort) {
            masks.update(this, cohort, oldBits);
        }
    }

    /** Cuts the window off from its neighbours once it has been written. */
    public void release() {
        if (next != null) {
            next.previous = null;
        }
        next = null;
        for (int i = 0; i < size; i++) {
            Links links = cohorts[i].links;
            if (links != null) {
                links.release();
            }
        }
    }
}
