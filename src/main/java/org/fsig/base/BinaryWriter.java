package org.fsig.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Builds the body of a {@link BinaryFormat} file. Arrays, strings and lists start with their length. */
public final class BinaryWriter {
    final ByteArrayOutputStream body = new ByteArrayOutputStream();

    BinaryWriter() {}

    /** Seven bits a byte, lowest first; a set top bit means that more follow. */
    public void writeInt(int value) {
        int rest = value;
        while ((rest & ~0x7f) != 0) {
            body.write((rest & 0x7f) | 0x80);
            rest >>>= 7;
        }
        body.write(rest);
    }

    public void writeBoolean(boolean value) {
        writeInt(value ? 1 : 0);
    }

    public void writeFloat(float value) {
        body.writeBytes(ByteBuffer.allocate(Float.BYTES).putFloat(value).array());
    }

    public void writeBytes(byte[] values) {
        writeInt(values.length);
        body.writeBytes(values);
    }

    public void writeString(String value) {
        writeBytes(value.getBytes(UTF_8));
    }

    public void writeInts(int[] values) {
        writeInt(values.length);
        for (int value : values) {
            writeInt(value);
        }
    }

    public void writeFloats(float[] values) {
        writeInt(values.length);
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
        bytes.asFloatBuffer().put(values);
        body.writeBytes(bytes.array());
    }

    public <T> void writeList(Collection<T> items, Consumer<T> writeItem) {
        writeInt(items.size());
        items.forEach(writeItem);
    }

    /** In the order of the keys. */
    public <T> void writeMap(Map<String, T> map, Consumer<T> writeValue) {
        writeList(new TreeMap<>(map).entrySet(), entry -> {
            writeString(entry.getKey());
            writeValue.accept(entry.getValue());
        });
    }

    byte[] toByteArray() {
        return body.toByteArray();
    }
}
