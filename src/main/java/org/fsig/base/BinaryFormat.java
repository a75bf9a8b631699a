package org.fsig.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;

/**
 * A kind of binary file. The header is the magic number, then three big-endian ints: the format version, the length
 * of the body, and the body's CRC-32.
 *
 * @param name what the user calls such a file
 * @param magic its first bytes, as Latin-1
 * @param version the version that is written, and the newest that is read
 */
public record BinaryFormat(String name, String magic, int version) {
    public boolean startsFile(byte[] bytes) {
        return bytes.length >= magic.length()
                && Arrays.equals(bytes, 0, magic.length(), magic.getBytes(ISO_8859_1), 0, magic.length());
    }

    public byte[] write(Consumer<BinaryWriter> content) {
        var writer = new BinaryWriter();
        content.accept(writer);
        byte[] body = writer.toByteArray();
        return ByteBuffer.allocate(headerLength() + body.length)
                .put(magic.getBytes(ISO_8859_1))
                .putInt(version)
                .putInt(body.length)
                .putInt(checksum(ByteBuffer.wrap(body)))
                .put(body)
                .array();
    }

    /**
     * Checks the file and reads its body. An index or argument exception from the content reader is reported as a
     * damaged file.
     */
    public <T> T read(byte[] bytes, String file, Function<BinaryReader, T> content) {
        return readVersioned(bytes, file, (in, unused) -> content.apply(in));
    }

    /** As {@link #read}, but the content reader also gets the version of the file. */
    public <T> T readVersioned(byte[] bytes, String file, BiFunction<BinaryReader, Integer, T> content) {
        var place = new Place(file);
        if (!startsFile(bytes)) {
            throw new InputException(place, "this is not a " + name);
        }
        if (bytes.length < headerLength()) {
            throw damaged(place, "it is cut off");
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes).position(magic.length());
        int found = buffer.getInt();
        if (found > version) {
            throw new InputException(
                    place,
                    "this " + name + " has format version " + found + ", and this fsig reads up to version " + version
                            + "; use a newer fsig");
        }
        int length = buffer.getInt();
        int checksum = buffer.getInt();
        if (length > buffer.remaining()) {
            throw damaged(place, "it is cut off");
        }
        if (found < 1 || length != buffer.remaining() || checksum != checksum(buffer.slice())) {
            throw damaged(place, "its checksum is wrong");
        }
        try {
            return content.apply(new BinaryReader(bytes, headerLength()), found);
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(place, "its content makes no sense");
        }
    }

    private int headerLength() {
        return magic.length() + 3 * Integer.BYTES;
    }

    private InputException damaged(Place place, String how) {
        return new InputException(place, "this " + name + " is damaged: " + how);
    }

    private static int checksum(ByteBuffer body) {
        var crc = new CRC32();
        crc.update(body);
        return (int) crc.getValue();
    }
}
