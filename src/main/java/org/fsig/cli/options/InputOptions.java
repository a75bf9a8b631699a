package org.fsig.cli.options;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.run.Inputs;
import org.fsig.run.RunContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a command reads text. */
public final class InputOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = EncodingName.class,
            description = "The encoding of the input. Default: for a file, what its bytes show; for a pipe, UTF-8.")
    private @Nullable Charset encoding;

    /** The run, reading in the input's encoding. Rules, lexicons and the like are read by {@link Console#run}. */
    public RunContext run(Console console) {
        return console.run().inEncoding(encoding);
    }

    /** The files and folders, or standard input if there are none. */
    public Inputs of(Console console, List<Path> files) {
        return of(console, files, false);
    }

    public Inputs of(Console console, List<Path> files, boolean keepsGoing) {
        return new Inputs(run(console), files, console.in(), keepsGoing);
    }

    /** Opens a file, or standard input if it is {@code -}. */
    public LineReader open(Console console, Path file) {
        return of(console, List.of(file)).open(file);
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
