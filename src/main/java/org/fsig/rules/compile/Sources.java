package org.fsig.rules.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import org.fsig.base.Bundled;
import org.fsig.base.FileAccess;
import org.fsig.base.InputException;
import org.fsig.base.Place;

/** Stands between the compiler and the files that it opens: to put other text in their place, or to refuse them. */
public interface Sources {
    /** Every file is read from the disk. */
    Sources DISK = file -> Optional.empty();

    /** The source of the bundled grammars, such as {@code english.fsig}. */
    Sources BUNDLED = file -> {
        if (file.isAbsolute() || file.normalize().startsWith("..")) {
            throw new InputException(new Place(file.toString()), "it is no part of the bundled grammar");
        }
        String name = file.normalize().toString().replace('\\', '/');
        return Optional.of(new String(Bundled.read(name), UTF_8));
    };

    /**
     * The source that stands for the file, or nothing if the file is to be read as it is.
     *
     * @throws InputException if it may not be read
     */
    Optional<String> textOf(Path file);

    /** The main source file among the {@link #BUNDLED}, if this is the name of a bundled grammar and of no file. */
    static Optional<Path> bundled(Path name, FileAccess files) {
        String file = name + ".fsig";
        return !files.isFile(name) && Bundled.has(file) ? Optional.of(Path.of(file)) : Optional.empty();
    }
}
