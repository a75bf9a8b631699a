package org.fsig.training.scoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fsig.base.Characters;
import org.fsig.document.Boundary;
import org.fsig.document.Fields;
import org.fsig.document.Link;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.fsig.tagger.Tagged;
import org.fsig.tagger.segment.Forms;

/**
 * Compares tagged sentences with gold ones of the same text. Words are matched by place and form, so the two may be
 * cut up differently. Each figure is then an F1, and plain accuracy where the words agree.
 */
public final class Scores {
    private static final Map<String, Function<Placed, String>> ASPECTS = aspects();

    private final Side gold;
    private final Side system;

    public Scores(List<Sentence> gold, List<Sentence> system) {
        this.gold = new Side(gold);
        this.system = new Side(system);
    }

    private static Map<String, Function<Placed, String>> aspects() {
        Map<String, Function<Placed, String>> aspects = new LinkedHashMap<>();
        aspects.put("words", word -> "");
        aspects.put("upos", word -> word.best().tags().stream().findFirst().orElse("_"));
        aspects.put(
                "feats",
                word -> word.best().tags().stream()
                        .filter(tag -> tag.contains("="))
                        .collect(Collectors.joining("|")));
        aspects.put("lemma", word -> word.best().lemma());
        aspects.put("syn", word -> Objects.requireNonNullElse(word.best().function(), "_"));
        aspects.put("bound", word -> word.boundary().toString());
        aspects.put("uas", Placed::head);
        aspects.put("las", word -> word.head() + " " + word.relation());
        aspects.put("xpos", word -> word.word().fields().getOrDefault(Fields.XPOS, "_"));
        return aspects;
    }

    /**
     * In percent. {@code clause} is the F1 of the three clause boundaries, and {@code exact} the share of sentences
     * with every function and boundary right. If both sides have links, {@code uas} counts the words with the right
     * head, and {@code las} those with the right relation too, without its subtype. If both have XPOS,
     * {@code xpos} comes last.
     */
    public Map<String, Double> figures() {
        Map<String, Double> figures = new LinkedHashMap<>();
        for (String aspect : List.of("words", "upos", "feats", "lemma", "syn")) {
            figures.put(aspect, f1(aspect));
        }
        Set<List<Integer>> shared = gold.sentenceEnds();
        shared.retainAll(system.sentenceEnds());
        figures.put("sentences", f1(shared.size(), gold.sentences.size() + system.sentences.size()));
        long boundaries =
                gold.clauseEnds().stream().filter(span -> agree(span, "bound")).count();
        figures.put(
                "clause",
                f1(boundaries, gold.clauseEnds().size() + system.clauseEnds().size()));
        long exact = gold.sentences.stream()
                .filter(spans -> spans.stream().allMatch(span -> agree(span, "syn") && agree(span, "bound")))
                .count();
        figures.put("exact", 100.0 * exact / gold.sentences.size());
        if (gold.hasLinks && system.hasLinks) {
            List.of("uas", "las").forEach(aspect -> figures.put(aspect, f1(aspect)));
        }
        if (gold.hasXpos && system.hasXpos) {
            figures.put("xpos", f1("xpos"));
        }
        return figures;
    }

    /** The tagged words that have a confidence and are words of the gold text, the least confident first. */
    List<Rated> ratedWords() {
        List<Rated> rated = new ArrayList<>();
        for (List<Span> sentence : system.sentences) {
            for (Span span : sentence) {
                Placed right = gold.words.get(span);
                Placed given = Objects.requireNonNull(system.words.get(span));
                if (right != null && given.word().confidence().isPresent()) {
                    boolean isRight = agree(span, "upos") && (right.best().function() == null || agree(span, "syn"));
                    rated.add(new Rated(given.word().confidence().getAsDouble(), isRight));
                }
            }
        }
        rated.sort(Comparator.comparingDouble(Rated::confidence));
        return rated;
    }

    /** The wrong functions and boundaries in an analysis of one sentence. */
    public static long syntaxErrors(Sentence gold, Tagged analysis) {
        var scores = new Scores(List.of(gold), List.of(analysis.sentence()));
        return scores.gold.words.keySet().stream()
                .mapToInt(span -> (scores.agree(span, "syn") ? 0 : 1) + (scores.agree(span, "bound") ? 0 : 1))
                .sum();
    }

    /** The wrong words, in the order of the text. Those that the tagger cut in another way are left out. */
    public List<Mistake> mistakes(List<String> aspects) {
        List<Mistake> mistakes = new ArrayList<>();
        for (List<Span> spans : gold.sentences) {
            for (int index = 0; index < spans.size(); index++) {
                Placed right = Objects.requireNonNull(gold.words.get(spans.get(index)));
                Placed given = system.words.get(spans.get(index));
                Map<String, String> confusions = new HashMap<>();
                for (String aspect : aspects) {
                    Function<Placed, String> value = Objects.requireNonNull(ASPECTS.get(aspect));
                    if (given != null && !value.apply(right).equals(value.apply(given))) {
                        confusions.put(aspect, value.apply(right) + " -> " + value.apply(given));
                    }
                }
                if (given != null && !confusions.isEmpty()) {
                    mistakes.add(new Mistake(right.sentence(), index, right.analysis(), given.analysis(), confusions));
                }
            }
        }
        return mistakes;
    }

