package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.Kernel.PANEL;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.fsig.tagger.neural.kernel.ByteNetwork.Block;

/** Lays out weights in native memory, as the structs {@code network} and {@code link_layer} in {@code kernel.h}. */
final class PackedNetwork {
    private static final int ALIGNMENT = 64;
    private static final int GROUP = 4;
    private static final int NETWORK_BYTES = 5 * Integer.BYTES;
    private static final int BLOCK_BYTES = 10 * Integer.BYTES;
    private static final int LINK_HEAD_BYTES = 128;

    /** The position is that of the next field of the structs. */
    private final ByteBuffer memory;
    /** Where the next array goes. */
    private int end;

    private PackedNetwork(ByteNetwork network) {
        end = ((NETWORK_BYTES + network.blocks().size() * BLOCK_BYTES) / ALIGNMENT + 1) * ALIGNMENT;
        int size = end;
        for (Block block : network.blocks()) {
            int depth = block.fromInput().rows.length + block.fromStates().rows.length;
            size = Math.addExact(size, (3 * Float.BYTES + 2 * Integer.BYTES + depth) * block.bias().length);
        }
        memory = alignedMemory(size);
    }

    /** At least so many bytes of native memory, from the start of a line of the cache. */
    static ByteBuffer alignedMemory(int bytes) {
        return ByteBuffer.allocateDirect(Math.addExact(bytes, 2 * ALIGNMENT))
                .alignedSlice(ALIGNMENT)
                .order(ByteOrder.nativeOrder());
    }

    static ByteBuffer of(LinkLayer layer) {
        int width = Kernel.padded(layer.relations);
        int floats = Math.multiplyExact(LinkLayer.DISTANCES + width, LinkLayer.SIZE);
        ByteBuffer memory = alignedMemory(Math.multiplyExact(floats + LINK_HEAD_BYTES / Float.BYTES, Float.BYTES));
        memory.putInt(layer.relations);
        for (int offset = -LinkLayer.FAR; offset <= LinkLayer.FAR; offset++) {
            memory.put((byte) LinkLayer.distanceClass(0, offset));
        }
        FloatBuffer matrices = memory.position(LINK_HEAD_BYTES).asFloatBuffer();
        for (float[] row : layer.distances) {
            matrices.put(row, 0, LinkLayer.SIZE);
        }
        for (float[] row : layer.classifier) {
            matrices.put(Arrays.copyOf(row, width));
        }
        return memory.clear();
    }

    static ByteBuffer of(ByteNetwork network) {
        var packed = new PackedNetwork(network);
        ByteBuffer fields = packed.memory;
        fields.putInt(network.inputLength()).putInt(network.givenLength()).putInt(network.stateLength());
        fields.putFloat(network.threshold()).putInt(network.blocks().size());
        for (Block block : network.blocks()) {
            fields.putInt(block.bias().length).putInt(packed.append(block.bias()));
            packed.put(block.fromInput());
            packed.put(block.fromStates());
        }
        return fields.clear();
    }

    private void put(ByteMatrix matrix) {
        int depth = matrix.rows.length;
        byte[] weights = new byte[depth * matrix.scales.length];
        for (int k = 0; k < depth; k++) {
            scatter(matrix.rows[k], weights, k / GROUP * GROUP * PANEL + k % GROUP, depth);
        }
        memory.putInt(depth).putInt(end);
        reserve(weights.length).put(weights);
        memory.putInt(append(matrix.scales)).putInt(end);
        // The kernel fills in the corrections.
        reserve(matrix.scales.length * Integer.BYTES);
    }

    private static void scatter(byte[] row, byte[] weights, int first, int depth) {
        for (int panel = 0; panel < row.length; panel += PANEL) {
            for (int j = 0; j < PANEL; j++) {
                weights[first + panel * depth + j * GROUP] = row[panel + j];
            }
        }
    }

    /** Returns where the floats start. */
    private int append(float[] values) {
        int start = end;
        reserve(values.length * Float.BYTES).asFloatBuffer().put(values);
        return start;
    }

    private ByteBuffer reserve(int bytes) {
        end += bytes;
        return memory.slice(end - bytes, bytes).order(memory.order());
    }
}
