package org.fsig.run.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The files that a run reads and those that it writes. No file may be both, under any name, or be written for two
 * purposes. Devices and pipes are exempt. Safe to share among threads.
 */
public final class FileLedger {
    private final Map<Object, String> inputs = new HashMap<>();
    private final Map<Object, String> outputs = new HashMap<>();

    /** The name is what messages call the file. */
    public synchronized void addInput(Path file, String name) {
        if (Files.isRegularFile(file)) {
            Object identity = identityOf(file);
            inputs.putIfAbsent(identity, name);
            refuseIfBoth(identity);
        }
    }

    public synchronized void addOutput(Path file, String name) {
        if (Files.isRegularFile(file) || !Files.exists(file)) {
            Object identity = identityOf(file);
            if (outputs.put(identity, name) != null) {
                throw new OverwriteException("two outputs would both go to " + name + "; give each its own file");
            }
            refuseIfBoth(identity);
        }
    }

    public synchronized boolean isOutput(Path file) {
        return outputs.containsKey(identityOf(file));
    }

    private void refuseIfBoth(Object identity) {
        String input = inputs.get(identity);
        String output = outputs.get(identity);
        if (input != null && output != null) {
            throw new OverwriteException(output + " is both an input and the output, and would be lost"
                    + (input.equals(output) ? "" : " (it is read as " + input + ")") + "; write to another file");
        }
    }

    /** The inode where there is one, and otherwise the path with all links followed. */
    private static Object identityOf(Path file) {
        try {
            Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
            return key != null ? key : realPath(file);
        } catch (IOException e) {
            return realPath(file);
        }
    }

    /** The absolute path, with the links followed in as much of it as exists. */
    public static Path realPath(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : realPath(parent)
                            .resolve(Objects.requireNonNull(absolute.getFileName()))
                            .normalize();
        }
    }
}
