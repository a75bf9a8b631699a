package org.fsig.tagger;

/** Where the costs of readings and boundaries come from. */
public enum Weighting {
    /** The network, which sees the whole sentence. */
    NETWORK,

    /** Counts of each word alone, so that all knowledge of context is in the rules. */
    LEXICAL,

    /** Nowhere: the dictionary's readings are free. */
    NONE
}
