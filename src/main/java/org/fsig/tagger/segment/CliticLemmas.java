package org.fsig.tagger.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fsig.document.Reading;
import org.fsig.document.Word;
import org.jspecify.annotations.Nullable;

/**
 * Gives a clitic the lemma that the parse implies. English {@code 's} has the same tags whether it stands for "is" or
 * "has", so the weights cannot choose. Immutable.
 */
public final class CliticLemmas {
    public static final CliticLemmas NONE = new CliticLemmas(List.of());

    private static final String AUXILIARY = "AUX";
    private static final String VERB = "VERB";

    private final List<CliticLemma> rules;
    private final int longestClitic;
    private final String initials;

    /** Takes the rules in order of priority: the first that fits decides. */
    CliticLemmas(List<CliticLemma> rules) {
        this.rules = List.copyOf(rules);
        longestClitic =
                rules.stream().mapToInt(rule -> rule.clitic().length()).max().orElse(0);
        initials = rules.stream().map(rule -> rule.clitic().substring(0, 1)).collect(Collectors.joining());
    }

    /** The words of a parse, with their best readings and boundaries first. Those that the test names are kept. */
    public List<Word> apply(List<Word> words, Predicate<String> keeps) {
        List<Word> result = words;
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            String lemma = mayBeClitic(word.form()) && is(word, AUXILIARY) ? lemmaOf(words, i) : null;
            if (lemma != null && !keeps.test(word.form())) {
                result = new ArrayList<>(result);
                result.set(i, withLemma(word, lemma));
            }
        }
        return result;
    }

    /** A quick test. Other letters may be capitals or curly apostrophes. */
    private boolean mayBeClitic(String form) {
        if (form.isEmpty() || form.length() > longestClitic) {
            return false;
        }
        char first = form.charAt(0);
        return first < 'a' || first > 'z' || initials.indexOf(first) >= 0;
    }

    private @Nullable String lemmaOf(List<Word> words, int index) {
        String key = Forms.key(words.get(index).form());
        for (CliticLemma rule : rules) {
            if (rule.clitic().equals(key) && (rule.conditions().isEmpty() || fits(rule, words, index))) {
                return rule.lemma();
            }
        }
        return null;
    }

    private static boolean fits(CliticLemma rule, List<Word> words, int clitic) {
        int start = clitic;
        while (start > 0 && continuesClause(words, start)) {
            start--;
        }
        int end = clitic + 1;
        while (end < words.size() && continuesClause(words, end)) {
            end++;
        }
        for (int verb = clitic + 1; verb < end; verb++) {
            if (is(words.get(verb), VERB) || is(words.get(verb), AUXILIARY)) {
                return rule.fits(words.subList(start, end), verb - start);
            }
        }
        return false;
    }

    /** Whether a word and the one before it are both analysed, and in the same clause. */
    private static boolean continuesClause(List<Word> words, int index) {
        Word before = words.get(index - 1);
        return !before.boundaries().get(0).separatesClauses()
                && !before.readings().isEmpty()
                && !words.get(index).readings().isEmpty();
    }

    private static boolean is(Word word, String partOfSpeech) {
        return !word.readings().isEmpty() && word.readings().get(0).tags().contains(partOfSpeech);
    }

    /** Readings that differ from the best only in function change with it. */
    private static Word withLemma(Word word, String lemma) {
        Reading best = word.readings().get(0);
        return word.withReadings(word.readings().stream()
                .map(reading -> reading.tags().equals(best.tags())
                        ? new Reading(lemma, reading.tags(), reading.function(), reading.previous())
                        : reading)
                .distinct()
                .toList());
    }
}
