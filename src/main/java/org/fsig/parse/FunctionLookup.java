package org.fsig.parse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fsig.document.Reading;
import org.fsig.document.Segment;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.rules.RuleSet;

/**
 * Applies the {@code %map} statements of a grammar: the look-up of syntactic functions in Koskenniemi, Tapanainen and
 * Voutilainen (1992). A reading that has no function becomes one reading for each function that is mapped to it.
 */
public final class FunctionLookup {
    private FunctionLookup() {}

    public static Sentence apply(RuleSet rules, Sentence sentence) {
        if (rules.mappings().isEmpty()) {
            return sentence;
        }
        return sentence.withWords(
                apply(rules, sentence.words()),
                sentence.alternatives().stream()
                        .map(other -> new Sentence.Alternative(
                                other.from(), other.to(), apply(rules, other.words()), other.cost()))
                        .toList());
    }

    private static List<Word> apply(RuleSet rules, List<Word> words) {
        List<Word> mapped = new ArrayList<>();
        for (Word word : words) {
            Set<Reading> readings = new LinkedHashSet<>();
            for (Reading reading : word.readings()) {
                List<String> functions = reading.function() == null
                        ? rules.functionsOf(new Segment.OfWord(word, reading).symbols())
                        : List.of();
                functions.forEach(function -> readings.add(reading.withFunction(function)));
                if (functions.isEmpty()) {
                    readings.add(reading);
                }
            }
            mapped.add(word.withReadings(List.copyOf(readings)));
        }
        return mapped;
    }
}
