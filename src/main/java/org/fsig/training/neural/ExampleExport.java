package org.fsig.training.neural;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.tagger.morphology.Analyzer;
import org.fsig.training.neural.Example.Input;
import org.fsig.training.neural.Example.Target;

/**
 * Writes the {@link TrainingSet} as arrays, so that another program can train the network for {@link NetworkImport}.
 * docs/training.md lists the arrays.
 */
public final class ExampleExport {
    private final TrainingSet data;
    private final Npz.Writer out;

    private ExampleExport(TrainingSet data, Npz.Writer out) {
        this.data = data;
        this.out = out;
    }

    /** The analyser is that of the data's treebank. */
    public static void write(TrainingData input, Analyzer analyzer, OutputStream stream) throws IOException {
        var export = new ExampleExport(new TrainingSet(input, analyzer), new Npz.Writer(stream));
        export.writeLabels();
        export.writeWords();
        export.out.finish();
    }

    private void writeLabels() throws IOException {
        for (Map.Entry<String, List<String>> labels : data.labels.byName().entrySet()) {
            out.lines(labels.getKey(), labels.getValue());
        }
        writeLists("tags", tagSets().mapToObj(n -> data.labels.output.numbersOf(data.labels.tagSets.tags(n))));
        writeLists(
                "allowed",
                tagSets().mapToObj(n -> data.labels.output.functionsOf(data.labels.tagSets.partOfSpeech(n))));
        out.floats("shifts", new float[][] {data.shiftsOfExtra});
    }

    private void writeWords() throws IOException {
        List<Example> sentences =
                Stream.concat(data.gold.stream(), data.extra.stream()).toList();
        List<Target> words =
                sentences.stream().flatMap(each -> each.targets().stream()).toList();
        out.ints("lengths", sentences.stream().mapToInt(Example::length).toArray());
        var numbers = new IdentityHashMap<Input, Integer>();
        List<Input> inputs = new ArrayList<>();
        for (Target word : words) {
            if (numbers.putIfAbsent(word.input(), inputs.size()) == null) {
                inputs.add(word.input());
            }
        }
        writeColumn("input", words, word -> numbers.getOrDefault(word.input(), Example.NONE));
        writeColumn("tag_set", words, Target::tagSet);
        writeColumn("function", words, Target::function);
        writeColumn("boundary", words, Target::boundary);
        writeColumn("head", words, Target::head);
        writeColumn("relation", words, Target::relation);
        out.ints(
                "sides",
                words.stream().flatMapToInt(w -> Arrays.stream(w.sideLabels())).toArray());
        writeLists("features", inputs.stream().map(Input::features));
        writeColumn("vector", inputs, Input::vector);
        out.ints("feature_hashes", data.features);
        out.ints("word_keys", data.vectors.keys);
        out.floats("vectors", data.vectors.rows);
    }

    private IntStream tagSets() {
        return IntStream.range(0, data.labels.tagSets.count());
    }

    private <T> void writeColumn(String name, List<T> rows, ToIntFunction<T> value) throws IOException {
        out.ints(name, rows.stream().mapToInt(value).toArray());
    }

    /** Writes the lists end to end, and their lengths as a second array. */
    private void writeLists(String name, Stream<int[]> lists) throws IOException {
        List<int[]> all = lists.toList();
        out.ints(name, all.stream().flatMapToInt(Arrays::stream).toArray());
        writeColumn(name + "_lengths", all, list -> list.length);
    }
}
