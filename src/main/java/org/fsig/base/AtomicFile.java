package org.fsig.base;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a file whole, or writes it whole or not at all: a failure leaves what was there before. */
public final class AtomicFile {
    /** A draft is hidden, and named after its file, a serial number and its process. */
    private static final Pattern DRAFT = Pattern.compile("\\..+\\.[0-9]+\\.([0-9]{1,10})\\.part");

    private static final AtomicLong DRAFTS = new AtomicLong();
    private static final Set<Path> OPEN_DRAFTS = ConcurrentHashMap.newKeySet();

    private AtomicFile() {}

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(file.toString()), e);
        }
    }

    /**
     * A device or a named pipe cannot be replaced, and is written directly. A link is followed. Drafts that killed runs
     * left in the same folder are deleted.
     */
    public static void write(Path file, Content content) {
        if (Files.isRegularFile(file) || !Files.exists(file)) {
            try {
                removeAbandonedDrafts(
                        (Files.exists(file) ? file.toRealPath() : file.toAbsolutePath()).resolveSibling("."), 1);
            } catch (IOException | UncheckedIOException e) {
                // A folder that cannot be listed may still be written to, and if not, the write says why.
            }
        }
        writeOneOfMany(file, content);
    }

    /** As {@link #write}, but without the search for drafts, which the caller makes once for all its files. */
    public static void writeOneOfMany(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException e) {
            throw InputException.cannot("write", new Place(file.toString()), e);
        }
    }

    /**
     * Deletes the drafts that this process is still writing. The command line calls it when it is interrupted; a
     * library must not install a shutdown hook of its own.
     */
    public static void deleteOpenDrafts() {
        OPEN_DRAFTS.forEach(draft -> draft.toFile().delete());
    }

    /** Deletes, in a folder and below, the drafts of runs that were killed. */
    public static void removeAbandonedDrafts(Path folder) throws IOException {
        removeAbandonedDrafts(folder, Integer.MAX_VALUE);
    }

    private static void removeAbandonedDrafts(Path folder, int depth) throws IOException {
        try (Stream<Path> files = Files.walk(folder, depth)) {
            for (Path file : files.filter(AtomicFile::isAbandoned).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static boolean isAbandoned(Path file) {
        Matcher draft = DRAFT.matcher(String.valueOf(file.getFileName()));
        return draft.matches()
                && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty();
    }

    private static void replace(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling("." + file.getFileName() + "." + DRAFTS.incrementAndGet() + "."
                + ProcessHandle.current().pid() + ".part");
        OPEN_DRAFTS.add(draft);
        try {
            fill(draft, content);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            OPEN_DRAFTS.remove(draft);
        }
    }

    private static void fill(Path file, Content content) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        }
    }

    /** What goes into a file. It does not close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
