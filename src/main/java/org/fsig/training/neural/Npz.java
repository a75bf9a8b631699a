package org.fsig.training.neural;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.tagger.neural.Matrix;

/** Named arrays in NumPy's {@code .npz} format: vectors of 32-bit integers, matrices of floats, and lines of text. */
final class Npz {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final Pattern HEADER = Pattern.compile(
            "\\{'descr': '(<[if]4)', 'fortran_order': False, 'shape': \\((\\d{1,9}), ?(\\d{1,9})?\\), }\\s*\n");
    private static final int HEADER_START = MAGIC.length + Short.BYTES;

    private final Map<String, byte[]> entries = new HashMap<>();
    private final Place file;

    Npz(byte[] bytes, Place file) {
        this.file = file;
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw error("the file is cut off or damaged");
        }
    }

    boolean has(String name) {
        return entries.containsKey(name + ".npy");
    }

    List<String> lines(String name) {
        return new String(entry(name + ".txt"), UTF_8).lines().toList();
    }

    int[] ints(String name) {
        Array array = array(name, "<i4");
        int[] values = new int[array.rows() * array.width()];
        array.values().asIntBuffer().get(values);
        return values;
    }

    Matrix matrix(String name) {
        Array array = array(name, "<f4");
        var matrix = new Matrix(array.rows(), array.width());
        FloatBuffer values = array.values().asFloatBuffer();
        Arrays.stream(matrix.rows).forEach(values::get);
        return matrix;
    }

    InputException error(String problem) {
        return new InputException(file, problem);
    }

    private byte[] entry(String name) {
        byte[] bytes = entries.get(name);
        if (bytes == null) {
            throw error("the file has no " + name);
        }
        return bytes;
    }

    private Array array(String name, String type) {
        byte[] bytes = entry(name + ".npy");
        int start = Math.min(HEADER_START, bytes.length);
        Matcher header = HEADER.matcher(new String(bytes, start, Math.min(256, bytes.length - start), US_ASCII));
        if (header.lookingAt() && header.group(1).equals(type)) {
            int rows = Integer.parseInt(header.group(2));
            int width = header.group(3) == null ? 1 : Integer.parseInt(header.group(3));
            ByteBuffer values = ByteBuffer.wrap(bytes).position(start + header.end());
            if (values.remaining() == (long) rows * width * Float.BYTES) {
                return new Array(rows, width, values.slice().order(ByteOrder.LITTLE_ENDIAN));
            }
        }
        throw error(name + " must be a vector or a matrix in C order, of the type " + type);
    }

    private record Array(int rows, int width, ByteBuffer values) {}

    /** Writes the arrays one by one. */
    static final class Writer {
        private final ZipOutputStream zip;

        Writer(OutputStream out) {
            zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.NO_COMPRESSION);
        }

        void lines(String name, List<String> lines) throws IOException {
            zip.putNextEntry(new ZipEntry(name + ".txt"));
            zip.write(String.join("\n", lines).getBytes(UTF_8));
        }

        void ints(String name, int[] values) throws IOException {
            write(
                    name,
                    "<i4",
                    values.length + ",",
                    values.length,
                    bytes -> bytes.asIntBuffer().put(values));
        }

        void floats(String name, float[][] rows) throws IOException {
            int width = rows.length == 0 ? 0 : rows[0].length;
            write(
                    name,
                    "<f4",
                    rows.length + ", " + width,
                    rows.length * width,
                    bytes -> Arrays.stream(rows).forEach(bytes.asFloatBuffer()::put));
        }

        void finish() throws IOException {
            zip.finish();
        }

        private void write(String name, String type, String shape, int count, Consumer<ByteBuffer> fill)
                throws IOException {
            String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }\n";
            zip.putNextEntry(new ZipEntry(name + ".npy"));
            zip.write(MAGIC);
            zip.write(new byte[] {(byte) header.length(), 0});
            zip.write(header.getBytes(US_ASCII));
            byte[] values = new byte[count * Float.BYTES];
            fill.accept(ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN));
            zip.write(values);
        }
    }
}
