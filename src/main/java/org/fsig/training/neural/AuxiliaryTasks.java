package org.fsig.training.neural;

import static org.fsig.training.neural.Example.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.tagger.neural.Softmax;

/**
 * Labels that the top layer learns to predict although tagging never asks for them, because they teach it syntax: a
 * word's relation, the kind of its head, and the kinds of its dependents.
 */
final class AuxiliaryTasks {
    private static final int TASKS = 3;
    private static final int MAX_LABELS = 53;
    private static final float WEIGHT = 0.5f;
    private static final Set<String> TELLING_DEPENDENTS =
            Set.of("nsubj", "obj", "case", "cop", "conj", "acl", "nmod", "ccomp", "mark");

    /** The numbers of each task's commonest labels. */
    private final List<Map<String, Integer>> numbers = new ArrayList<>();

    AuxiliaryTasks(List<Sentence> trees) {
        List<String[]> labels = trees.stream()
                .flatMap(sentence -> Arrays.stream(labelsOf(sentence.words())))
                .toList();
        for (int task = 0; task < TASKS; task++) {
            Map<String, Integer> counts = new HashMap<>();
            for (String[] word : labels) {
                counts.merge(word[task], 1, Integer::sum);
            }
            Map<String, Integer> commonest = new HashMap<>();
            counts.entrySet().stream()
                    .sorted(Map.Entry.<String, Integer>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .limit(MAX_LABELS)
                    .forEach(label -> commonest.put(label.getKey(), commonest.size()));
            numbers.add(commonest);
        }
    }

    /** The number of outputs of all the tasks together. */
    int outputs() {
        return numbers.stream().mapToInt(Map::size).sum();
    }

    /** By word and task, the number of the right label, if the sentence has a tree and the label is a common one. */
    int[][] numbersOf(List<Word> words, boolean hasTree) {
        String[][] labels = hasTree ? labelsOf(words) : new String[words.size()][TASKS];
        int[][] right = new int[words.size()][TASKS];
        for (int word = 0; word < right.length; word++) {
            for (int task = 0; task < TASKS; task++) {
                right[word][task] = numbers.get(task).getOrDefault(labels[word][task], NONE);
            }
        }
        return right;
    }

    /** Replaces a word's outputs, which lie end to end, by their weighted gradient. */
    void toGradient(int[] right, float weight, float[] outputs) {
        int start = 0;
        for (int task = 0; task < TASKS; task++) {
            int count = numbers.get(task).size();
            float[] scores = new float[count];
            if (right[task] != NONE) {
                System.arraycopy(outputs, start, scores, 0, count);
                Softmax.toGradient(scores, count, right[task], WEIGHT * weight);
            }
            System.arraycopy(scores, 0, outputs, start, count);
            start += count;
        }
        Arrays.fill(outputs, start, outputs.length, 0);
    }

    private static String[][] labelsOf(List<Word> words) {
        List<Set<String>> dependents =
                words.stream().<Set<String>>map(word -> new TreeSet<>()).toList();
        String[][] labels = new String[words.size()][TASKS];
        for (int i = 0; i < words.size(); i++) {
            int head = TrainingSet.headOf(words.get(i));
            String relation = words.get(i).link().relation();
            labels[i][0] = relation;
            labels[i][1] = head < 0 ? "" : describeHead(words, i, head);
            String universal = relation.split(":", 2)[0];
            if (head >= 0 && TELLING_DEPENDENTS.contains(universal)) {
                dependents.get(head).add(universal);
            }
        }
        for (int i = 0; i < words.size(); i++) {
            labels[i][2] = dependents.get(i).toString();
        }
        return labels;
    }

    /** Labels the head by kind and position, as in "the second NOUN to the left". */
    private static String describeHead(List<Word> words, int index, int head) {
        String kind = TrainingSet.partOfSpeech(words.get(head));
        long between = words.subList(Math.min(index, head) + 1, Math.max(index, head)).stream()
                .filter(word -> TrainingSet.partOfSpeech(word).equals(kind))
                .count();
        return kind + (head < index ? "<" : ">") + Math.min(between, 3);
    }
}
