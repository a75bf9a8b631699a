package org.fsig.cg3.window;

import java.util.List;
import org.fsig.cg3.sets.TagLine;
import org.fsig.cg3.sets.TagLines;
import org.jspecify.annotations.Nullable;

/** A reading, or a subreading, that rules are working on. */
public final class LiveReading {
    /** The part number that stands for all parts of a reading together. */
    public static final int ALL_PARTS = Integer.MAX_VALUE;

    /** The source of a reading that a rule has made from nothing. */
    public static final int NO_SOURCE = -1;

    /** The reading's tags. After a change, call {@link Cohort#changed}. */
    public TagLine line;

    public @Nullable LiveReading sub;

    /** Readings are printed in the order of this number, whatever order they are tested in. */
    public int rank;

    /** Where the reading is while it is removed. */
    public Store store = Store.DELETED;

    /** The number of the {@code COPY} that made the reading, or 0. Of two with one rank, the later is printed first. */
    public int copyNumber;
    /** The index of the word's reading that this reading comes from. */
    public int source = NO_SOURCE;

    /** Whether MAP, ADD and REPLACE skip the reading. */
    public boolean mapped;

    public boolean isProtected;

    /** Whether the input had a dependency tag here. CG-3 hides that tag, but tells duplicates apart by it. */
    public boolean hadDependencyTag;

    /** Whether the reading only stands in for a cohort's missing readings, and is not printed. */
    public boolean placeholder;

    /** The rules that have touched the reading, as they are printed. Empty unless a trace was asked for. */
    public List<String> trace = List.of();

    /** The tags of all parts as one reading, until something changes. */
    @Nullable
    LiveReading pooled;

    public LiveReading(TagLine line, int rank) {
        this.line = line;
        this.rank = rank;
    }

    /** Copies the reading with its subreadings. */
    public LiveReading copy() {
        var copy = new LiveReading(line, rank);
        copy.sub = sub == null ? null : sub.copy();
        copy.source = source;
        copy.copyNumber = copyNumber;
        copy.mapped = mapped;
        copy.isProtected = isProtected;
        copy.hadDependencyTag = hadDependencyTag;
        copy.placeholder = placeholder;
        copy.trace = trace;
        return copy;
    }

    /** The part {@code number} levels down, or counted from the deepest if negative; null if there is none. */
    public @Nullable LiveReading part(int number, TagLines lines) {
        if (number == 0) {
            return this;
        }
        if (number == ALL_PARTS) {
            return sub == null ? this : pool(lines);
        }
        int depth = number;
        if (number < 0) {
            for (LiveReading part = this; sub != null && part != null; part = part.sub) {
                depth++;
            }
        }
        LiveReading part = depth < 0 ? null : this;
        for (; part != null && depth > 0; depth--) {
            part = part.sub;
        }
        return part;
    }

    private LiveReading pool(TagLines lines) {
        if (pooled == null) {
            List<String> tags = line.toList();
            boolean anyMapped = mapped;
            for (LiveReading part = sub; part != null; part = part.sub) {
                tags.addAll(part.line.toList());
                anyMapped |= part.mapped;
            }
            pooled = new LiveReading(lines.of(tags), rank);
            pooled.mapped = anyMapped;
        }
        return pooled;
    }
}
