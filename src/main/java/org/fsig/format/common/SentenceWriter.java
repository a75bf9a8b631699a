package org.fsig.format.common;

import org.fsig.base.Utf8Builder;
import org.fsig.document.Sentence;

/** Writes sentences. It keeps no state, so threads may share it. */
public interface SentenceWriter {
    void write(Sentence sentence, Utf8Builder out);
}
