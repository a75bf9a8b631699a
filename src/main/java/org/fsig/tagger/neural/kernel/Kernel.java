package org.fsig.tagger.neural.kernel;

/** The arithmetic of the network. Every kernel gives the same bits, on any processor. Safe to share among threads. */
public interface Kernel {
    Kernel PLAIN = new PlainKernel();

    /** Kernels work on this many columns at a time, so other widths waste some work. */
    int PANEL = 32;

    /**
     * The kernel that this program uses: the processor's fastest native kernel, or else plain Java. The system property
     * {@code fsig.kernel} asks for a kernel by {@linkplain #name name}.
     */
    static Kernel chosen() {
        return NativeKernel.CHOSEN;
    }

    /** Rounds a width up to whole panels. */
    static int padded(int width) {
        return (width + PANEL - 1) / PANEL * PANEL;
    }

    /** One of {@code avx512-zen}, {@code avx512}, {@code avx2}, {@code neon} and {@code java}. */
    String name();

    /** Lays out the network's weights for this kernel, which takes some milliseconds. */
    ForwardPass prepare(ByteNetwork network);

    /** Lays out the weights of links for this kernel. */
    LinkPass prepare(LinkLayer layer);

    /**
     * Adds {@code xs[i]} times the first {@code depth} rows of the matrix to {@code ys[i]}, for each {@code i} below
     * the count. The terms of a sum are added in the order of the rows.
     */
    void addProducts(float[][] xs, int count, float[][] matrix, int depth, float[][] ys);

    /** A network that is ready to run. Safe to share among threads. */
    interface ForwardPass {
        /** Fills in the batch's states and outputs. A sentence's results do not depend on the other sentences. */
        void run(Activations batch);

        /** As {@link #run}, but only a {@link LinkPass} of the same kernel can read the outputs. */
        default void runForLinks(Activations batch) {
            run(batch);
        }
    }

    /** A {@link LinkLayer} that is ready to run. Safe to share among threads. */
    interface LinkPass {
        /**
         * Scores one sentence of a batch. The result can be used until the batch starts again.
         *
         * @param isLeaf for each word of the sentence, whether it cannot be a head. There must be at least one word
         */
        LinkScores score(Activations batch, int firstWord, boolean[] isLeaf);
    }
}
