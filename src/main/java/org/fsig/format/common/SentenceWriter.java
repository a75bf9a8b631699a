package org.fsig.format.common;

import java.util.Map;
import org.fsig.document.Sentence;

/** Writes sentences. It keeps no state, so threads may share it. */
public interface SentenceWriter {
    /** The notes are what fsig has to say about the sentence, such as the rules that it dropped. */
    void write(Sentence sentence, Map<String, String> notes, StringBuilder out);

    static String comment(Map.Entry<String, String> note) {
        return "# " + note.getKey() + " = " + note.getValue();
    }
}
