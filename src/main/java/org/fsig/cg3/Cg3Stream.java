package org.fsig.cg3;

import java.util.Objects;
import java.util.function.Supplier;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.cg3.rules.RuleListener;
import org.fsig.cg3.window.Store;
import org.fsig.cg3.window.Window;
import org.fsig.document.Sentence;
import org.jspecify.annotations.Nullable;

/** Runs a grammar on a stream, and gives back a sentence for each window. It holds a few windows at most. */
public final class Cg3Stream {
    /** The number of windows on either side that spanning contexts and links can reach. */
    private static final int DEFAULT_REACH = 2;

    private final WindowCutter cutter;
    private final CohortLoader loader;
    private final WindowRunner runner;
    final WindowWriter writer;
    private final int reach;

    /** The oldest window in memory, from which a chain leads to the newest. */
    private @Nullable Window oldest;

    private @Nullable Window newest;

    /** The last window that the grammar has run on, while it is in memory. */
    private @Nullable Window done;

    /** Whether reading is paused until all windows in memory have been returned. */
    private boolean draining;

    /** The error that ended the input early. It is thrown once the windows before it have been returned. */
    private @Nullable RuntimeException failure;

    /** Opens a stream on a source, which gives the input in pieces of any size and then null. */
    public Cg3Stream(Cg3Grammar grammar, Cg3Options options, Supplier<@Nullable Sentence> source) {
        this(grammar, options, source, RuleListener.NONE);
    }

    Cg3Stream(Cg3Grammar grammar, Cg3Options options, Supplier<@Nullable Sentence> source, RuleListener listener) {
        loader = new CohortLoader(grammar, options, listener);
        cutter = new WindowCutter(() -> readFrom(source), loader, grammar, options);
        runner = new WindowRunner(grammar, loader, options.warnings());
        writer = new WindowWriter(grammar, options, loader.editor);
        reach = grammar.hasIndependentWindows() ? 0 : grammar.flags().number(Cg3Flag.NUM_WINDOWS, DEFAULT_REACH);
    }

    private @Nullable Sentence readFrom(Supplier<@Nullable Sentence> source) {
        try {
            return failure == null ? source.get() : null;
        } catch (InputException | LimitException e) {
            failure = e;
            return null;
        }
    }

    /** The next window after the grammar has run, or null at the end. It reads nothing past a flush mark. */
    public @Nullable Sentence read() {
        Window window = readWindow();
        if (window == null) {
            return null;
        }
        Sentence sentence = writer.write(window);
        loader.links.forget(window);
        window.release();
        return sentence;
    }

    /**
     * The next window as it was in the input, or null at the end. If the grammar {@linkplain
     * Cg3Grammar#hasIndependentWindows allows it}, any thread can then run a stream of its own on that window.
     */
    public @Nullable Sentence skip() {
        Window window = cutter.next();
        if (window == null && failure != null) {
            throw failure;
        }
        return window == null ? null : writer.unchanged(window);
    }

    /** Reads the next window without converting it, for callers that take the cohorts and hold few of them. */
    @Nullable
    Window readWindow() {
        while (true) {
            Window first = oldest;
            Window last = done;
            if (first != null
                    && last != null
                    && (last.number - first.number >= reach || (draining && last == newest))) {
                oldest = first.next;
                done = first == last ? null : last;
                newest = first == newest ? null : newest;
                if (loader.editor.hasIgnored) {
                    first.cohorts().forEach(cohort -> cohort.restore(reading -> reading.store == Store.IGNORED));
                }
                return first;
            }
            draining &= first != null;
            if (!runNext()) {
                if (failure != null) {
                    throw failure;
                }
                return null;
            }
        }
    }

    /** Runs the grammar on the next window. Returns false if the input has ended and nothing is in memory. */
    private boolean runNext() {
        Window window = done == null ? oldest : done.next;
        while (!draining && (window == null || newest == null || newest.number - window.number < reach)) {
            Window loaded = cutter.next();
            draining = loaded == null || !loaded.flushMark.isEmpty();
            if (loaded != null) {
                chain(loaded);
                window = window == null ? loaded : window;
            }
        }
        if (window == null) {
            return oldest != null;
        }
        for (Window each = window; each != null; each = each.next) {
            loader.links.resolve(each, each == window);
        }
        Window last = Objects.requireNonNull(newest);
        Window unfinished = draining ? null : cutter.unfinished();
        last.next = unfinished;
        if (unfinished != null) {
            unfinished.previous = last;
        }
        runner.run(window);
        done = window;
        // DELIMIT may have put more windows into the chain.
        while (last.next != null && last.next != unfinished) {
            last = last.next;
        }
        last.next = null;
        newest = last;
        return true;
    }

    private void chain(Window window) {
        window.previous = newest;
        if (newest == null) {
            oldest = window;
        } else {
            newest.next = window;
        }
        newest = window;
    }
}
