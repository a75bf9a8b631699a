package org.fsig.format.common;

import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Sentence;
import org.fsig.document.Verbatim;

/** A record of a stream is wrong. The reader has gone past it. */
public final class MalformedRecordException extends InputException {
    private final Sentence untouched;

    public MalformedRecordException(InputException cause, Place place, Verbatim record, String flushMark) {
        super(cause.place(), cause.problem());
        List<String> lines =
                record.text().lines().filter(line -> !line.isBlank()).toList();
        var before = new Blank("", lines, record);
        untouched = new Sentence(place, before, List.of(), flushMark, record);
    }

    /** A record of a table of texts. No other format has a place for it, so nothing of it is passed on. */
    public MalformedRecordException(InputException cause, String flushMark) {
        this(cause, cause.place(), Verbatim.NONE, flushMark);
    }

    /** A sentence with no words that is written as the record stood, or as comments in another format. */
    public Sentence untouched() {
        return untouched;
    }
}
