package org.fsig.base;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Opens text for reading. Every reader of text goes through here, so all take gzip, UTF-16 and the rest alike.
 *
 * @param encoding what the user named, or null to guess
 * @param warnings takes complete messages about input that is usable but doubtful
 * @param settings what messages call the settings that the user could change
 */
public record Decoding(@Nullable Charset encoding, Consumer<String> warnings, Setting.Names settings) {
    /** Guesses the encoding, and warns nobody. */
    public static final Decoding QUIET = new Decoding(null, warning -> {});

    public Decoding(@Nullable Charset encoding, Consumer<String> warnings) {
        this(encoding, warnings, Setting.Names.NONE);
    }

    public LineReader open(Path file) {
        try {
            // The stream of a channel fails if it is asked how much of a named pipe is available.
            boolean isPipeOrDevice = Files.isReadable(file)
                    && Files.readAttributes(file, BasicFileAttributes.class).isOther();
            return open(
                    isPipeOrDevice ? new FileInputStream(file.toFile()) : Files.newInputStream(file), file.toString());
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(file.toString()), e);
        }
    }

    /** Closing the reader closes the stream. */
    public LineReader open(InputStream bytes, String name) {
        return new LineReader(bytes, name, this);
    }

    /** Reads text that is already in memory. */
    public LineReader open(String text, String name) {
        var bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return new LineReader(bytes, name, new Decoding(StandardCharsets.UTF_8, warnings, settings));
    }
}
