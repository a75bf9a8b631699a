package org.fsig;

import org.fsig.tagger.Weighting;

/** Where the costs of readings come from, as with {@code --weights}. */
public enum Weights {
    /** The model's network, which sees the whole sentence. */
    NETWORK,

    /** The model's counts of each word alone. All knowledge of context is then in the rules. */
    LEXICAL,

    /** The dictionary's readings cost nothing. */
    NONE;

    Weighting implementation() {
        return Weighting.valueOf(name());
    }
}
