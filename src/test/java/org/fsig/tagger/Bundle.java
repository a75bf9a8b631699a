package org.fsig.tagger;

import java.nio.file.Path;

/** The bundled model, loaded once for all tests. */
public final class Bundle {
    public static final Model MODEL = Model.load(Path.of("english"));

    private Bundle() {}
}
