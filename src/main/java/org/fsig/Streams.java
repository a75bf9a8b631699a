package org.fsig;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.fsig.base.Decoding;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;

/** Reads the streams that callers pass. They stay the caller's to close. */
final class Streams {
    /** What errors call a stream, in place of a file name. */
    static final String NAME = "<stream>";

    private Streams() {}

    static LineReader open(InputStream stream) {
        var unclosable = new FilterInputStream(stream) {
            @Override
            public void close() {}
        };
        return Decoding.QUIET.open(unclosable, NAME);
    }

    static byte[] readAll(InputStream stream) {
        try {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(NAME), e);
        }
    }

    static String textOf(Path file, Function<Path, byte[]> files) {
        try (LineReader lines = Decoding.QUIET.open(new ByteArrayInputStream(files.apply(file)), file.toString())) {
            return lines.readAll();
        } catch (UncheckedIOException e) {
            throw InputException.cannot("read", new Place(file.toString()), Objects.requireNonNull(e.getCause()));
        }
    }
}
