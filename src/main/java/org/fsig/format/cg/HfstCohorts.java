package org.fsig.format.cg;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.document.Sentence;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.ReadingOptions;
import org.fsig.format.common.SentenceCutter;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/**
 * Notices a CG stream that has a blank line after every cohort, as {@code hfst-tokenise --cg} writes, and joins its
 * one-word "sentences" up to each delimiter. Any other stream passes through.
 *
 * <p>Such a stream starts with two or more single cohorts. It is told from a list of words by a delimiter among them,
 * or by the user's having named delimiters. Until that is known, the cohorts are held back.
 */
public final class HfstCohorts implements SentenceReader {
    private static final int MAX_HELD = 200;

    private final SentenceReader blocks;
    private final ReadingOptions options;
    private final SentenceCutter cutter;
    private final List<Sentence> held = new ArrayList<>();
    private final Deque<Sentence> ready = new ArrayDeque<>();
    private Spacing spacing = Spacing.UNKNOWN;

    /** A failure that is thrown once the sentences before it have been given out. */
    private @Nullable MalformedRecordException failure;

    public HfstCohorts(SentenceReader blocks, ReadingOptions options, LineReader lines) {
        this.blocks = blocks;
        this.options = options;
        cutter = new SentenceCutter(CgReader.NAME, options.delimitersOrDefault(), lines);
    }

    @Override
    public @Nullable Sentence read() {
        boolean more = true;
        while (ready.isEmpty() && more) {
            if (failure != null) {
                MalformedRecordException thrown = failure;
                failure = null;
                throw thrown;
            }
            more = readBlock();
        }
        return ready.poll();
    }

    /** False at the end of the input. */
    private boolean readBlock() {
        Sentence block;
        try {
            block = blocks.read();
        } catch (MalformedRecordException e) {
            failure = e;
            release();
            return true;
        }
        if (block == null) {
            release();
            return false;
        }
        if (block.words().size() > 1) {
            spacing = Spacing.AFTER_SENTENCES;
        }
        if (spacing != Spacing.AFTER_SENTENCES && isSingleCohort(block)) {
            hold(block);
        } else {
            release();
            ready.add(block);
        }
        return true;
    }

    /** A word with a function, or with its spacing, is the output of a tagger and not of HFST. */
    private static boolean isSingleCohort(Sentence block) {
        return block.words().size() == 1
                && block.flushMark().isEmpty()
                && block.words().get(0).after().verbatim().text().isEmpty()
                && block.words().get(0).readings().stream().allMatch(reading -> reading.function() == null);
    }

    private void hold(Sentence block) {
        held.add(block);
        boolean isDelimited = options.delimiters() != null
                || options.delimitersOrDefault().contains(block.words().get(0).form());
        if (spacing == Spacing.AFTER_COHORTS || (held.size() > 1 && isDelimited)) {
            spacing = Spacing.AFTER_COHORTS;
            held.forEach(this::join);
            held.clear();
        } else if (held.size() == MAX_HELD) {
            spacing = Spacing.AFTER_SENTENCES;
            release();
        }
    }

    private void join(Sentence block) {
        // Text after a blank line belongs before the word, and only a sentence has a place for that.
        if (!block.before().verbatim().text().isBlank() && !cutter.isEmpty()) {
            ready.add(cutter.take(cutter.size(), ""));
        }
        if (cutter.isEmpty()) {
            cutter.lead(block.before(), "");
        }
        cutter.add(block.words().get(0), block.verbatim().text(), block.place(), null);
        int cut = cutter.firstCut();
        if (cut > 0 || cutter.isOverlong()) {
            ready.add(cut > 0 ? cutter.take(cut, "") : cutter.takeOverlong());
        }
    }

    private void release() {
        ready.addAll(held);
        held.clear();
        if (!cutter.isEmpty()) {
            ready.add(cutter.take(cutter.size(), ""));
        }
    }

    /** Where the stream puts its blank lines. */
    private enum Spacing {
        UNKNOWN,
        AFTER_SENTENCES,
        AFTER_COHORTS
    }
}
