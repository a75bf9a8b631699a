package org.fsig.tools.find;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fsig.rules.compile.CompiledQuery;
import org.fsig.rules.compile.CompiledQuery.Span;
import org.jspecify.annotations.Nullable;

/**
 * A query with named words, links or further conditions.
 *
 * @param names the variable of each name, in the order of the query
 * @param kept the variables whose words make up a match
 * @param sequence if no variable is kept, the expression whose matches count where the conditions hold
 */
record LinkSearch(
        int variables,
        Map<String, Integer> names,
        BitSet kept,
        Conditions wanted,
        List<Conditions> unwanted,
        @Nullable CompiledQuery sequence) {
    /** What keeping a match costs, in steps. It bounds the memory for the matches of one sentence. */
    private static final int STEPS_FOR_A_MATCH = 200;

    /** The matches, in no set order. One may come several times. */
    List<Hit> find(Subject subject) {
        List<Hit> hits = new ArrayList<>();
        int[] words = Conditions.unbound(variables);
        wanted.search(subject, words, () -> {
            if (unwanted.stream().noneMatch(conditions -> conditions.search(subject, words, () -> true))) {
                subject.spend(STEPS_FOR_A_MATCH);
                hits.addAll(
                        sequence == null
                                ? List.of(hit(subject, words))
                                : Hit.of(subject.sentence(), sequence.find(subject.reading())));
            }
            return false;
        });
        return hits;
    }

    private Hit hit(Subject subject, int[] words) {
        Map<String, Integer> named = new LinkedHashMap<>();
        names.forEach((name, variable) -> named.put(name, words[variable]));
        List<Span> spans = kept.stream()
                .map(variable -> words[variable])
                .sorted()
                .mapToObj(word -> new Span(word, word + 1))
                .toList();
        return new Hit(subject.sentence(), spans, named);
    }
}
