package org.fsig.rules.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.document.Boundary;
import org.fsig.document.Symbol;
import org.fsig.rules.RandomPatterns;
import org.fsig.rules.compile.CompiledQuery.Span;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;

class CompiledQueryTest {
    private static List<Span> find(String query, String reading) {
        return Quiet.COMPILER
                .compileQuery(query, "english")
                .find(Stream.of(reading.split(" ")).map(Symbol::parse).toList());
    }

    /** Tries every start from the left, and every end from the right. */
    private static List<Span> byDefinition(RandomPatterns.Sample query, List<String> reading) {
        var text = new RandomPatterns.Text(reading, "");
        List<Integer> boundaries = IntStream.range(0, reading.size())
                .filter(i -> Boundary.of(reading.get(i)) != null)
                .boxed()
                .toList();
        List<Span> spans = new ArrayList<>();
        int free = 0;
        for (int start = 0; start < reading.size(); start++) {
            int from = start;
            int to = IntStream.rangeClosed(from + 1, reading.size())
                    .filter(end -> query.span().matches(text, from, end))
                    .max()
                    .orElse(-1);
            if (start < free || to < 0) {
                continue;
            }
            int[] words = IntStream.range(0, boundaries.size() - 1)
                    .filter(word -> boundaries.get(word) + 1 < to && boundaries.get(word + 1) > from)
                    .toArray();
            if (words.length > 0) {
                spans.add(new Span(words[0], words[words.length - 1] + 1));
                free = boundaries.get(words[words.length - 1] + 1);
            } else if (start > free || spans.isEmpty()) {
                spans.add(new Span(boundaries.indexOf(start), boundaries.indexOf(start)));
            }
        }
        return spans;
    }

    @Test
    void findsTheLeftmostLongestMatches() {
        int found = 0;
        for (long seed = 0; seed < 150; seed++) {
            var patterns = new RandomPatterns(new Random(seed), false);
            RandomPatterns.Sample sample = patterns.expression((int) (seed % 3));
            CompiledQuery query = Quiet.COMPILER.compileQuery("[" + sample.source() + "] & ?*", "english");
            for (int round = 0; round < 12; round++) {
                List<String> reading = patterns.reading(4);
                if (String.join(" ", reading).matches("@@( (?:[^@]\\S*|@SUBJ))+( @/?( (?:[^@]\\S*|@SUBJ))+)* @@")) {
                    List<Span> expected = byDefinition(sample, reading);
                    assertEquals(
                            expected,
                            query.find(reading.stream().map(Symbol::parse).toList()),
                            sample.source() + " in " + reading);
                    found += expected.size();
                }
            }
        }
        assertTrue(found > 500, "only " + found + " matches");
    }

    @Test
    void aRestrictionFindsItsCentreWhereItHasAContext() {
        assertEquals(
                List.of(new Span(2, 3), new Span(5, 6)),
                find("{O} => {V} .. _ , _ @ {P}", "@@ O @ V @ O @/ O @ X @ O @ P @@"));
    }

    @Test
    void aLongFailureHidesNoLaterMatch() {
        assertEquals(List.of(new Span(30, 32)), find("A ?* C | B @ D", "@@ " + "A @ ".repeat(30) + "B @ D @@"));
    }

    @Test
    void aQueryMatchesForAnyValueOfItsVariables() {
        assertEquals(
                List.of(new Span(0, 2), new Span(3, 5)),
                find(
                        "!n = N ; {D $x} @ {!n $x} %for x in Sg Pl",
                        "@@ D Sg @ N Sg @ D Sg @ D Pl @ N Pl @ D Sg @ N Pl @@"));
    }
}
