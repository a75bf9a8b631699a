package org.fsig.tagger.neural.kernel;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and results of a {@link ByteNetwork} for some sentences, whose words lie end to end. Words that share an
 * input share its products, which are a quarter of the work. One object can serve batch after batch, and so stay in
 * the processor's cache. Not thread-safe.
 */
public final class Activations {
    /** The length of each sentence. */
    int[] lengths = {};

    int words;
    int inputCount;

    /** The distinct inputs, end to end. */
    byte[] inputs = {};
    /** For each input, the value that 1 stands for. */
    float[] units = {};

    // For each word: the number of its input, the states that it was given, and its top two states.
    int[] inputOfWord = {};
    byte[] given = {};
    byte[] top = {};

    // The outputs are in a row for each word, or in native memory if only a native kernel will read them.
    private float[][] outputs = {};
    private ByteBuffer nativeOutputs = ByteBuffer.allocate(0);

    /** The plain kernel's working memory, once it has run. */
    PlainForwardPass.@Nullable Work plainWork;

    private final ByteNetwork network;

    public Activations(ByteNetwork network) {
        this.network = network;
    }

    /** Forgets the last batch, and makes room for sentences of these lengths. */
    public void start(int[] newLengths) {
        int[] copy = newLengths.clone();
        int count = 0;
        for (int length : copy) {
            ByteNetwork.require(length >= 0, "a sentence has a negative length");
            count = Math.addExact(count, length);
        }
        if (count > capacity()) {
            grow(Math.addExact(count, count / 8));
        }
        lengths = copy;
        words = count;
        inputCount = 0;
        Arrays.fill(inputOfWord, 0, words, -1);
    }

    private void grow(int capacity) {
        inputs = new byte[Math.multiplyExact(capacity, network.inputLength())];
        units = new float[capacity];
        inputOfWord = new int[capacity];
        given = new byte[Math.multiplyExact(capacity, network.givenLength())];
        top = new byte[Math.multiplyExact(capacity, 2 * network.stateLength())];
    }

    /** Makes room for the outputs in rows. */
    float[][] outputRows() {
        int rows = outputs.length;
        if (rows < words) {
            outputs = Arrays.copyOf(outputs, capacity());
            for (int word = rows; word < outputs.length; word++) {
                outputs[word] = new float[network.outputWidth()];
            }
        }
        return outputs;
    }

    /** Makes room for the outputs of the link network in native memory, word after word. */
    ByteBuffer linkOutputs() {
        ByteNetwork.require(network.outputWidth() == LinkLayer.OUTPUTS, "the network's outputs are not those of links");
        int bytes = Math.multiplyExact(capacity(), LinkLayer.OUTPUTS * Float.BYTES);
        if (nativeOutputs.capacity() < bytes) {
            nativeOutputs = PackedNetwork.alignedMemory(bytes);
        }
        return nativeOutputs;
    }

    /** The number of words that there is room for. */
    public int capacity() {
        return units.length;
    }

    /**
     * Adds an input, and returns its number. The numbers count up from 0, and there can be one for each word.
     *
     * @param values at most {@link ByteNetwork#LARGEST} in magnitude. Those that are missing at the end are zeros
     * @param unit the value that 1 stands for
     */
    public int addInput(byte[] values, float unit) {
        int length = network.inputLength();
        ByteNetwork.require(values.length <= length && inputCount < words, "there is no room for an input");
        System.arraycopy(values, 0, inputs, inputCount * length, values.length);
        Arrays.fill(inputs, inputCount * length + values.length, (inputCount + 1) * length, (byte) 0);
        units[inputCount] = unit;
        return inputCount++;
    }

    public void setInput(int word, int input) {
        inputOfWord[word] = input;
    }

    /** Gives a run of words the top states of a run in another network's batch. */
    public void setGiven(int word, Activations source, int wordInSource, int count) {
        int length = network.givenLength();
        ByteNetwork.require(length == 2 * source.network.stateLength(), "the given states have the wrong length");
        System.arraycopy(source.top, wordInSource * length, given, word * length, count * length);
    }

    /** The sums of the network's last block for a run of words. The next batch overwrites them. */
    public float[][] outputs(int word, int count) {
        return Arrays.copyOfRange(outputRows(), word, word + count);
    }

    @SuppressWarnings("ReferenceEquality")
    void requireReadyFor(ByteNetwork expected) {
        ByteNetwork.require(network == expected, "the batch was made for another network");
        for (int word = 0; word < words; word++) {
            ByteNetwork.require(inputOfWord[word] >= 0 && inputOfWord[word] < inputCount, "a word has no input");
        }
    }
}
