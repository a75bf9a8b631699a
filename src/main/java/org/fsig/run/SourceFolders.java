package org.fsig.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fsig.base.InputException;
import org.fsig.base.Place;

/** The folders that an editor needs, apart from the files that a grammar names. */
public final class SourceFolders {
    private SourceFolders() {}

    /** Up to {@code max} of the wanted files in a folder, sorted. There are none if the folder cannot be read. */
    public static List<Path> list(Path folder, Predicate<Path> wanted, int max) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(wanted)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .limit(max)
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** Writes a file that is only for reading, unless it exists. It goes with its new folders when Java exits. */
    public static void writeTemporary(Path file, String text) {
        try {
            if (!Files.exists(file)) {
                makeTemporary(file.resolveSibling(""));
                Files.writeString(file, text).toFile().deleteOnExit();
                file.toFile().setReadOnly();
            }
        } catch (IOException e) {
            throw InputException.cannot("write", new Place(file.toString()), e);
        }
    }

    private static void makeTemporary(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            makeTemporary(folder.resolveSibling(""));
            Files.createDirectory(folder).toFile().deleteOnExit();
        }
    }
}
