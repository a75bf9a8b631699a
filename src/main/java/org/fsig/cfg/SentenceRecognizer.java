package org.fsig.cfg;

import java.util.List;
import org.fsig.automata.Budget;

/** Accepts just the sentences of a grammar, with nothing approximated. It need not be thread-safe. */
public interface SentenceRecognizer {
    boolean accepts(List<String> words, Budget budget);
}
