package org.fsig.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.NotTextException;
import org.fsig.base.Place;
import org.fsig.run.RunContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a command reads text. */
public final class InputOptions {
    public static final Path STANDARD_INPUT = Path.of("-");

    private static final String STANDARD_NAME = "<stdin>";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = EncodingName.class,
            description = "The encoding of the input. Default: UTF-8, UTF-16 or Windows-1252, as the bytes show.")
    private @Nullable Charset encoding;

    /** The run, reading in the input's encoding. Rules, lexicons and the like are read by {@link Console#run}. */
    public RunContext run(Console console) {
        return console.run().inEncoding(encoding);
    }

    /** Opens a file, or standard input if it is {@code -}. */
    public LineReader open(Console console, Path file) {
        return file.equals(STANDARD_INPUT)
                ? run(console).open(console.in(), STANDARD_NAME)
                : run(console).open(file);
    }

    /** Throws {@link NotTextException} if a regular file is not text. Other faults are left for its reader. */
    public void checkIsText(Path file) {
        if (!Files.isRegularFile(file)) {
            return;
        }
        try (LineReader lines =
                new RunContext(warning -> {}).inEncoding(encoding).open(file)) {
            lines.peek();
        } catch (InputException e) {
            if (e instanceof NotTextException) {
                throw e;
            }
        }
    }

    /** Reads the files in turn, or standard input if there are none. */
    public void forEach(Console console, List<Path> files, Action action) throws IOException {
        for (Path file : files.isEmpty() ? List.of(STANDARD_INPUT) : files) {
            try (LineReader lines = open(console, file)) {
                action.read(lines);
            }
        }
    }

    /** Where to report what is wrong with those files as a whole. */
    public static Place placeOf(List<Path> files) {
        return new Place(files.isEmpty() ? STANDARD_NAME : files.get(0).toString());
    }

    /** Reads one opened input. */
    public interface Action {
        void read(LineReader lines) throws IOException;
    }

    static final class EncodingName implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("'" + name + "' is no known encoding, as UTF-8 and KOI8-R are");
            }
        }
    }
}
