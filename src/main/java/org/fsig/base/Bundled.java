package org.fsig.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.CodeSource;
import java.util.HexFormat;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The grammars, models and word lists that are in the jar. */
public final class Bundled {
    private static final String FOLDER = "org/fsig/bundled/";

    /** The files that the jar with the classifier {@code core} leaves out. */
    private static final Set<String> ENGLISH = Set.of("english.model", "english.fsg", "english.fsig");

    private static final String NO_ENGLISH = "this is fsig's core jar, which has no English model or grammar; "
            + "load your own, or depend on fsig without the classifier 'core'";

    /** The size of each read. Java copies a read through a native buffer of that size. */
    private static final int CHUNK = 1 << 16;

    private static final int HEADER_BYTES = 32;

    private Bundled() {}

    /** Whether the name belongs to a bundled file, even if this is the core jar and {@link #read} will refuse it. */
    public static boolean isReserved(String name) {
        return ENGLISH.contains(name) || has(name);
    }

    public static boolean has(String name) {
        return name.matches("[a-z][a-z0-9.-]*") && Bundled.class.getResource("/" + FOLDER + name) != null;
    }

    public static byte[] read(String name) {
        try (InputStream in = open(FOLDER + name)) {
            if (in == null) {
                throw new InputException(
                        new Place(name), ENGLISH.contains(name) ? NO_ENGLISH : "this build of fsig lacks that file");
            }
            return readAll(in);
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(name), e);
        }
    }

    /** A text that changes when the file does, or the jar. The file must start with a checksum of its content. */
    public static String fingerprint(String name) {
        try (InputStream in = open(FOLDER + name)) {
            CodeSource code = Bundled.class.getProtectionDomain().getCodeSource();
            return HexFormat.of().formatHex(in == null ? new byte[0] : in.readNBytes(HEADER_BYTES)) + " "
                    + (code == null ? 0 : code.getLocation().openConnection().getLastModified()) + "\n";
        } catch (IOException e) {
            throw InputException.cannot("read", new Place(name), e);
        }
    }

    /** Any resource, by its whole path; null if there is none. */
    public static @Nullable InputStream open(String path) throws IOException {
        // The class loader finds those of other modules too, but only after it has searched the whole JDK.
        InputStream in = Bundled.class.getModule().getResourceAsStream(path);
        return in != null ? in : Bundled.class.getClassLoader().getResourceAsStream(path);
    }

    /** Faster than {@link InputStream#readAllBytes}, because a resource knows its size and needs only one buffer. */
    private static byte[] readAll(InputStream in) throws IOException {
        byte[] bytes = new byte[in.available()];
        int length = 0;
        int count;
        do {
            count = in.readNBytes(bytes, length, Math.min(CHUNK, bytes.length - length));
            length += count;
        } while (count > 0);
        byte[] rest = in.readAllBytes();
        if (length == bytes.length && rest.length == 0) {
            return bytes;
        }
        return ByteBuffer.allocate(length + rest.length)
                .put(bytes, 0, length)
                .put(rest)
                .array();
    }
}
