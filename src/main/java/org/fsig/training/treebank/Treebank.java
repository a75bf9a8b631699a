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
    /** The tag that some analysers give a word that they do not know. */
    private static final List<String> UNKNOWN = List.of("?");

    private final List<Sentence> withUnknownWords;
    private final List<Sentence> sentences;
    private final List<String> warnings;

    private Treebank(List<Sentence> withUnknownWords, List<String> warnings) {
        this.withUnknownWords = withUnknownWords;
        this.warnings = warnings;
        sentences = withoutUnknownWords(withUnknownWords);
    }

    /** Checks annotated sentences, and derives functions and boundaries from their trees. */
    public static Treebank of(List<Sentence> annotated, Place file) {
        Finiteness finiteness = Finiteness.suiting(annotated);
        var treebank = new Treebank(
                annotated.stream()
                        .filter(sentence -> !sentence.words().isEmpty())
                        .map(sentence -> annotate(asTyped(sentence), finiteness))
                        .toList(),
                warningsAbout(annotated));
        if (treebank.sentences.isEmpty()) {
            throw new InputException(
                    file,
                    treebank.withUnknownWords.isEmpty()
                            ? "the treebank has no sentences"
                            : "no word of the treebank has a UPOS or any other tag");
        }
        return treebank;
    }

    /** A full stop that Apertium added counts as a part of the text. */
    private static Sentence asTyped(Sentence sentence) {
        if (sentence.words().stream().anyMatch(word -> word.form().isEmpty())) {
            throw new InputException(sentence.place(), "a word of this sentence has no form");
        }
        return sentence.words().stream().noneMatch(word -> word.fields().containsKey(Fields.ADDED))
                ? sentence
                : sentence.withWords(sentence.words().stream()
                        .map(word -> word.without(Fields.ADDED))
                        .toList());
    }

    private static List<String> warningsAbout(List<Sentence> annotated) {
        List<String> warnings = new ArrayList<>();
        List<Place> ambiguous = new ArrayList<>();
        for (Sentence sentence : annotated) {
            List<Word> words = sentence.words();
            IntStream.range(0, words.size())
                    .filter(i -> words.get(i).link().head() == Link.ROOT)
                    .skip(1)
                    .limit(1)
                    .forEach(i -> warnings.add(placeOf(sentence, i) + ": the sentence has a second root here"));
            words.stream().filter(word -> word.readings().size() > 1).forEach(word -> ambiguous.add(sentence.place()));
        }
        if (!ambiguous.isEmpty()) {
            warnings.add(ambiguous.get(0)
                    + ": a word of this sentence has several readings, of which the first is taken to be right ("
                    + ambiguous.size() + " in all)");
        }
        return warnings;
    }

    /** The sentences without the words that have no tags, so that every word has one reading. */
    public List<Sentence> sentences() {
        return sentences;
    }

    /** The whole sentences. A word that had no tags has no reading; only a sentence without a tree has such words. */
    public List<Sentence> withUnknownWords() {
        return withUnknownWords;
    }

    public static List<Sentence> withoutUnknownWords(List<Sentence> gold) {
        List<Sentence> known = new ArrayList<>();
        for (Sentence sentence : gold) {
            List<Word> words = sentence.words().stream()
                    .filter(word -> !word.readings().isEmpty())
                    .toList();
            if (words.size() == sentence.words().size()) {
                known.add(sentence);
            } else if (!words.isEmpty()) {
                known.add(sentence.withWords(
                        words.stream().map(word -> word.withRange(null)).toList()));
            }
        }
        return known;
    }

    public List<Sentence> withTrees() {
        return sentences.stream().filter(Treebank::hasTree).toList();
    }

    /** What is doubtful in the annotation, each with its place. */
    public List<String> warnings() {
        return warnings;
    }

    public static boolean hasTree(Sentence gold) {
        return gold.words().get(0).link().hasHead();
    }

    /** Whether the sentence has functions: from its tree, or as a tagged stream gave them. */
    public static boolean hasFunctions(Sentence gold) {
        return gold.words().stream()
                .flatMap(word -> word.readings().stream())
                .anyMatch(reading -> reading.function() != null);
    }

    /** Checks one sentence of a treebank, and derives functions and boundaries from its tree. */
    public static Sentence annotate(Sentence sentence, Finiteness finiteness) {
        boolean hasTree = sentence.words().stream()
                .anyMatch(word -> word.link().hasHead() || word.fields().containsKey(Fields.HEAD));
        List<Word> words = new ArrayList<>();
        for (Word word : sentence.words()) {
            Reading given = word.readings().isEmpty()
                    ? new Reading("", UNKNOWN, null)
                    : word.readings().get(0);
            List<String> tags = given.tags().stream()
                    .filter(tag -> !Reading.isSecondary(tag))
                    .toList();
            boolean isUnknown = tags.isEmpty() || tags.equals(UNKNOWN);
            if (isUnknown ? hasTree : tags.get(0).contains("=")) {
                throw error(sentence, words.size(), "the word has no UPOS");
            }
            words.add(word.withReadings(
                    isUnknown ? List.of() : List.of(new Reading(given.lemma(), tags, given.function()))));
        }
        if (hasTree) {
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
        // For each word, the number of the word from which it was first reached, or 0.
        int[] reachedFrom = new int[heads.length];
        for (int i = 0; i < heads.length; i++) {
            int ancestor = i;
            while (ancestor >= 0 && reachedFrom[ancestor] == 0) {
                reachedFrom[ancestor] = i + 1;
                ancestor = heads[ancestor];
            }
            if (ancestor >= 0 && reachedFrom[ancestor] == i + 1) {
                throw error(sentence, ancestor, "the heads form a cycle through word " + (ancestor + 1));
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
