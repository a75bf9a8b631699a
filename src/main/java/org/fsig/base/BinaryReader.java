package org.fsig.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads what a {@link BinaryWriter} wrote. */
public final class BinaryReader {
    /** Not a {@link ByteBuffer}: a model is read before the JIT has run, when each call for a byte counts. */
    final byte[] bytes;

    int position;

    /** Reads from the position to the end. */
    BinaryReader(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    public int readInt() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    public boolean readBoolean() {
        return readInt() != 0;
    }

    public float readFloat() {
        return take(Float.BYTES).getFloat();
    }

    public byte[] readBytes() {
        int length = readLength();
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    public String readString() {
        int length = readLength();
        position += length;
        return length == 0 ? "" : new String(bytes, position - length, length, UTF_8);
    }

    public int[] readInts() {
        int[] values = new int[readLength()];
        for (int i = 0; i < values.length; i++) {
            values[i] = readInt();
        }
        return values;
    }

    public float[] readFloats() {
        float[] values = new float[readLength()];
        take(values.length * Float.BYTES).asFloatBuffer().get(values);
        return values;
    }

    public <T> List<T> readList(Supplier<T> readItem) {
        int length = readLength();
        List<T> items = new ArrayList<>(length);
        for (int i = 0; i < length; i++) {
            items.add(readItem.get());
        }
        return items;
    }

    public <T> Map<String, T> readMap(Supplier<T> readValue) {
        Map<String, T> map = new HashMap<>();
        for (int length = readLength(); length > 0; length--) {
            map.put(readString(), readValue.get());
        }
        return map;
    }

    /**
     * Reads the number of items that follow. It is checked against the bytes left, so a damaged file cannot exhaust
     * memory.
     */
    public int readLength() {
        int length = readInt();
        if (length < 0 || length > bytes.length - position) {
            throw new BufferUnderflowException();
        }
        return length;
    }

    private ByteBuffer take(int length) {
        ByteBuffer part = ByteBuffer.wrap(bytes, position, length);
        position += length;
        return part;
    }
}
