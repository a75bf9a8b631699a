package org.fsig.training.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.document.Sentence;
import org.fsig.parse.search.Parse;
import org.fsig.rules.Rule;
import org.fsig.tagger.Tagged;

/** How a tagger did on a treebank, as lines of text, each with its line break. */
public final class ScoreReport {
    private static final int CONFUSIONS_SHOWN = 10;

    private final List<Sentence> gold;
    private final List<List<Tagged>> analyses;
    private final boolean hasTrees;
    private final Scores scores;
    private final List<Mistake> mistakes;

    /** The analyses of each sentence come best first. Without trees, only morphology is reported. */
    public ScoreReport(List<Sentence> gold, List<List<Tagged>> analyses, boolean hasTrees) {
        this.gold = gold;
        this.analyses = analyses;
        this.hasTrees = hasTrees;
        scores = new Scores(
                gold, analyses.stream().map(list -> list.get(0).sentence()).toList());
        mistakes = scores.mistakes(hasTrees ? List.of("upos", "feats", "syn", "bound") : List.of("upos", "feats"));
    }

    public String figures() {
        return scores.figures().entrySet().stream()
                .filter(figure -> hasTrees || !List.of("syn", "clause", "exact").contains(figure.getKey()))
                .map(figure -> format("%s %.2f", figure.getKey(), figure.getValue()))
                .collect(Collectors.joining("  ", "", "\n"));
    }

    /** For words that keep several readings. */
    public String ambiguity() {
        return format(
                "%.2f%% of words keep their function, at %.3f functions a word\n",
                scores.functionRecall(), scores.functionsPerWord());
    }

    /** For sentences with several analyses. The words must be those of the treebank. */
    public String lists() {
        long listed = IntStream.range(0, gold.size())
                .filter(i -> analyses.get(i).stream().anyMatch(each -> Scores.syntaxErrors(gold.get(i), each) == 0))
                .count();
        return format("%.2f%% of sentences have an exact analysis in their list\n", 100.0 * listed / gold.size());
    }

    /** For words with a confidence: how well it matches the accuracy, in each tenth from the least confident. */
    public String calibration() {
        List<Scores.Rated> words = scores.ratedWords();
        long errors = errorsIn(words);
        var out = new StringBuilder("\ntenth  confidence  accuracy  share of errors\n");
        for (int tenth = 0; tenth < 10; tenth++) {
            List<Scores.Rated> part = words.subList(words.size() * tenth / 10, words.size() * (tenth + 1) / 10);
            if (!part.isEmpty()) {
                out.append(format(
                        "%5d  %10.2f  %8.2f  %15.2f\n",
                        tenth + 1,
                        100
                                * part.stream()
                                        .mapToDouble(Scores.Rated::confidence)
                                        .sum()
                                / part.size(),
                        100 - 100.0 * errorsIn(part) / part.size(),
                        100.0 * errorsIn(part) / Math.max(errors, 1)));
            }
        }
        return out.toString();
    }

    private static long errorsIn(List<Scores.Rated> words) {
        return words.stream().filter(word -> !word.isRight()).count();
    }

    public String fallbacks() {
        List<Parse> best = analyses.stream().map(list -> list.get(0).parse()).toList();
        return format(
                "of %d sentences, %d dropped a hard rule and %d were searched by beam\n",
                best.size(),
                best.stream().filter(parse -> !parse.dropped().isEmpty()).count(),
                best.stream().filter(parse -> !parse.proven()).count());
    }

    /** What the rules add to the accuracy of functions, given the analyses of the same text under no rules. */
    public String gainOver(List<Sentence> withoutRules) {
        long[] before = new Scores(gold, withoutRules).rightFunctions();
        long[] gains = scores.rightFunctions();
        Arrays.setAll(gains, sentence -> gains[sentence] - before[sentence]);
        Bootstrap.Interval gain = Bootstrap.ofSum(gains);
        double percent = 100.0
                / gold.stream().mapToInt(sentence -> sentence.words().size()).sum();
        return format(
                "the rules change syn by %+.2f (95%% interval %+.2f to %+.2f)\n",
                percent * gain.sum(), percent * gain.low(), percent * gain.high());
    }

    /** The wrong words by their {@linkplain Mistake.Cause cause}. */
    public String causes(Predicate<String> isSeen) {
        Map<Mistake.Cause, Long> counts = mistakes.stream()
                .collect(Collectors.groupingBy(mistake -> mistake.cause(isSeen), Collectors.counting()));
        return Stream.of(Mistake.Cause.values())
                .map(cause -> counts.getOrDefault(cause, 0L) + " in "
                        + cause.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(", ", "wrong words: ", "\n"));
    }

    /** The words behind a confusion, in their sentences. */
    public String examples(String right, String given) {
        String confusion = right + " -> " + given;
        List<Mistake> found = mistakes.stream()
                .filter(mistake -> mistake.confusions().values().stream().anyMatch(confusion::equalsIgnoreCase))
                .toList();
        return "\n" + found.size() + (found.size() == 1 ? " word has " : " words have ") + confusion + "\n"
                + found.stream().map(Mistake::report).collect(Collectors.joining());
    }

    public String confusions() {
        var out = new StringBuilder();
        for (String aspect : hasTrees ? List.of("upos", "syn", "bound") : List.of("upos")) {
            out.append("\nconfusions in " + aspect + " (gold -> given)\n");
            mistakes.stream()
                    .flatMap(mistake -> Stream.ofNullable(mistake.confusions().get(aspect)))
                    .collect(Collectors.groupingBy(confusion -> confusion, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry.comparingByKey()))
                    .limit(CONFUSIONS_SHOWN)
                    .forEach(confusion -> out.append(format("%7d  %s\n", confusion.getValue(), confusion.getKey())));
        }
        return out.toString();
    }

    /** Each rule's gains and harms, and if asked the gold sentences that it rejects. */
    public static String of(List<Rule> rules, RuleEffects effects, boolean listRejected) {
        var out =
                new StringBuilder(format("\nthe hard rules accept %.2f%% of the gold sentences\n", effects.accepted()));
        out.append("rejects   fixes  causes  cost  rule\n");
        for (Rule rule : rules) {
            RuleEffects.Effect effect = effects.effectOf(rule);
            out.append(format(
                    "%7d %7s %7s  %4s  %s\n",
                    effect.rejected().size(),
                    effects.hasChanges() ? effect.fixed() : "-",
                    effects.hasChanges() ? effect.caused() : "-",
                    rule.isHard() ? "hard" : rule.cost(),
                    rule.name()));
            for (Sentence sentence : listRejected ? effect.rejected() : List.<Sentence>of()) {
                out.append("         " + sentence.place() + ": " + sentence.ownText() + "\n");
            }
        }
        return out.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
