package org.fsig.tagger.neural.kernel;

/** The inputs, states and outputs of a {@link ByteNetwork} for some sentences, whose words lie end to end. */
public final class Activations {
    /** A row of {@link #rowLength} bytes for each word. The caller fills in the inputs, and the kernel the states. */
    public final byte[] rows;

    public final int rowLength;
    /** For each word, the value that 1 stands for in its scaled input. The caller fills the array. */
    public final float[] units;
    /** For each word, the sums of the network's last layer. */
    public final float[][] outputs;

    final int[] lengths;
    private final ByteNetwork network;

    /** Makes room for sentences of these lengths. */
    public Activations(ByteNetwork network, int[] lengths) {
        this.network = network;
        this.lengths = lengths.clone();
        int words = 0;
        for (int length : this.lengths) {
            ByteNetwork.require(length >= 0, "a sentence has a negative length");
            words = Math.addExact(words, length);
        }
        rowLength = network.rowLength();
        rows = new byte[Math.multiplyExact(words, rowLength)];
        units = new float[words];
        outputs = new float[words][];
        for (int word = 0, width = network.outputWidth(); word < words; word++) {
            outputs[word] = new float[width];
        }
    }

    @SuppressWarnings("ReferenceEquality")
    void requireMadeFor(ByteNetwork expected) {
        ByteNetwork.require(network == expected, "the batch was made for another network");
    }
}
