package org.fsig.cfg.speech;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.fsig.base.Decoding;
import org.fsig.base.LineReader;
import org.jspecify.annotations.Nullable;

/** Decides which local files a speech grammar may import, and opens them. */
public interface ImportOpener {
    /** The opener for a grammar that must not reach any file. */
    ImportOpener NONE = (file, declared) -> Optional.empty();

    /**
     * Opens a file, or returns nothing if it is missing or may not be read.
     *
     * @param declared the encoding that the file's header names, or null if that is not known yet
     */
    Optional<LineReader> open(Path file, @Nullable Charset declared);

    /** Opens any regular file. An encoding that the user named overrides a declared one. */
    static ImportOpener of(Decoding decoding) {
        return (file, declared) -> {
            Charset encoding = decoding.encoding() != null ? decoding.encoding() : declared;
            return Files.isRegularFile(file)
                    ? Optional.of(new Decoding(encoding, decoding.warnings(), decoding.settings()).open(file))
                    : Optional.empty();
        };
    }
}
