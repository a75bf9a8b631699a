package org.fsig.tagger.neural.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kernel in C, from the library that the build puts beside this class for each platform that it can compile for. */
final class NativeKernel implements Kernel {
    /** Each thread keeps room for the operands of a small product. */
    private static final int BUFFER_FLOATS = 1 << 16;

    private static final ThreadLocal<float[]> BUFFERS = ThreadLocal.withInitial(() -> new float[BUFFER_FLOATS]);

    static final Kernel CHOSEN = choose(System.getProperty("fsig.kernel", ""));

    /** The kernel's place among those that the processor supports. */
    private final int number;

    private final String name;

    private NativeKernel(int number, String name) {
        this.number = number;
        this.name = name;
    }

    private static Kernel choose(String wanted) {
        if (!wanted.equals(PLAIN.name()) && load()) {
            for (Kernel kernel : supported()) {
                if (wanted.isEmpty() || wanted.equals(kernel.name())) {
                    return kernel;
                }
            }
        }
        return PLAIN;
    }

    /** The kernels that this processor can run, fastest first. The library must have been loaded. */
    static List<Kernel> supported() {
        List<Kernel> kernels = new ArrayList<>();
        for (String name = nameOf(0); name != null; name = nameOf(kernels.size())) {
            kernels.add(new NativeKernel(kernels.size(), name));
        }
        return kernels;
    }

    /**
     * Unpacks the library into a new folder that only this user can enter, loads it and deletes it. Returns false if
     * this platform has no library, or if the folder cannot be written or forbids executing its files.
     */
    private static boolean load() {
        String file = System.getProperty("os.name").split(" ", -1)[0] + "-" + System.getProperty("os.arch") + ".so";
        try (InputStream library = NativeKernel.class.getResourceAsStream(file)) {
            if (library == null) {
                return false;
            }
            Path folder = Files.createTempDirectory("fsig").toAbsolutePath();
            try {
                Files.copy(library, folder.resolve(file));
                System.load(folder.resolve(file).toString());
                return true;
            } finally {
                Files.deleteIfExists(folder.resolve(file));
                Files.delete(folder);
            }
        } catch (IOException | UnsatisfiedLinkError | SecurityException | IllegalCallerException e) {
            return false;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public ForwardPass prepare(ByteNetwork network) {
        ByteBuffer packed = PackedNetwork.of(network);
        prepare(number, packed);
        return new ForwardPass() {
            @Override
            public void run(Activations batch) {
                run(batch, batch.outputRows(), null);
            }

            private void run(Activations batch, float @Nullable [][] rows, @Nullable ByteBuffer buffer) {
                batch.requireReadyFor(network);
                requireMemory(forward(
                        number,
                        packed,
                        batch.words,
                        batch.inputCount,
                        batch.lengths,
                        batch.inputs,
                        batch.units,
                        batch.inputOfWord,
                        batch.given,
                        batch.top,
                        rows,
                        buffer));
            }

            @Override
            public void runForLinks(Activations batch) {
                run(batch, null, batch.linkOutputs());
            }
        };
    }

    @Override
    public LinkPass prepare(LinkLayer layer) {
        ByteBuffer packed = PackedNetwork.of(layer);
        return (batch, first, isLeaf) -> {
            int length = isLeaf.length;
            ByteNetwork.require(first >= 0 && length > 0 && length <= batch.words - first, "the batch lacks the words");
            ByteBuffer outputs = batch.linkOutputs();
            float[][] arcs = new float[length][];
            for (int word = 0; word < length; word++) {
                arcs[word] = new float[length];
            }
            int[] heads = new int[length];
            int[] relations = new int[length];
            requireMemory(scoreLinks(number, packed, outputs, first, isLeaf, arcs, heads, relations));
            return new LinkScores(arcs, heads, relations, (word, head) -> {
                ByteNetwork.require(
                        Math.min(word, head) >= 0 && Math.max(word, head) < length, "there is no such word");
                float[] scores = new float[layer.relations];
                requireMemory(scoreRelations(number, packed, outputs, first, word, head, scores));
                return scores;
            });
        };
    }

    @Override
    public void addProducts(float[][] xs, int count, float[][] matrix, int depth, float[][] ys) {
        if (count <= 1 || depth <= 0) {
            // Copying the matrix would take longer than the product.
            PLAIN.addProducts(xs, count, matrix, depth, ys);
            return;
        }
        int width = ys[0].length;
        int padded = Kernel.padded(width);
        int size = Math.toIntExact(((long) count + depth) * padded + (long) count * depth);
        float[] flat = size <= BUFFER_FLOATS ? BUFFERS.get() : new float[size];
        flatten(ys, count, width, flat, 0, padded);
        flatten(matrix, depth, width, flat, count * padded, padded);
        flatten(xs, count, depth, flat, (count + depth) * padded, depth);
        requireMemory(addProducts(number, flat, count, depth, padded));
        for (int i = 0; i < count; i++) {
            System.arraycopy(flat, i * padded, ys[i], 0, width);
        }
    }

    private static void flatten(float[][] rows, int count, int width, float[] flat, int start, int stride) {
        for (int i = 0; i < count; i++) {
            System.arraycopy(rows[i], 0, flat, start + i * stride, width);
        }
    }

    private static void requireMemory(boolean hadMemory) {
        if (!hadMemory) {
            throw new OutOfMemoryError("the native kernel has no memory");
        }
    }

    private static native @Nullable String nameOf(int kernel);

    private static native void prepare(int kernel, ByteBuffer network);

    private static native boolean forward(
            int kernel,
            ByteBuffer network,
            int words,
            int inputCount,
            int[] lengths,
            byte[] inputs,
            float[] units,
            int[] inputOfWord,
            byte[] given,
            byte[] top,
            float @Nullable [][] rows,
            @Nullable ByteBuffer buffer);

    private static native boolean scoreLinks(
            int kernel,
            ByteBuffer layer,
            ByteBuffer outputs,
            int first,
            boolean[] isLeaf,
            float[][] arcs,
            int[] heads,
            int[] relations);

    private static native boolean scoreRelations(
            int kernel, ByteBuffer layer, ByteBuffer outputs, int first, int dependent, int head, float[] scores);

    private static native boolean addProducts(int kernel, float[] operands, int count, int depth, int width);
}
