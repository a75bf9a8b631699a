package org.fsig.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.fsig.run.files.OverwriteException;

/**
 * Records which files of an output folder fsig made, and from what. Each line after the header has an output's name,
 * the checksum of its content, and a digest of its source and options. A line is appended before its output appears, so
 * a run can be killed at any time. An open journal is locked, which keeps a second run out of the folder.
 */
final class Journal implements Closeable {
    private static final String NAME = ".fsig-options";
    private static final String HEADER = "fsig journal 2\n";

    private final Path folder;
    private final FileChannel channel;

    /** For each output, the contents that it has had, each with the sources that gave it. */
    private final Map<String, Map<String, Set<String>>> made = new HashMap<>();

    Journal(Path folder) throws IOException {
        this.folder = folder;
        channel = FileChannel.open(Files.createDirectories(folder).resolve(NAME), CREATE, READ, WRITE);
        try {
            if (isInUse()) {
                throw new OverwriteException("another run is writing to " + folder + "; wait until it has ended");
            }
            load(new String(Channels.newInputStream(channel).readAllBytes(), UTF_8));
        } catch (IOException | OverwriteException e) {
            channel.close();
            throw e;
        }
    }

    private boolean isInUse() {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException e) {
            return true;
        } catch (IOException e) {
            // Some cluster file systems have no locks. The checksums still keep each output tied to its options.
            return false;
        }
    }

    private void load(String text) throws IOException {
        if (text.startsWith(HEADER)) {
            text.lines()
                    .map(line -> line.split("\t", -1))
                    .filter(columns -> columns.length == 3)
                    .forEach(this::remember);
            // A killed run may have left half a line.
            append(text.endsWith("\n") ? "" : "\n");
            return;
        }
        // Version 1 has the options, an empty line, and then lines that start with a name but have no checksum.
        var converted = new StringBuilder(HEADER);
        for (String line : text.lines().dropWhile(each -> !each.isEmpty()).toList()) {
            Path output = folder.resolve(line.split("\t", 2)[0]);
            if (Files.isRegularFile(output)) {
                converted.append(remember(nameOf(output), checksumOf(output), ""));
            }
        }
        channel.truncate(0);
        append(converted.toString());
    }

    /** Whether fsig has ever written an output of this name. */
    boolean lists(Path output) {
        return made.containsKey(nameOf(output));
    }

    /** The sources from which fsig made the output as it is now; none if something else wrote or changed it. */
    Set<String> sourcesOf(Path output) throws IOException {
        return lists(output)
                ? made.getOrDefault(nameOf(output), Map.of()).getOrDefault(checksumOf(output), Set.of())
                : Set.of();
    }

    void add(Path output, CheckedOutputStream content, String source) throws IOException {
        append(remember(nameOf(output), Long.toHexString(content.getChecksum().getValue()), source));
    }

    /** Takes the three columns of a line, and returns the line. */
    private String remember(String... columns) {
        made.computeIfAbsent(columns[0], name -> new HashMap<>())
                .computeIfAbsent(columns[1], checksum -> new HashSet<>())
                .add(columns[2]);
        return String.join("\t", columns) + "\n";
    }

    private void append(String text) throws IOException {
        Channels.newOutputStream(channel).write(text.getBytes(UTF_8));
    }

    /** A stream that works out the checksum for {@link #add}. */
    static CheckedOutputStream checking(OutputStream out) {
        return new CheckedOutputStream(out, new CRC32());
    }

    private static String checksumOf(Path file) throws IOException {
        CheckedOutputStream content = checking(OutputStream.nullOutputStream());
        Files.copy(file, content);
        return Long.toHexString(content.getChecksum().getValue());
    }

    private String nameOf(Path output) {
        String name = folder.toAbsolutePath()
                .normalize()
                .relativize(output.toAbsolutePath().normalize())
                .toString();
        return name.replace("\t", "\\t").replace("\n", "\\n").replace("\r", "\\r");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