    /** For each gold sentence, the words that have the right function. */
    public long[] rightFunctions() {
        return gold.sentences.stream()
                .mapToLong(spans ->
                        spans.stream().filter(span -> agree(span, "syn")).count())
                .toArray();
    }

    /** The percentage of gold words that have their function in any of their readings. */
    public double functionRecall() {
        long kept = gold.words.entrySet().stream()
                .filter(right -> system.words.containsKey(right.getKey())
                        && Objects.requireNonNull(system.words.get(right.getKey()))
                                .functions()
                                .containsAll(right.getValue().functions()))
                .count();
        return 100.0 * kept / gold.words.size();
    }

    public double functionsPerWord() {
        return system.words.values().stream()
                .mapToInt(word -> word.functions().size())
                .average()
                .orElse(0);
    }

    private boolean agree(Span span, String aspect) {
        Function<Placed, String> value = Objects.requireNonNull(ASPECTS.get(aspect));
        Placed right = gold.words.get(span);
        Placed given = system.words.get(span);
        return right != null && given != null && value.apply(right).equals(value.apply(given));
    }

    private double f1(String aspect) {
        long right =
                gold.words.keySet().stream().filter(span -> agree(span, aspect)).count();
        return f1(right, gold.words.size() + system.words.size());
    }

    private static double f1(long right, long total) {
        return 200.0 * right / Math.max(total, 1);
    }

    /** A word's confidence, and whether its part of speech and function are right. */
    record Rated(double confidence, boolean isRight) {}

    /** Where a token lies among the characters that are not spaces, and the index and form of one of its words. */
    private record Span(int start, int end, int part, String form) {}

    /** The spans are those of the word's sentence. */
    private record Placed(Word word, Boundary boundary, List<Span> spans, Sentence sentence) {
        /** The place of the head, which is comparable however the text was cut. */
        String head() {
            Link link = word.link();
            return link.head() <= Link.ROOT || link.head() > spans.size()
                    ? String.valueOf(link.head())
                    : spans.get(link.head() - 1).toString();
        }

        String analysis() {
            return Symbol.spell(new Segment.OfWord(word, best())
                            .symbols().stream().skip(1).toList())
                    + (boundary.separatesClauses() ? " " + boundary : "");
        }

        String relation() {
            return word.link().universalRelation();
        }

        Reading best() {
            return word.readings().isEmpty()
                    ? new Reading("_", List.of(), null)
                    : word.readings().get(0);
        }

        Set<String> functions() {
            return word.readings().stream()
                    .map(Reading::function)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
        }
    }

    private static final class Side {
        final Map<Span, Placed> words = new HashMap<>();
        final List<List<Span>> sentences = new ArrayList<>();
        boolean hasLinks;
        boolean hasXpos;
        private int offset;

        Side(List<Sentence> text) {
            text.stream().filter(sentence -> !sentence.words().isEmpty()).forEach(this::add);
        }

        private void add(Sentence whole) {
            List<Word> sentence = whole.words();
            List<Span> spans = new ArrayList<>();
            while (spans.size() < sentence.size()) {
                Word first = sentence.get(spans.size());
                int start = offset;
                offset += (int) first.surface()
                        .chars()
                        .filter(c -> !Characters.isSpace(c))
                        .count();
                for (int part = 0; part < first.tokenLength(); part++) {
                    Word word = sentence.get(spans.size());
                    spans.add(new Span(start, offset, part, comparable(word.form())));
                    Boundary boundary = spans.size() == sentence.size()
                            ? Boundary.SENTENCE
                            : word.boundaries().get(0);
                    words.put(spans.get(spans.size() - 1), new Placed(word, boundary, spans, whole));
                    hasLinks |= word.link().hasHead();
                    hasXpos |= word.fields().containsKey(Fields.XPOS);
                }
            }
            sentences.add(spans);
        }

        /** Treebanks differ in the capitals that they give to the words of a split token. */
        private static String comparable(String form) {
            return Forms.lower(Forms.normalise(form)).replace(" ", "");
        }

        Set<List<Integer>> sentenceEnds() {
            return sentences.stream()
                    .map(spans -> List.of(
                            spans.get(0).start(), spans.get(spans.size() - 1).end()))
                    .collect(Collectors.toCollection(HashSet::new));
        }

        List<Span> clauseEnds() {
            return words.entrySet().stream()
                    .filter(word -> word.getValue().boundary().separatesClauses())
                    .map(Map.Entry::getKey)
                    .toList();
        }
    }
}
