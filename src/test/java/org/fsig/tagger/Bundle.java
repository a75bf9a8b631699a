package org.fsig.tagger;

/** The bundled model, loaded once for all tests. */
public final class Bundle {
    public static final Model MODEL = Model.bundled("english");

    private Bundle() {}
}
