package org.fsig.training.neural;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.fsig.base.InputException;
import org.fsig.base.LineReader;
import org.fsig.base.Place;
import org.fsig.document.Sentence;
import org.fsig.tagger.morphology.Analysis;

/**
 * Pretrained word vectors, from the text formats of word2vec, GloVe and fastText: a word and its numbers on each line,
 * separated by spaces, after an optional first line with the number of words and the width. Case is ignored, and the
 * first spelling of a word wins. Every vector is scaled to the same length.
 */
public final class WordVectors {
    public static final WordVectors NONE = new WordVectors(new int[0], new float[0][]);

    /** The number of words kept from the top of the file. A later word is kept only if the treebank has it. */
    private static final int COMMON_WORDS = 58_000;

    /** The root mean square of a vector's values. */
    private static final double SCALE = 0.2;

    private static final Pattern HEADER = Pattern.compile("[0-9]{1,9}[ \t]+[1-9][0-9]{0,5}[ \t]*");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?");
    private static final int MAX_QUOTE_LENGTH = 20;

    /** The {@linkplain Analysis#keyOf keys} of the words, in rising order. */
    final int[] keys;

    final float[][] rows;

    private WordVectors(int[] keys, float[][] rows) {
        this.keys = keys;
        this.rows = rows;
    }

    /**
     * Reads and checks the whole file.
     *
     * @param bytes the file with a character for each byte, since word2vec cuts long words within a UTF-8 character
     * @param treebank its words are kept however rare they are
     */
    public static WordVectors read(LineReader bytes, List<Sentence> treebank) {
        var wanted = new IntOpenHashSet();
        treebank.forEach(sentence -> sentence.forms().forEach(form -> wanted.add(Analysis.keyOf(form))));
        Int2ObjectSortedMap<float[]> kept = new Int2ObjectAVLTreeMap<>();
        int width = 0;
        int promised = -1;
        int count = 0;
        int broken = 0;
        for (String raw = bytes.readLine(); raw != null; raw = bytes.readLine()) {
            String line = new String(raw.getBytes(ISO_8859_1), UTF_8).replace("\ufeff", "");
            if (line.contains("\ufffd") && broken++ == 0) {
                bytes.warn("this word is not valid UTF-8; such words match no text");
            }
            String[] fields = split(line);
            if (width == 0 && HEADER.matcher(line).matches()) {
                promised = Integer.parseInt(fields[0]);
                width = Integer.parseInt(fields[1]);
            } else if (fields.length > 0) {
                width = width == 0 ? fields.length - 1 : width;
                float[] vector = vectorOf(fields, width, bytes);
                int key = Analysis.keyOf(fields[0]);
                if (fields.length == width + 1 && (kept.size() < COMMON_WORDS || wanted.contains(key))) {
                    kept.putIfAbsent(key, vector);
                }
                count++;
            }
        }
        if (kept.isEmpty()) {
            throw new InputException(new Place(bytes.name()), "the file has no word vectors");
        }
        if (promised >= 0 && promised != count) {
            bytes.warn(
                    new Place(bytes.name(), 1), "this line announces " + promised + " vectors, but there are " + count);
        }
        return new WordVectors(kept.keySet().toIntArray(), kept.values().toArray(new float[0][]));
    }

    /** The share of the running words that have a vector. */
    public double coverageOf(List<Sentence> sentences) {
        return sentences.stream()
                .flatMap(sentence -> sentence.forms().stream())
                .mapToInt(form -> rowOf(Analysis.keyOf(form)) == Example.NONE ? 0 : 1)
                .average()
                .orElse(0);
    }

    int width() {
        return rows.length == 0 ? 0 : rows[0].length;
    }

    /** The row of the word with this key, or {@link Example#NONE}. */
    int rowOf(int key) {
        return Math.max(Example.NONE, Arrays.binarySearch(keys, key));
    }

    private static String[] split(String line) {
        var tokens = new StringTokenizer(line, " \t");
        String[] fields = new String[tokens.countTokens()];
        Arrays.setAll(fields, unused -> tokens.nextToken());
        return fields;
    }

    private static float[] vectorOf(String[] fields, int width, LineReader lines) {
        if (width == 0) {
            throw lines.error("expected a word and then its numbers, separated by spaces");
        }
        // Some GloVe files have entries with spaces in them, such as ". . .". Those are checked and then left out.
        int first = fields.length - width;
        if (first < 1 || (first > 1 && NUMBER.matcher(fields[1]).matches())) {
            throw lines.error("'" + shortened(fields[0]) + "' has " + (fields.length - 1) + " numbers, but the vectors"
                    + " of this file have " + width);
        }
        float[] vector = new float[width];
        double squares = 0;
        for (int j = 0; j < width; j++) {
            String number = fields[first + j];
            vector[j] = NUMBER.matcher(number).matches() ? Float.parseFloat(number) : Float.NaN;
            if (!Float.isFinite(vector[j])) {
                throw lines.error("'" + shortened(number) + "' is not a finite number; vectors must be in text format");
            }
            squares += (double) vector[j] * vector[j];
        }
        for (int j = 0; j < width && squares > 0; j++) {
            vector[j] = (float) (vector[j] * SCALE / Math.sqrt(squares / width));
        }
        return vector;
    }

    private static String shortened(String field) {
        return field.length() <= MAX_QUOTE_LENGTH ? field : field.substring(0, MAX_QUOTE_LENGTH) + "...";
    }
}
