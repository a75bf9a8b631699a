package org.fsig.tagger.neural;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fsig.base.BinaryReader;
import org.fsig.base.BinaryWriter;
import org.fsig.document.Boundary;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.tagger.morphology.TagSets;

/**
 * What the network's outputs mean. For each word there is one for each tag, one for each function, and one for each
 * boundary after it and before it. A tag set scores its bias plus the outputs of its tags. Given a tag set, a function
 * scores its output plus its affinity to each tag. A boundary scores the outputs of the two words beside it.
 */
public final class OutputLayer {
    static final int BOUNDARIES = Boundary.INNER.size();

    public final List<String> functions;

    /** A row for each tag, a column for each function. */
    public final Matrix affinities;

    /** One row, with a column for each tag set. */
    public final Matrix biases;

    private final int firstBoundary;
    private final List<String> tags;
    private final Map<String, Integer> tagNumbers = new HashMap<>();

    /** For each tag, the functions that it was seen with as a part of speech. */
    private final List<BitSet> allowed;

    /** For each tag set, the functions that it can have. The list is empty until training has ended. */
    private final List<BitSet> allowedByTagSet;

    private OutputLayer(
            List<String> tags,
            List<String> functions,
            List<BitSet> allowed,
            Matrix affinities,
            Matrix biases,
            List<BitSet> allowedByTagSet) {
        this.allowedByTagSet = allowedByTagSet;
        this.tags = tags;
        this.functions = functions;
        this.allowed = allowed;
        this.affinities = affinities;
        this.biases = biases;
        firstBoundary = tags.size() + functions.size();
        tags.forEach(tag -> tagNumbers.put(tag, tagNumbers.size()));
    }

    public static OutputLayer untrained(List<Sentence> treebank, TagSets tagSets) {
        List<Reading> gold = treebank.stream()
                .flatMap(sentence -> sentence.words().stream())
                .map(word -> word.readings().get(0))
                .toList();
        List<String> tags = IntStream.range(0, tagSets.count())
                .boxed()
                .flatMap(number -> tagSets.tags(number).stream())
                .distinct()
                .toList();
        List<String> functions = gold.stream()
                .map(Reading::function)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        var layer = new OutputLayer(
                tags,
                functions,
                tags.stream().map(tag -> new BitSet()).toList(),
                new Matrix(tags.size(), functions.size()),
                new Matrix(1, tagSets.count()),
                List.of());
        for (Reading reading : gold) {
            if (reading.function() != null) {
                layer.allowed.get(layer.numbersOf(reading.tags())[0]).set(functions.indexOf(reading.function()));
            }
        }
        return layer;
    }

    /** Returns a layer that offers each tag set only the given functions. */
    public OutputLayer restrictedTo(List<BitSet> functionsByTagSet) {
        return new OutputLayer(tags, functions, allowed, affinities, biases, functionsByTagSet);
    }

    public int firstFunction() {
        return tags.size();
    }

    public int firstBoundaryAfter() {
        return firstBoundary;
    }

    public int firstBoundaryBefore() {
        return firstBoundaryAfter() + BOUNDARIES;
    }

    /** The number of outputs, padded to suit a {@link Matrix}. */
    public int size() {
        return Matrix.padded(firstBoundaryBefore() + BOUNDARIES);
    }

    boolean knows(String tag) {
        return tagNumbers.containsKey(tag);
    }

    /** The output numbers of the given tags, skipping unknown tags. */
    public int[] numbersOf(List<String> someTags) {
        var numbers = new IntArrayList(someTags.size());
        for (String tag : someTags) {
            Integer number = tagNumbers.get(tag);
            if (number != null) {
                numbers.add(number.intValue());
            }
        }
        return numbers.toIntArray();
    }

    /** The functions that a part of speech was seen with; none if it is not known. */
    public int[] functionsOf(String partOfSpeech) {
        Integer number = tagNumbers.get(partOfSpeech);
        return number == null ? new int[0] : allowed.get(number).stream().toArray();
    }

    /** Whether a tag set can have a function of its part of speech. */
    boolean allows(int tagSet, int function) {
        return allowedByTagSet.get(tagSet).get(function);
    }

    public static float score(int[] tagNumbers, float bias, float[] outputs) {
        float score = bias;
        for (int tag : tagNumbers) {
            score += outputs[tag];
        }
        return score;
    }

    public float[] scoreFunctions(int[] candidates, float[] affinitiesToTags, float[] outputs) {
        float[] scores = new float[candidates.length];
        int first = firstFunction();
        for (int i = 0; i < candidates.length; i++) {
            scores[i] = outputs[first + candidates[i]] + affinitiesToTags[candidates[i]];
        }
        return scores;
    }

    /** Scores each boundary between two words, given their outputs. */
    public float[] scoreBoundaries(float[] left, float[] right) {
        float[] scores = new float[BOUNDARIES];
        scoreBoundaries(left, right, scores);
        return scores;
    }

    void scoreBoundaries(float[] left, float[] right, float[] scores) {
        for (int i = 0; i < BOUNDARIES; i++) {
            scores[i] = left[firstBoundary + i] + right[firstBoundary + BOUNDARIES + i];
        }
    }

    /** The affinity of each function to the tags together. */
    public float[] affinitiesTo(int[] someTagNumbers) {
        float[] sum = new float[functions.size()];
        for (int tag : someTagNumbers) {
            Matrix.add(sum, affinities.rows[tag]);
        }
        return sum;
    }

    void write(BinaryWriter out) {
        out.writeList(tags, out::writeString);
        out.writeList(functions, out::writeString);
        out.writeList(allowed, set -> out.writeBytes(set.toByteArray()));
        affinities.write(out);
        biases.write(out);
        out.writeList(allowedByTagSet, set -> out.writeBytes(set.toByteArray()));
    }

    static OutputLayer read(BinaryReader in) {
        return new OutputLayer(
                in.readList(in::readString),
                in.readList(in::readString),
                in.readList(() -> BitSet.valueOf(in.readBytes())),
                Matrix.read(in),
                Matrix.read(in),
                in.readList(() -> BitSet.valueOf(in.readBytes())));
    }
}
