package org.fsig.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.run.files.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's result goes. */
public final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result here, whole or not at all, and packed if it ends in .gz. Default: standard"
                    + " output.")
    private @Nullable Path file;

    /** Output to a file, or to standard output if that is null. */
    public static OutputOptions to(@Nullable Path file) {
        var options = new OutputOptions();
        options.file = file;
        return options;
    }

    public boolean isFile() {
        return file != null;
    }

    /** The folder that the result will lie in, which for standard output is taken to be the current one. */
    public Path folder() {
        return (file == null ? Path.of("") : file.resolveSibling(""))
                .toAbsolutePath()
                .normalize();
    }

    /** Writes UTF-8. On standard output, what was written before a failure stays. */
    public void writeText(Console console, Text text) {
        writeBytes(console, bytes -> {
            var writer = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
            try {
                text.writeTo(writer);
            } finally {
                writer.flush();
            }
        });
    }

    /** A pipe that its reader has closed ends the writing quietly. */
    public void writeBytes(Console console, AtomicFile.Content content) {
        if (file != null) {
            console.run().write(file, file.toString().endsWith(".gz") ? out -> compress(content, out) : content);
            return;
        }
        try {
            content.writeTo(console.out());
            console.out().flush();
        } catch (IOException e) {
            if (!isClosedPipe(e)) {
                throw InputException.cannot("write", new Place("<stdout>"), e);
            }
        }
    }

    /** As {@link #writeText}, but the work goes on after a pipe has closed, since the exit code depends on it. */
    public void writeVerdict(Console console, Text text) {
        var out = new FilterOutputStream(console.out()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    console.out().write(bytes, offset, length);
                } catch (IOException e) {
                    if (!isClosedPipe(e)) {
                        throw e;
                    }
                }
            }
        };
        writeText(new Console(console.in(), out, console.err(), console.run()), text);
    }

    /** Java gives no error number, and the message is in the user's language, so it is compared with a sample. */
    private static boolean isClosedPipe(IOException failure) {
        try {
            Pipe sample = Pipe.open();
            sample.source().close();
            try (Pipe.SinkChannel sink = sample.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException closed) {
            if (Objects.equals(closed.getMessage(), failure.getMessage())) {
                return true;
            }
        }
        // On Windows the sample is a socket, whose message differs.
        return String.valueOf(failure.getMessage()).contains("pipe");
    }

    private static void compress(AtomicFile.Content content, OutputStream out) throws IOException {
        try (var packed = new GZIPOutputStream(out, 1 << 16)) {
            content.writeTo(packed);
        }
    }

    /** Writes the result of a command. */
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }
}
