package org.fsig.cg3;

import java.util.List;
import java.util.function.Supplier;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Window;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into windows, at the grammar's delimiters and at CG-3's limits. The stream's own sentences play no
 * part.
 */
final class WindowCutter {
    /** The number of words from which a soft delimiter ends the window. */
    private static final int SOFT_LIMIT = 299;

    private static final int HARD_LIMIT = 500;

    private final Supplier<@Nullable Sentence> source;
    private final CohortLoader loader;
    private final Declarations declarations;
    private final boolean apertium;

    /** The part of the input that is being taken apart, and the index of its next word. */
    private @Nullable Sentence chunk;

    private int next;

    /** A window that got its first words from the end of the last one. */
    private @Nullable Window started;

    WindowCutter(Supplier<@Nullable Sentence> source, CohortLoader loader, Cg3Grammar grammar, Cg3Options options) {
        this.source = source;
        this.loader = loader;
        declarations = grammar.declarations;
        apertium = options.apertium();
    }

    /** The next window, or null at the end. A window without words carries only text or a flush mark. */
    @Nullable
    Window next() {
        Window window = started;
        started = null;
        while (true) {
            Sentence current = currentChunk();
            if (current == null) {
                return window == null ? null : close(window);
            }
            window = window == null ? loader.startWindow(current.place()) : window;
            if (next == 0) {
                window.last().addText(current.before());
            }
            boolean ended = fill(window, current.words());
            if (next == current.words().size()) {
                chunk = null;
                window.flushMark = current.flushMark();
            }
            if (ended || !window.flushMark.isEmpty()) {
                startNextEarly(window);
                return close(window);
            }
        }
    }

    private @Nullable Sentence currentChunk() {
        if (chunk == null) {
            chunk = source.get();
            next = 0;
        }
        return chunk;
    }

    /** Starts the next window before the rules run on earlier ones, as CG-3 does. New cohorts' ids show that. */
    private void startNextEarly(Window ended) {
        if (started == null && ended.flushMark.isEmpty() && declarations.uses(Declarations.Trait.RELATIONS)) {
            Sentence following = currentChunk();
            started = following == null ? null : loader.startWindow(following.place());
        }
    }

    /** Adds words until they run out or the window ends, and returns whether it has ended. */
    private boolean fill(Window window, List<Word> words) {
        while (next < words.size()) {
            if (!apertium && window.size() == SOFT_LIMIT + 2 && cutAtEarlierSoftDelimiter(window)) {
                return true;
            }
            Cohort cohort = loader.load(words.get(next++), window);
            int length = window.size() - 1;
            if (matches(declarations.delimiters(), cohort)
                    || (length >= SOFT_LIMIT && matches(declarations.softDelimiters(), cohort))
                    || length >= (apertium ? HARD_LIMIT - 1 : HARD_LIMIT)) {
                return true;
            }
        }
        return false;
    }

    private boolean cutAtEarlierSoftDelimiter(Window window) {
        for (int position = window.size() - 2; position > 0; position--) {
            if (matches(declarations.softDelimiters(), window.get(position))) {
                started = loader.startWindow(window.place);
                window.cohorts().subList(position + 1, window.size()).forEach(started::append);
                window.truncate(position + 1);
                return true;
            }
        }
        return false;
    }

    private boolean matches(@Nullable TagSet set, Cohort cohort) {
        if (set != null && cohort.mayMatch(set.slot())) {
            loader.editor.start(cohort);
            for (LiveReading reading : cohort.readings) {
                if (set.matches(reading.line, loader.editor)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Window close(Window window) {
        if (window.size() > 1) {
            window.last().markEnd(true, loader.editor.lines);
        }
        return window;
    }
}
