package org.fsig;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApproximationTest {
    private static final String PALINDROMES = "S -> 'a' S 'a' | 'b' S 'b' | 'c'";
    private static final ContextFreeGrammar GRAMMAR = ContextFreeGrammar.parse(PALINDROMES);

    @Test
    void eachMethodGivesWhatTheCommandGives() {
        Map.of(
                        "rtn --depth 2", ApproximationMethod.rtn(2),
                        "rtn --unfold 1", ApproximationMethod.rtn(1).unfolding(1),
                        "calculus", ApproximationMethod.calculus(),
                        "pereira-wright", ApproximationMethod.pereiraWright(),
                        "lr --depth 3", ApproximationMethod.lr(3),
                        "ngram --n 3", ApproximationMethod.ngram(3),
                        "subset-spine", ApproximationMethod.subsetSpine(),
                        "subset --depth 2", ApproximationMethod.subset(2),
                        "left-corner --depth 4", ApproximationMethod.leftCorner(4))
                .forEach((options, method) -> assertEquals(
                        Run.piped(PALINDROMES, (Object[]) ("approximate - --method " + options).split(" "))
                                .output(),
                        GRAMMAR.approximate(method).toAtt(),
                        options));
    }

    @Test
    void oneServesAsARuleAndAsAFilterOnManyThreads() {
        Approximation automaton = GRAMMAR.approximate(ApproximationMethod.subset(2));
        Parser parser = Parser.of(automaton.toRules(Approximation.Terminals.FORM, Approximation.Scope.SENTENCE));
        Filter filter = Filter.of(automaton);
        IntStream.range(0, 200).parallel().forEach(number -> {
            List<String> words = List.of("abc".charAt(number % 3) + "", "c", "ab".charAt(number % 2) + "");
            boolean expected = words.get(0).equals(words.get(2));
            String cohorts = "\"<" + String.join(">\"\n\"<", words) + ">\"\n";
            assertEquals(expected, filter.accepts(words));
            assertEquals(
                    expected, parser.parse(cohorts, Format.CG).get(0).count().signum() > 0);
        });
    }

    @Test
    void aFeatureGrammarFiltersTogetherWithRules(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("g.fcfg"), """
                S -> N[n=?n] V[n=?n]
                N[n=one] -> 'he'
                N[n=many] -> 'we'
                V[n=one] -> 'sleeps'
                V[n=many] -> 'sleep'
                """);
        Filter filter = Filter.of(ContextFreeGrammar.load(file).approximate(ApproximationMethod.exact()))
                .and(Filter.of(Tagger.english().withRules(Rules.compile("not-we: \\\"we\" ;"))));
        assertTrue(filter.accepts(List.of("he", "sleeps")));
        assertFalse(filter.accepts(List.of("he", "sleep")));
        assertFalse(filter.accepts(List.of("she", "sleeps")));
        assertTrue(filter.objection(List.of("we", "sleep")).orElseThrow().contains("not-we"));
    }

    @Test
    void aCursorAndAnExportFollowTheRules() {
        var grammar = ContextFreeGrammar.parse("S -> 'turn' 'on' [0.5] | 'turn' 'off' [0.25] | 'stop' 'it' [0.25]");
        Approximation automaton = grammar.approximate(ApproximationMethod.exact())
                .withRules(Tagger.english().withRules(Rules.compile("\\{\"<it>\"} ; \\{\"<on>\"} %cost 1 ;")));
        Cursor start = automaton.cursor();
        assertEquals(List.of("turn"), start.next());
        assertEquals(List.of("off", "on"), start.after("turn").next());
        assertTrue(start.after("turn").after("on").canEnd());
        assertFalse(start.after("stop").after("it").canEnd());
        assertEquals(
                "0\t1\tturn\tturn\t1.386294\n1\t2\ton\ton\t0.306853\n1\t2\toff\toff\t0\n2\t0\n",
                automaton.toWeightedAtt());
        assertFalse(Filter.of(automaton).accepts(List.of("stop", "it")));
    }

    @Test
    void failuresAreTyped() {
        assertEquals(
                1,
                assertThrows(BadInputException.class, () -> GRAMMAR.approximate(ApproximationMethod.exact()))
                        .line());
        assertThrows(BadInputException.class, () -> ContextFreeGrammar.parse("S -> 'a"));
        assertThrows(LimitReachedException.class, () -> GRAMMAR.withBudget(5).approximate(ApproximationMethod.rtn(4)));
        assertThrows(IllegalArgumentException.class, () -> ApproximationMethod.rtn(0));
    }
}
