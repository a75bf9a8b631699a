package org.fsig.cg3;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fsig.cg3.sets.TagSet;
import org.fsig.cg3.window.Cohort;
import org.fsig.cg3.window.LiveReading;
import org.fsig.cg3.window.Window;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into windows, at the grammar's delimiters and at CG-3's limits. The stream's own sentences play no
 * part.
 */
final class WindowCutter {
    private static final int DEFAULT_SOFT_LIMIT = 300;
    private static final int DEFAULT_HARD_LIMIT = 500;
    private static final int DEFAULT_LEAP = 10;

    private final Supplier<@Nullable Sentence> source;
    private final CohortLoader loader;
    private final Declarations declarations;
    private final boolean apertium;
    private final StreamVariables variables;

    /** The number of words from which a soft delimiter ends the window in {@code cg-proc}. */
    private final int softLimit;

    private final int hardLimit;

    /** How far the input's word numbers may leap within a window, or 0 if delimiters end windows. */
    private final int maxLeap;

    private int lastNumber;

    /** The part of the input that is being taken apart, and the index of its next word. */
    private @Nullable Sentence chunk;

    private int next;

    /** A window that got its first words from the end of the last one. */
    private @Nullable Window started;

    /** Whether that window also has its last word. */
    private boolean startedIsWhole;

    WindowCutter(Supplier<@Nullable Sentence> source, CohortLoader loader, Cg3Grammar grammar, Cg3Options options) {
        this.source = source;
        this.loader = loader;
        declarations = grammar.declarations;
        apertium = options.apertium();
        variables = new StreamVariables(apertium);
        Cg3Flags flags = grammar.flags();
        softLimit = flags.number(Cg3Flag.SOFT_LIMIT, DEFAULT_SOFT_LIMIT) - 1;
        hardLimit = flags.number(Cg3Flag.HARD_LIMIT, DEFAULT_HARD_LIMIT) - (apertium ? 1 : 0);
        maxLeap = flags.has(Cg3Flag.DEP_DELIMIT) ? flags.number(Cg3Flag.DEP_DELIMIT, DEFAULT_LEAP) : 0;
    }

    /** The next window, or null at the end. A window without words carries only text or a flush mark. */
    @Nullable
    Window next() {
        Window window = started;
        started = null;
        if (window != null && startedIsWhole) {
            startedIsWhole = false;
            startNextEarly(window);
            return close(window);
        }
        while (true) {
            Sentence current = currentChunk();
            if (current == null) {
                return window == null ? null : close(window);
            }
            window = window == null ? loader.startWindow(current.place()) : window;
            if (next == 0) {
                window.last().addText(variables.takeFrom(current.before()));
            }
            boolean ended = fill(window, current.words());
            if (next == current.words().size()) {
                chunk = null;
                window.flushMark = current.flushMark();
            }
            if (ended && started == null && window.flushMark.isEmpty() && looksBack(window) && currentChunk() != null) {
                // The look back comes first, even if the last word is a delimiter.
                boolean delimited = maxLeap == 0 && matches(declarations.delimiters(), window.last());
                startedIsWhole = cutAtEarlierSoftDelimiter(window) && delimited;
            }
            if (ended || !window.flushMark.isEmpty()) {
                startNextEarly(window);
                return close(window);
            }
        }
    }

    /** The start of the next window, which {@code vislcg3} lets scans enter before the window is complete. */
    @Nullable
    Window unfinished() {
        return apertium ? null : started;
    }

    private @Nullable Sentence currentChunk() {
        if (chunk == null) {
            chunk = source.get();
            next = 0;
        }
        return chunk;
    }

    /** Starts the next window before the rules run on earlier ones, as CG-3 does. Ids and scans show that. */
    private void startNextEarly(Window ended) {
        boolean shows =
                declarations.uses(Declarations.Trait.RELATIONS) || declarations.uses(Declarations.Trait.SPANNING);
        if (started == null && ended.flushMark.isEmpty() && shows && !apertium) {
            Sentence following = currentChunk();
            started = following == null ? null : loader.startWindow(following.place());
        }
    }

    /** Adds words until they run out or the window ends, and returns whether it has ended. */
    private boolean fill(Window window, List<Word> words) {
        while (next < words.size()) {
            if ((looksBack(window) && cutAtEarlierSoftDelimiter(window)) || startsTree(words.get(next), window)) {
                return true;
            }
            if (window.size() == 1) {
                variables.giveTo(window);
            }
            Cohort cohort = loader.load(words.get(next++), window);
            if (StreamVariables.occurIn(cohort.word.after())) {
                cohort.word = cohort.word.withAfter(variables.takeFrom(cohort.word.after()));
            }
            int length = window.size() - 1;
            if (endsAtText(cohort)
                    || (maxLeap == 0 && matches(declarations.delimiters(), cohort))
                    || (length >= softLimit + (apertium ? 0 : 1) && matches(declarations.softDelimiters(), cohort))
                    || length >= hardLimit) {
                return true;
            }
        }
        return false;
    }

    /** Whether one more word would make {@code vislcg3} cut the window at an earlier soft delimiter. */
    private boolean looksBack(Window window) {
        return !apertium && window.size() == softLimit + 2;
    }

    private boolean startsTree(Word word, Window window) {
        int number = maxLeap == 0 ? 0 : InputLinks.numberOf(word);
        if (number == 0) {
            return false;
        }
        boolean starts = window.size() > 1 && lastNumber > 0 && (number <= lastNumber || number - lastNumber > maxLeap);
        lastNumber = number;
        return starts;
    }

    /** Whether a line of the cohort's text is a text delimiter. That line is then moved to the end of the text. */
    private boolean endsAtText(Cohort cohort) {
        TagSet delimiters = declarations.textDelimiters();
        if (delimiters == null || apertium) {
            return false;
        }
        List<String> lines = new ArrayList<>(cohort.textAfter().lines().toList());
        for (int i = 0; i < lines.size(); i++) {
            if (delimiters.matches(loader.editor.lines.of(new String[] {lines.get(i), lines.get(i)}), loader.editor)) {
                lines.add(lines.remove(i));
                String format = cohort.word.after().verbatim().format();
                cohort.word = cohort.word.withAfter(Blank.verbatim(format, String.join("\n", lines) + "\n"));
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
            boolean shown = declarations.flags().has(Cg3Flag.SHOW_END_TAGS);
            if (shown && window.flushMark.isEmpty() && (started != null || currentChunk() != null)) {
                // Where more input follows, CG-3 marks the end before it adds the mapping tags.
                window.last().readings.forEach(loader::withMappingsLast);
            }
        }
        return window;
    }
}
