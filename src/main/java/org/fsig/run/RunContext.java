package org.fsig.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fsig.base.FileAccess;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.NotTextException;
import org.fsig.base.Place;
import org.fsig.base.Setting;
import org.fsig.run.files.AtomicFile;
import org.fsig.run.files.FileLedger;
import org.fsig.run.files.OverwriteException;
import org.fsig.run.files.TextBytes;
import org.jspecify.annotations.Nullable;

/**
 * The files and the warnings of one run: a command, or one call of the API. It remembers every file that is read, and
 * refuses to write to any of them. Safe to share among threads.
 */
public final class RunContext implements FileAccess {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

    private final Consumer<String> warnings;
    private final Setting.Names settings;
    private final FileLedger ledger;
    private final Set<Path> reserved;

    /** The encoding that the user named for the input, or null. */
    private final @Nullable Charset encoding;

    public RunContext(Consumer<String> warnings) {
        this(warnings, Setting.Names.NONE);
    }

    /** The settings give the option names for error messages. */
    public RunContext(Consumer<String> warnings, Setting.Names settings) {
        this(warnings, settings, new FileLedger(), new HashSet<>(), null);
    }

    private RunContext(
            Consumer<String> warnings,
            Setting.Names settings,
            FileLedger ledger,
            Set<Path> reserved,
            @Nullable Charset encoding) {
        this.warnings = warnings;
        this.settings = settings;
        this.ledger = ledger;
        this.reserved = reserved;
        this.encoding = encoding;
    }

    /** The same run, for reading its input in an encoding that the user named. Null leaves it to be found. */
    public RunContext inEncoding(@Nullable Charset named) {
        return new RunContext(warnings, settings, ledger, reserved, named);
    }

    /** The same run, with its warnings going elsewhere. */
    public RunContext withWarnings(Consumer<String> others) {
        return new RunContext(others, settings, ledger, reserved, encoding);
    }

    Setting.Names settings() {
        return settings;
    }

    /** The encoding in which to save a file that was read. */
    Charset encodingToWrite() {
        return encoding != null ? encoding : UTF_8;
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }

    @Override
    public LineReader open(Path file) {
        willRead(file);
        String name = file.toString();
        try {
            // The stream of a channel fails if it is asked how much of a named pipe is available.
            return Files.isReadable(file) && !isFile(file) && !Files.isDirectory(file)
                    ? decode(new FileInputStream(file.toFile()), name)
                    : decode(() -> Files.newInputStream(file), name);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(name), e);
        }
    }

    @Override
    public LineReader open(byte[] content, String name) {
        try {
            return decode(() -> new ByteArrayInputStream(content), name);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(name), e);
        }
    }

    /** Reads a stream that may have to be answered before it ends, so its encoding is not guessed. It stays open. */
    public LineReader open(InputStream stream, String name) {
        try {
            return decode(
                    new FilterInputStream(stream) {
                        @Override
                        public void close() {}
                    },
                    name);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(name), e);
        }
    }

    public LineReader open(String text, String name) {
        return lines(new StringReader(text), name);
    }

    /** Throws {@link NotTextException} if a file starts as one of another kind. Other faults are left to its reader. */
    void checkIsText(Path file) {
        try {
            if (isFile(file)) {
                TextBytes.decode(
                                Files.newInputStream(file), file.toString(), encoding != null ? encoding : UTF_8, false)
                        .close();
            }
        } catch (IOException e) {
            // The reader meets the same fault, and names it.
        }
    }

    private LineReader decode(InputStream stream, String name) throws IOException {
        return lines(TextBytes.decode(stream, name, encoding != null ? encoding : UTF_8, true), name);
    }

    private LineReader decode(TextBytes.Source file, String name) throws IOException {
        Charset found = encoding != null ? encoding : TextBytes.encodingOf(file);
        Reader text = TextBytes.decode(file.open(), name, found, false);
        if (encoding == null && !found.equals(UTF_8)) {
            warn(name + ": not UTF-8, so read as " + found + settings.advice(Setting.ENCODING, "; %s names another"));
        }
        return lines(text, name);
    }

    private LineReader lines(Reader text, String name) {
        return new LineReader(text, name, warnings, settings);
    }

    @Override
    public byte[] read(Path file) {
        willRead(file);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(file.toString()), e);
        }
    }

    /** Reads a stream to its end, and leaves it open. */
    public byte[] read(InputStream stream, String name) {
        try {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(name), e);
        }
    }

    @Override
    public boolean isFile(Path file) {
        return Files.isRegularFile(file);
    }

    @Override
    public String stateOf(Path file) {
        try {
            return isFile(file)
                    ? file.toRealPath() + " " + Files.size(file) + " " + Files.getLastModifiedTime(file)
                    : "";
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(file.toString()), e);
        }
    }

    @Override
    public Path realPath(Path file) {
        return FileLedger.realPath(file);
    }

    /** Notes an input before it is opened, so that a clash with an output is refused before any work. */
    public void willRead(Path file) {
        ledger.addInput(file, file.toString());
    }

    /** Notes an output before any work, and refuses it if it is an input, another output, or cannot be written. */
    public void willWrite(Path file) {
        ledger.addOutput(file, file.toString());
        AtomicFile.checkWritable(file);
        synchronized (reserved) {
            reserved.add(file);
        }
    }

    /** Notes the files to which the shell has redirected standard input and output, if it has. */
    public void willUseStandardStreams() {
        ledger.addInput(Path.of("/dev/stdin"), "standard input");
        if (isFile(STANDARD_OUTPUT) && !ledger.isOutput(STANDARD_OUTPUT)) {
            ledger.addOutput(STANDARD_OUTPUT, "standard output");
        }
    }

    FileLedger ledger() {
        return ledger;
    }

    /** Writes a file whole or not at all. It is refused if the run reads that file. */
    public void write(Path file, AtomicFile.Content content) {
        synchronized (reserved) {
            if (!reserved.contains(file)) {
                willWrite(file);
            }
        }
        update(file, content);
    }

    /** As {@link #write}, for a command whose purpose is to change a file that it has read. */
    public void update(Path file, AtomicFile.Content content) {
        AtomicFile.deleteDeadDraftsBeside(file);
        AtomicFile.write(file, content);
    }

    /** Writes a script that may be run, and makes its folder if need be. */
    public void writeProgram(Path file, String script) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
        } catch (IOException e) {
            throw InputException.cannot("write", new Place(file.toString()), e);
        }
        write(file, out -> out.write(script.getBytes(UTF_8)));
        if (!file.toFile().setExecutable(true, false)) {
            throw new InputException(new Place(file.toString()), "cannot make it executable");
        }
    }

    /** Refuses to replace a file unless it is empty, or starts with one of the ASCII signatures of its kind. */
    public void checkMayReplace(Path file, List<String> signatures, String kind) {
        if (!isFile(file)) {
            return;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(
                    in.readNBytes(signatures.stream().mapToInt(String::length).sum()), UTF_8);
            if (!head.isEmpty() && signatures.stream().noneMatch(head::startsWith)) {
                throw new OverwriteException(
                        file + " is not " + kind + ", and would be lost; move it, or write elsewhere");
            }
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(file.toString()), e);
        }
    }
}
