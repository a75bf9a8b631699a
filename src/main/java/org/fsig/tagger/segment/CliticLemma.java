package org.fsig.tagger.segment;

import java.util.List;
import org.fsig.base.LineReader;
import org.fsig.document.Reading;
import org.fsig.document.Word;

/**
 * A line of the list {@code [clitic-lemmas]}, such as {@code 'd have VerbForm=Part}: the lemma that an auxiliary clitic
 * has if the next verb of its clause meets all the conditions. {@code lexicon/README.md} gives their syntax.
 */
record CliticLemma(String clitic, String lemma, List<String> conditions) {
    static CliticLemma parse(String line, LineReader lines) {
        List<String> parts = List.of(Forms.normalise(line).strip().split("[ \t]+", -1));
        if (parts.size() < 2) {
            throw lines.error(
                    "a line has a clitic, a lemma and any tags of the next verb, as in: 'd have VerbForm=Part");
        }
        return new CliticLemma(Forms.lower(parts.get(0)), parts.get(1), parts.subList(2, parts.size()));
    }

    /** Whether the rule fits the clause, whose words must all have a reading. */
    boolean fits(List<Word> clause, int verb) {
        return conditions.stream().allMatch(condition -> holds(condition, clause, verb));
    }

    private static boolean holds(String condition, List<Word> clause, int verb) {
        if (condition.startsWith("~")) {
            return !holds(condition.substring(1), clause, verb);
        }
        if (condition.startsWith("before:")) {
            return anyHas(clause.subList(0, verb), condition.substring("before:".length()));
        }
        if (condition.startsWith("after:")) {
            return anyHas(clause.subList(verb + 1, clause.size()), condition.substring("after:".length()));
        }
        return anyHas(clause.subList(verb, verb + 1), condition);
    }

    private static boolean anyHas(List<Word> words, String alternatives) {
        List<String> wanted = List.of(alternatives.split("\\|", -1));
        for (Word word : words) {
            Reading reading = word.readings().get(0);
            if (wanted.contains(reading.lemma())
                    || wanted.contains(Forms.key(word.form()))
                    || (reading.function() != null && wanted.contains(reading.function()))
                    || reading.tags().stream().anyMatch(wanted::contains)) {
                return true;
            }
        }
        return false;
    }
}
