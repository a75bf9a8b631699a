package org.fsig.run;

import java.util.List;
import java.util.function.Supplier;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;
import org.fsig.format.Format;
import org.fsig.format.common.FlushMarks;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.SentenceReader;
import org.jspecify.annotations.Nullable;

/** Reads past what is wrong in the inputs of a run, with a warning each time, and counts what that cost. */
final class KeepGoing {
    private final RunContext run;
    private int passedOn;
    private int skipped;

    KeepGoing(RunContext run) {
        this.run = run;
    }

    /**
     * The sentences of one input. After a fault that is not that of one record, the rest of the document is skipped,
     * and a new reader starts after the next NUL.
     *
     * @param passesOn whether the output has a place for a malformed record
     */
    SentenceReader reader(LineReader lines, Format format, boolean passesOn, Supplier<SentenceReader> readers) {
        return new SentenceReader() {
            private @Nullable SentenceReader reader = readers.get();

            @Override
            public @Nullable Sentence read() {
                try {
                    return reader == null ? null : reader.read();
                } catch (MalformedRecordException e) {
                    run.warn(String.valueOf(e.getMessage()));
                    boolean isPassedOn =
                            passesOn && !e.untouched().verbatim().text().isEmpty();
                    passedOn += isPassedOn ? 1 : 0;
                    skipped += isPassedOn ? 0 : 1;
                    return e.untouched();
                } catch (InputException | LimitException e) {
                    Place place = e.place();
                    if (place == null || !place.file().equals(lines.name())) {
                        throw e;
                    }
                    run.warn(e.getMessage() + "; the rest of this document is skipped");
                    skipped++;
                    boolean resumes = format.hasRecords() && e instanceof LimitException;
                    boolean atNul = !resumes && skipToNul(lines);
                    reader = resumes ? reader : atNul ? readers.get() : null;
                    return new Sentence(
                            lines.place(), Blank.NONE, List.of(), atNul ? FlushMarks.NUL : "", Verbatim.NONE);
                }
            }
        };
    }

    private static boolean skipToNul(LineReader lines) {
        try {
            boolean atEnd = false;
            while (!atEnd && !lines.endedAtNul()) {
                atEnd = lines.read() == LineReader.END;
            }
            return !atEnd;
        } catch (InputException e) {
            // Bytes that cannot be decoded end the input.
            return false;
        }
    }

    /** Warns of a whole file that is left out. */
    void skip(InputException cause) {
        run.warn(cause.getMessage() + "; it is skipped");
        skipped++;
    }

    /** Says how much the run has left out. */
    void report() {
        if (passedOn > 0) {
            run.warn(passedOn + (passedOn == 1 ? " malformed record was" : " malformed records were")
                    + " passed on untouched");
        }
        if (skipped > 0) {
            run.warn(skipped + (skipped == 1 ? " document was" : " documents were") + " skipped");
        }
    }
}
