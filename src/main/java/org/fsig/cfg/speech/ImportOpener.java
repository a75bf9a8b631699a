package org.fsig.cfg.speech;

import java.nio.file.Path;
import java.util.Optional;
import org.fsig.base.FileAccess;
import org.fsig.base.LineReader;

/** Decides which local files a grammar may import, and opens them. */
public interface ImportOpener {
    /** For a grammar that must not reach any file. */
    ImportOpener NONE = file -> Optional.empty();

    /** Nothing if there is no such file, or it may not be read. */
    Optional<LineReader> open(Path file);

    /** Opens any regular file. */
    static ImportOpener of(FileAccess files) {
        return file -> files.isFile(file) ? Optional.of(files.open(file)) : Optional.empty();
    }
}
