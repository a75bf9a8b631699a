package org.fsig.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.security.CodeSource;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The grammars, models and word lists that are in the jar. */
public final class Bundled {
    private static final String FOLDER = "org/fsig/bundled/";

    /** Java copies each read through a native buffer of its size. */
    private static final int CHUNK = 1 << 16;

    private static final int HEADER_BYTES = 32;

    private Bundled() {}

    public static boolean has(String name) {
        return name.matches("[a-z][a-z0-9.-]*") && Bundled.class.getResource("/" + FOLDER + name) != null;
    }

    public static byte[] read(String name) {
        try (InputStream in = open(FOLDER + name)) {
            if (in == null) {
                throw new InputException(new Place(name), "this build of fsig lacks that file");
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
