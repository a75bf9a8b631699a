package org.fsig.training.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.base.InputException;
import org.fsig.base.Place;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;

/**
 * Gold sentences. Each word has one reading, with a part of speech and features. Where the sentence has a tree, the
 * word also has the function and the one boundary that follow from it.
 */
public final class Treebank {
    private final List<Sentence> sentences;
    private final List<Place> secondRoots;

    private Treebank(List<Sentence> sentences, List<Place> secondRoots) {
        this.secondRoots = secondRoots;
        this.sentences = sentences;
    }

    /** Checks sentences that were read from CoNLL-U, and derives functions and boundaries from their trees. */
    public static Treebank of(List<Sentence> conllu, Place file) {
        Finiteness finiteness = Finiteness.suiting(conllu);
        List<Sentence> gold = conllu.stream()
                .filter(sentence -> !sentence.words().isEmpty())
                .map(sentence -> annotate(sentence, finiteness))
                .toList();
        if (gold.isEmpty()) {
            throw new InputException(file, "the treebank has no sentences");
        }
        List<Place> secondRoots = conllu.stream()
                .flatMap(sentence -> IntStream.range(0, sentence.words().size())
                        .filter(i -> sentence.words().get(i).link().head() == Link.ROOT)
                        .skip(1)
                        .limit(1)
                        .mapToObj(i -> placeOf(sentence, i)))
                .toList();
        return new Treebank(gold, secondRoots);
    }

    public List<Sentence> sentences() {
        return sentences;
    }

    public List<Sentence> withTrees() {
        return sentences.stream().filter(Treebank::hasTree).toList();
    }

    /** The place of the second root of each sentence that has several. */
    public List<Place> secondRoots() {
        return secondRoots;
    }

    public static boolean hasTree(Sentence gold) {
        return gold.words().get(0).readings().get(0).function() != null;
    }

    /** Checks one sentence of a treebank, and derives functions and boundaries from its tree. */
    public static Sentence annotate(Sentence sentence, Finiteness finiteness) {
        List<Word> words = new ArrayList<>();
        for (Word word : sentence.words()) {
            List<String> tags = word.readings().isEmpty()
                    ? List.of()
                    : word.readings().get(0).tags();
            if (tags.isEmpty() || tags.get(0).contains("=")) {
                throw error(sentence, words.size(), "the word has no UPOS");
            }
            List<String> universal = tags.stream()
                    .filter(tag -> tag.equals(tags.get(0)) || tag.contains("="))
                    .toList();
            words.add(word.withAnalysis(
                    List.of(new Reading(word.readings().get(0).lemma(), universal, null)), Boundary.INNER));
        }
        if (words.stream()
                .anyMatch(word -> word.link().hasHead() || word.fields().containsKey(Fields.HEAD))) {
            List<DependencyNode> tree = DependencyNode.treeOf(words, heads(sentence), finiteness);
            List<Boundary> boundaries = new ArrayList<>(ClauseScheme.boundariesOf(tree));
            boundaries.add(Boundary.SAME_CLAUSE);
            for (DependencyNode node : tree) {
                Word word = words.get(node.index);
                Reading reading = word.readings().get(0).withFunction(FunctionScheme.functionOf(node));
                words.set(node.index, word.withAnalysis(List.of(reading), List.of(boundaries.get(node.index))));
            }
        }
        return sentence.withWords(words);
    }

    /** The index of each word's head, or -1 for a root. */
    private static int[] heads(Sentence sentence) {
        List<Word> words = sentence.words();
        int[] heads = new int[words.size()];
        for (int i = 0; i < heads.length; i++) {
            Link link = words.get(i).link();
            if (!link.isWithin(heads.length)) {
                String head = link.hasHead()
                        ? String.valueOf(link.head())
                        : words.get(i).fields().getOrDefault(Fields.HEAD, "_");
                throw error(sentence, i, "the head '" + head + "' is not 0 or a word from 1 to " + heads.length);
            }
            if (link.relation().isEmpty()) {
                throw error(sentence, i, "the word has a head but no relation");
            }
            heads[i] = link.head() - 1;
        }
        for (int i = 0; i < heads.length; i++) {
            int ancestor = heads[i];
            for (int steps = 0; ancestor >= 0 && ancestor != i && steps < heads.length; steps++) {
                ancestor = heads[ancestor];
            }
            if (ancestor == i) {
                throw error(sentence, i, "the heads form a cycle through word " + (i + 1));
            }
        }
        return heads;
    }

    private static InputException error(Sentence sentence, int word, String problem) {
        return new InputException(placeOf(sentence, word), problem);
    }

    private static Place placeOf(Sentence sentence, int word) {
        long above = sentence.verbatim()
                .text()
                .lines()
                .takeWhile(line -> !line.startsWith((word + 1) + "\t"))
                .count();
        return new Place(sentence.place().file(), sentence.place().line() + (int) above);
    }
}
