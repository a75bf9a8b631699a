package org.fsig.base;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * The way for a compiler or a reader to reach the files that its input names, such as includes and word lists. Only
 * {@code org.fsig.run} gives access to the disk, so that a run knows every file that was read.
 */
public interface FileAccess {
    /** For source that is part of fsig, and names no file. */
    FileAccess NONE = new FileAccess() {
        @Override
        public byte[] read(Path file) {
            throw new InputException(new Place(file.toString()), "no file can be read here");
        }

        @Override
        public LineReader open(byte[] content, String name) {
            return LineReader.of(new String(content, StandardCharsets.UTF_8), name);
        }

        @Override
        public String stateOf(Path file) {
            return "";
        }

        @Override
        public Path realPath(Path file) {
            return file;
        }

        @Override
        public void warn(String message) {}
    };

    byte[] read(Path file);

    /** Reads as text the bytes that {@link #read} gave. */
    LineReader open(byte[] content, String name);

    /** A text that changes when the file is replaced or edited. It is empty for anything but a regular file. */
    String stateOf(Path file);

    /** The absolute path, with the links followed in as much of it as exists. */
    Path realPath(Path file);

    /** Tells the user of input that is usable but doubtful. The message starts with its place. */
    void warn(String message);

    /** Whether the path leads to a regular file. */
    default boolean isFile(Path file) {
        return !stateOf(file).isEmpty();
    }

    /** Opens a text file in whatever encoding it has. */
    default LineReader open(Path file) {
        return open(read(file), file.toString());
    }

    default String textOf(Path file) {
        try (LineReader lines = open(file)) {
            return lines.readAll();
        }
    }
}
