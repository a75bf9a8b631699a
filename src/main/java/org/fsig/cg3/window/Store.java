package org.fsig.cg3.window;

/** The places that a reading can be removed to. */
public enum Store {
    /** Readings that are gone, but for a rule that restores them. */
    DELETED,
    /** Readings that go when the grammar has finished with their window. */
    DELAYED,
    /** Readings that come back when the grammar has finished with their window. */
    IGNORED
}
