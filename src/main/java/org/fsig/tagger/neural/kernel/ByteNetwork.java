package org.fsig.tagger.neural.kernel;

import java.util.List;

/**
 * LSTM layers and an output layer, with weights in bytes. Each word has a row of bytes that holds its inputs and the
 * states of all layers. A layer adds up its bias and some products, each of a matrix and a part of such a row.
 *
 * <p>The native kernel trusts every size here, so the constructors check them all.
 *
 * @param threshold a state up to this magnitude counts as zero
 * @param layers the layers in the order in which they run; only the last has no state
 */
public record ByteNetwork(int rowLength, float threshold, List<Layer> layers) {
    /** A cell's sums are its forget gate, its output gate and its candidate, end to end. */
    public static final int GATES = 3;
    /** The depth of a product is a multiple of this. */
    public static final int GROUP = 4;

    public static final int NO_STATE = -1;
    public static final int MAX_WIDTH = 2048;
    /** Up to this depth, a float holds any sum of products of bytes exactly. */
    public static final int MAX_DEPTH = 1024;

    /** The value that 1 stands for in a state. */
    static final float STATE_UNIT = 1f / Byte.MAX_VALUE;

    static final int MAX_PRODUCTS = 4;

    public ByteNetwork {
        layers = List.copyOf(layers);
        require(!layers.isEmpty(), "the network has no layer");
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            require((layer.state == NO_STATE) == (i + 1 == layers.size()), "a layer has the wrong type");
            require(layer.state <= rowLength - layer.stateSize(), "a state lies outside the row");
            for (Product product : layer.products) {
                require(product.offset <= rowLength - product.depth(), "an input lies outside the row");
            }
        }
    }

    static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }

    /** The length of the scaled input, which starts a word's row. */
    int inputLength() {
        int length = 0;
        for (Layer layer : layers) {
            for (Product product : layer.products) {
                length = Math.max(length, product.source == Source.SCALED_INPUT ? product.depth() : 0);
            }
        }
        return length;
    }

    int outputWidth() {
        return layers.get(layers.size() - 1).bias.length;
    }

    /** What a product reads. */
    public enum Source {
        /** The start of the word's row, in the word's own unit. */
        SCALED_INPUT,
        /** A state in the word's row. */
        THIS_WORD,
        /** The layer's own state at the word before, or zeros at the first word. */
        PREVIOUS_WORD
    }

    /** A matrix, and where the bytes that it multiplies start in a word's row. */
    public record Product(Source source, int offset, ByteMatrix matrix) {
        public Product {
            require(source != Source.SCALED_INPUT || offset == 0, "the scaled input is misplaced");
            int depth = matrix.rows.length;
            require(offset >= 0 && depth % GROUP == 0 && depth <= MAX_DEPTH, "a matrix has the wrong depth");
        }

        int depth() {
            return matrix.rows.length;
        }
    }

    /**
     * One direction of an LSTM layer, or the output layer.
     *
     * @param state where the layer writes its state in a word's row, or {@link #NO_STATE}
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Layer(float[] bias, List<Product> products, int state, boolean backwards) {
        public Layer {
            products = List.copyOf(products);
            int panels = state == NO_STATE ? Kernel.PANEL : GATES * Kernel.PANEL;
            require(bias.length % panels == 0 && bias.length <= MAX_WIDTH, "a layer has the wrong width");
            require(state >= NO_STATE && products.size() <= MAX_PRODUCTS, "a layer has the wrong parts");
            require(
                    products.stream()
                                    .filter(product -> product.source == Source.SCALED_INPUT)
                                    .count()
                            <= 1,
                    "a layer has two scaled inputs");
            for (Product product : products) {
                require(product.matrix.scales.length == bias.length, "a matrix has the wrong width");
                boolean readsState =
                        state != NO_STATE && product.offset == state && product.depth() == bias.length / GATES;
                require(product.source != Source.PREVIOUS_WORD || readsState, "a recurrent matrix is misplaced");
            }
        }

        int stateSize() {
            return state == NO_STATE ? 0 : bias.length / GATES;
        }
    }
}
