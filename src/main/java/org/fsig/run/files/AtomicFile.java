package org.fsig.run.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.fsig.base.InputException;
import org.fsig.base.Place;

/**
 * Writes a file whole or not at all: the content goes to a hidden draft beside it, which then takes its place. The
 * writer locks its draft, so a draft that is not locked was left by a killed run, on whatever host.
 */
public final class AtomicFile {
    /** An empty draft that is younger than this may be about to be locked. */
    private static final long GRACE_MILLIS = 60_000;

    /** The drafts that this process is writing, by their names. Opening one again would release its lock. */
    private static final ConcurrentHashMap<String, Path> OPEN_DRAFTS = new ConcurrentHashMap<>();

    private AtomicFile() {}

    /** Fails now for the reasons that would make {@link #write} fail at its start. */
    public static void checkWritable(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            }
            if (isReplaceable(file) && !Files.isWritable(folderOf(file))) {
                throw Files.exists(folderOf(file)) ? new AccessDeniedException("") : new NoSuchFileException("");
            }
        } catch (IOException e) {
            throw InputException.cannot("write", new Place(file.toString()), e);
        }
    }

    /** A link is followed. A device or a named pipe cannot be replaced, and is written directly. */
    public static void write(Path file, Content content) {
        try {
            if (isReplaceable(file)) {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            } else {
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            }
        } catch (IOException e) {
            throw InputException.cannot("write", new Place(file.toString()), e);
        }
    }

    /** Deletes the drafts of this process. The command line calls it when it is interrupted. */
    public static void deleteOpenDrafts() {
        OPEN_DRAFTS.values().forEach(draft -> draft.toFile().delete());
    }

    /** Deletes the drafts that killed runs left in the folder of this file. */
    public static void deleteDeadDraftsBeside(Path file) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folderOf(file), ".fsig-*.part")) {
            for (Path draft : drafts) {
                if (!OPEN_DRAFTS.containsKey(String.valueOf(draft.getFileName())) && isDead(draft)) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that cannot be listed may still be written to, and if not, the write says why.
        }
    }

    private static boolean isDead(Path draft) {
        try (var channel = FileChannel.open(draft, WRITE)) {
            long age = System.currentTimeMillis() - draft.toFile().lastModified();
            return (channel.size() > 0 || age > GRACE_MILLIS) && channel.tryLock() != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    private static boolean isReplaceable(Path file) {
        return Files.isRegularFile(file) || !Files.exists(file);
    }

    private static Path folderOf(Path file) throws IOException {
        Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        return Objects.requireNonNullElse(real.getParent(), real);
    }

    /** The draft of a file that exists is private until it takes over that file's permissions. */
    private static void replace(Path file, Content content) throws IOException {
        String name = ".fsig-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
        Path draft = file.resolveSibling(name);
        boolean hasPermissions =
                Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
        OPEN_DRAFTS.put(name, draft);
        try (FileChannel channel = hasPermissions
                ? FileChannel.open(
                        draft,
                        Set.of(CREATE_NEW, WRITE),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : FileChannel.open(draft, CREATE_NEW, WRITE)) {
            lockIfPossible(channel);
            content.writeTo(Channels.newOutputStream(channel));
            if (hasPermissions) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
            OPEN_DRAFTS.remove(name);
        }
    }

    private static void lockIfPossible(FileChannel draft) {
        try {
            draft.tryLock();
        } catch (IOException e) {
            // Some cluster file systems have no locks. No draft there is ever taken for dead.
        }
    }

    /** The content of a file. It does not close the stream. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
