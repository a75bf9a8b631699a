package org.fsig.training.neural;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.tagger.morphology.TagSets;
import org.fsig.tagger.neural.OutputLayer;
import org.fsig.training.treebank.Treebank;

/** The labels that a network can give. The treebank alone decides them. */
final class Labels {
    final TagSets tagSets;

    /** The output layer, whose weights start at zero and are changed in place. */
    final OutputLayer output;

    /** The dependency relations; none if the treebank has no trees. */
    final List<String> relations;

    private final Treebank treebank;

    Labels(Treebank treebank, TagSets tagSets) {
        this.treebank = treebank;
        this.tagSets = tagSets;
        output = OutputLayer.untrained(treebank.sentences(), tagSets);
        relations = treebank.withTrees().stream()
                .flatMap(sentence -> sentence.words().stream())
                .map(word -> word.link().relation())
                .distinct()
                .toList();
    }

    /** The output layer as a model has it, offering each tag set only the functions that suit it. */
    OutputLayer restrictedOutput() {
        return output.restrictedTo(FunctionTable.learn(treebank.sentences(), tagSets, output.functions));
    }

    /** The parts of speech and functions, which the link scorer reads. */
    List<String> choices() {
        return Stream.concat(
                        IntStream.range(0, tagSets.count()).mapToObj(tagSets::partOfSpeech), output.functions.stream())
                .distinct()
                .toList();
    }

    /** The lists of labels as lines of text, by the names that they have in a file of arrays. */
    Map<String, List<String>> byName() {
        List<String> sets = IntStream.range(0, tagSets.count())
                .mapToObj(number -> String.join("\t", tagSets.tags(number)))
                .toList();
        return new TreeMap<>(Map.of("tag_sets", sets, "functions", output.functions, "relations", relations));
    }
}
