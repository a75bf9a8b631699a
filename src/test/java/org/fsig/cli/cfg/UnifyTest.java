package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.cli.OutsideTool;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnifyTest {
    private static final String CASES = "src/test/resources/org/fsig/cfg/unification/";
    private static final String EXAMPLE = "rules/agreement.fcfg";
    private static final String COUNTING = """
            S -> A[N=?n] B[N=?n]
            A[N=[UP=?n]] -> 'a' A[N=?n]
            B[N=[UP=?n]] -> 'b' B[N=?n]
            A[N=zero] ->
            B[N=zero] ->
            """;

    @TempDir
    private Path folder;

    private static Run unify(String grammar, String... options) {
        return Run.piped(
                grammar,
                Stream.concat(Stream.of("unify", "-"), Stream.of(options)).toArray());
    }

    private static List<String> sentences(Run derived) {
        return Run.piped(derived.output(), "generate", "-", "--max-length", 5)
                .output()
                .lines()
                .toList();
    }

    private static List<String> phraseRules(Run run) {
        return run.output()
                .lines()
                .filter(line -> line.contains(" ->") && !line.contains("'"))
                .toList();
    }

    @Test
    void givesThePapersProductions() {
        assertEquals(
                List.of(
                        "START -> X<CAT-s>^rule1",
                        "START -> X<CAT-s>^rule3",
                        "X<CAT-s>^rule1 -> X<CAT-a>^lex X<CAT-b>^lex",
                        "X<CAT-getb>^rule2 -> X<CAT-a>^lex X<CAT-s>^rule1",
                        "X<CAT-getb>^rule2 -> X<CAT-a>^lex X<CAT-s>^rule3",
                        "X<CAT-s>^rule3 -> X<CAT-getb>^rule2 X<CAT-b>^lex"),
                phraseRules(Run.fsig("unify", CASES + "anbn.fcfg", "--annotate", "CAT")));
        Run coreference = Run.fsig("unify", CASES + "coreference.fcfg");
        assertEquals(18, phraseRules(coreference).size());
        coreference.assertFails(0, "iteration 2: 6 nodes", "18 productions, and 3 for the lexicon");
    }

    @Test
    void agreesWithNltk() throws IOException, InterruptedException {
        Path derived = folder.resolve("derived.cfg");
        Run.fsig("unify", EXAMPLE, "-o", derived).output();
        String verdict = OutsideTool.run("/usr/bin/python3", "benchmarks/unify-agreement.py", EXAMPLE, derived);
        assertTrue(
                verdict.matches("(?s)[1-9]\\d+ generated, [1-9]\\d+ changed and rejected, 0 disagreements.*"), verdict);
    }

    @Test
    void otherCommandsTakeAFeatureGrammar() {
        assertEquals(
                List.of("she purrs", "a cat purrs", "she chases her", "the cat purrs", "the cats purr"),
                Run.fsig("generate", EXAMPLE, "--max-length", 3)
                        .output()
                        .lines()
                        .toList());
    }

    @Test
    void cutsWhatGrowsAndSaysSo() {
        Run run = unify(COUNTING);
        assertTrue(run.err().contains("cut N.UP, which grows without bound"), run.err());
        assertTrue(sentences(run).containsAll(List.of("", "a b", "a a b b", "a a b")));
        assertFalse(sentences(run).contains("a"));
    }

    @Test
    void namesARestrictorThatEnds() {
        unify(COUNTING, "--rule-restrictor", "none")
                .assertFails(3, "N.UP grows without bound", "--rule-restrictor N.UP ");
        String branching = """
                X[H=[NUM=?n, SEM=[L=?a, R=?b]]] -> X[H=[NUM=?n, SEM=?a]] X[H=[NUM=?n, SEM=?b]]
                X[H=[NUM=sg, SEM=a]] -> 'a'
                """;
        unify(branching, "--rule-restrictor", "none", "--budget", "1e6")
                .assertFails(3, "--rule-restrictor H.SEM.R,H.SEM.L ");
        unify(branching, "--rule-restrictor", "H.SEM.R,H.SEM.L").output();
        unify(branching, "--rule-restrictor", "*.L,*.R").output();
    }

    @Test
    void aDepthEndsTheIteration() {
        Run run = unify(COUNTING, "--depth", "4");
        assertTrue(run.err().contains("no fixpoint yet in iteration 4"), run.err());
        assertEquals(List.of("", "a b", "a a b b"), sentences(run));
    }

    @Test
    void cutsComposedTerms() {
        Run run = unify(
                "S[SEM=<?v(?n)>] -> N[SEM=?n] V[SEM=?v]\nN[SEM=<kim>] -> 'Kim'\nV[SEM=<\\x.(a(x) | b(x))>] -> 'is'");
        assertTrue(run.err().contains("cut SEM, where rules compose terms"), run.err());
        assertEquals(List.of("START -> S^rule1", "S^rule1 -> N^lex V^lex"), phraseRules(run));
    }

    @Test
    void thinsACrowdByWhatNoRuleTests() {
        String grammar = "S -> P[NUM=?n] P[NUM=?n]\nP[NUM=?n, A=?a, B=?b] -> W[NUM=?n, ID=?a] W[ID=?b]\n"
                + IntStream.range(0, 110)
                        .mapToObj(i -> "W[NUM=" + i % 2 + ", ID=" + i + "] -> 'w" + i + "'\n")
                        .collect(Collectors.joining());
        Run run = unify(grammar);
        assertTrue(run.err().matches("(?s).*cut [AB], to keep the grammar small.*"), run.err());
        assertTrue(run.output().contains("^set"), "the productions are folded");
    }

    @Test
    void theOptionsLoosenOrNarrowTheLanguage() {
        String grammar = """
                S[NUM=?n] -> N[NUM=?n] V[NUM=?n]
                N[NUM=sg] -> 'cat'
                N -> 'fish'
                V[NUM=sg] -> 'swims'
                V[NUM=pl] -> 'swim'
                """;
        List<String> all = List.of("cat swim", "cat swims", "fish swim", "fish swims");
        assertEquals(all.subList(1, 4), sentences(unify(grammar)));
        assertEquals(all, sentences(unify(grammar, "--subsume")));
        assertEquals(all, sentences(unify(grammar, "--lexicon-restrictor", "NUM")));
        assertEquals(all, sentences(unify(grammar, "--annotate", "none")));
        assertEquals(
                List.of("cat", "fish", "fish swim"), sentences(unify(grammar, "--root", "S[NUM=pl]", "--root", "N")));
        unify(grammar, "--root", "V[NUM=du]").assertFails(0, "the grammar has no sentence");
    }

    @Test
    void explainsANameThatItShortens() {
        String output = unify("S[A=(1)[B=?x, +C], D->(1), E=?x, LONG='" + "o".repeat(60) + " '] -> 's'")
                .output();
        assertTrue(output.contains("# S-1 is S[A=(1)[B=?v2, +C], D->(1), E=?v2, LONG='oo"), output);
        assertTrue(output.contains("S-1^lex -> 's'"), output);
    }

    @Test
    void refusesBadOptions() throws IOException {
        String grammar = Files.readString(Path.of(EXAMPLE));
        unify(grammar, "--rule-restrictor", "AGR.NUN").assertFails(1, "no feature 'NUN'; did you mean NUM?");
        unify(grammar, "--rule-restrictor", "AGR..NUM").assertFails(2, "is no path");
        unify(grammar, "--annotate", "*.NUM").assertFails(2, "whole paths");
        unify(grammar, "--root", "S[").assertFails(1, "the root category:1:3: expected a feature");
        unify(grammar, "--budget", "10").assertFails(3, "budget of 10 steps");
    }
}
