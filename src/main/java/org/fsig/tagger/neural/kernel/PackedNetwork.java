package org.fsig.tagger.neural.kernel;

import static org.fsig.tagger.neural.kernel.ByteNetwork.GROUP;
import static org.fsig.tagger.neural.kernel.Kernel.PANEL;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.fsig.tagger.neural.kernel.ByteNetwork.Layer;
import org.fsig.tagger.neural.kernel.ByteNetwork.Product;

/** Lays out a network in one block of native memory, as {@code struct network} in {@code kernel.h} describes it. */
final class PackedNetwork {
    private static final int ALIGNMENT = 64;
    private static final int NETWORK_BYTES = 3 * Integer.BYTES;
    private static final int PRODUCT_BYTES = 6 * Integer.BYTES;
    private static final int LAYER_BYTES = 5 * Integer.BYTES + ByteNetwork.MAX_PRODUCTS * PRODUCT_BYTES;

    /** The position is that of the next field of the structs. */
    private final ByteBuffer block;
    /** Where the next array goes. */
    private int end;

    private PackedNetwork(ByteNetwork network) {
        end = ((NETWORK_BYTES + network.layers().size() * LAYER_BYTES) / ALIGNMENT + 1) * ALIGNMENT;
        int size = end;
        for (Layer layer : network.layers()) {
            int bytesPerColumn = Float.BYTES;
            for (Product product : layer.products()) {
                bytesPerColumn += Float.BYTES + Integer.BYTES + product.depth();
            }
            size = Math.addExact(size, bytesPerColumn * layer.bias().length);
        }
        block = ByteBuffer.allocateDirect(size + ALIGNMENT)
                .alignedSlice(ALIGNMENT)
                .order(ByteOrder.nativeOrder());
    }

    @SuppressWarnings("EnumOrdinal") // The C code numbers the sources in the same order.
    static ByteBuffer of(ByteNetwork network) {
        var packed = new PackedNetwork(network);
        ByteBuffer fields = packed.block;
        fields.putInt(network.rowLength())
                .putFloat(network.threshold())
                .putInt(network.layers().size());
        for (Layer layer : network.layers()) {
            int next = fields.position() + LAYER_BYTES;
            fields.putInt(layer.bias().length).putInt(layer.state()).putInt(layer.backwards() ? -1 : 1);
            fields.putInt(packed.append(layer.bias())).putInt(layer.products().size());
            for (Product product : layer.products()) {
                fields.putInt(product.source().ordinal())
                        .putInt(product.offset())
                        .putInt(product.depth());
                fields.putInt(packed.append(product.matrix()))
                        .putInt(packed.append(product.matrix().scales))
                        .putInt(packed.appendColumnSums(product.matrix()));
            }
            fields.position(next);
        }
        return fields.clear();
    }

    /** Returns where the floats start. */
    private int append(float[] values) {
        int start = end;
        end += values.length * Float.BYTES;
        block.slice(start, end - start).order(block.order()).asFloatBuffer().put(values);
        return start;
    }

    /** Returns where the weights start. */
    private int append(ByteMatrix matrix) {
        int depth = matrix.rows.length;
        byte[] weights = new byte[depth * matrix.scales.length];
        for (int k = 0; k < depth; k++) {
            scatter(matrix.rows[k], weights, k / GROUP * GROUP * PANEL + k % GROUP, depth);
        }
        block.put(end, weights);
        end += weights.length;
        return end - weights.length;
    }

    /** Returns where the sums start. */
    private int appendColumnSums(ByteMatrix matrix) {
        int[] sums = new int[matrix.scales.length];
        for (byte[] row : matrix.rows) {
            add(row, sums);
        }
        int start = end;
        end += sums.length * Integer.BYTES;
        block.slice(start, end - start).order(block.order()).asIntBuffer().put(sums);
        return start;
    }

    private static void add(byte[] row, int[] sums) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += row[j];
        }
    }

    private static void scatter(byte[] row, byte[] weights, int first, int depth) {
        for (int panel = 0; panel < row.length; panel += PANEL) {
            for (int j = 0; j < PANEL; j++) {
                weights[first + panel * depth + j * GROUP] = row[panel + j];
            }
        }
    }
}
