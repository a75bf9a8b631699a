package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.fsig.ContextFreeGrammar;
import org.fsig.Filter;
import org.fsig.cli.OutsideTool;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code approximate}, {@code generate} and {@code filter} with a grammar and rules together. */
class GrammarWithRulesTest {
    private static final String HOME = "rules/home.fcfg";
    private static final String HOME_RULES = "--rules=rules/home-constraints.fsig";

    private static final String CONTRACTIONS = """
            S -> "what's" 'the' 'time' | "don't" 'stop' | 'i' 'wanna' 'stop' | 'wake' 'me' 'at' 'six' "o'clock"
            S -> 'i' 'cannot' 'hear' | 'turn' 'on' 'the' 'wi-fi'
            """;

    private static final String SAID = """
            don't stop
            i cannot hear
            i wanna stop
            what's the time
            turn on the wi-fi
            wake me at six o'clock
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            \\{"<don't>"} ;                              # don't
            \\{"<DON’T>"i} ;                             # don't
            \\{"<do.*t>"r} ;                             # don't
            \\[{"<don't>"} @ {"<stop>"}] ;               # don't
            \\{"<don't>" "not"} ;                        # don't
            \\{"not"} ;                                  # don't|cannot
            \\{"<n't>"} ; {"<don't>"} => _ @ {"stop"} ;  # don't
            \\{"<wi-fi>"} ; \\{"<cannot>"} ;             # wi-fi|cannot
            """)
    void aRuleStopsAWordWholeOrThroughItsParts(String source, String stopped) throws IOException {
        Path grammar = file("g.cfg", CONTRACTIONS);
        String rules = "--rules=" + file("r.fsig", source);
        String left = SAID.replaceAll(".*(" + stopped + ").*\n", "");
        assertEquals(
                left, Run.piped(SAID, "filter", "--grammar", grammar, rules).output());
        assertEquals(left, Run.piped(SAID, "filter", rules).output());
        assertEquals(
                left,
                Run.piped(SAID.replace("\n", "\n\n"), "filter", "--from=text", "--grammar", grammar, rules)
                        .output());
        assertEquals(left, Run.fsig("generate", grammar, rules).output());
        assertEquals(
                "u\t2.0000\ti wanna stop\n",
                Run.piped(
                                "u\n0 1 don't 1,0\n0 3 i 2,0\n3 1 wanna\n1 2 stop\n2\n",
                                "filter",
                                rules,
                                "--from=kaldi",
                                "--nbest=5")
                        .output()
                        .replaceFirst(stopped.contains("don't") ? "^" : ".*don't stop\n", ""));
    }

    @Test
    void aGrammarAsARulePassesItsOwnSentences() throws IOException {
        Path grammar = file("g.cfg", CONTRACTIONS);
        assertEquals(
                SAID,
                Run.piped(SAID + "don't hear\n", "filter", "--rules", grammar).output());
        assertEquals(
                SAID,
                Run.piped(SAID, "filter", "--rules", grammar, "--no-model").output());
        assertEquals(
                "don’t stop\n",
                Run.piped("don’t stop\n", "filter", "--grammar", grammar).output());
    }

    @Test
    void wordsThatTheLexiconLacksAreNamed() throws IOException {
        Path grammar = file("g.cfg", "S -> 'go' 'north' | 'go' 'zorblat'");
        String rules = "--rules=" + file("r.fsig", "{\"<go>\"} => _ @ {DIR} ;");
        String lexicon = "--lexicon=" + file("l.tsv", "go\tgo\tV\nnorth\tnorth\tDIR\n");
        for (Run run : List.of(
                Run.fsig("generate", grammar, rules, lexicon, "--no-model"),
                Run.piped("go north\ngo zorblat\n", "filter", rules, lexicon, "--no-model"))) {
            assertEquals("go north\n", run.output());
            assertTrue(run.err().contains("the lexicon lacks 'zorblat', so"), run.err());
        }
        assertTrue(Run.fsig("generate", grammar, rules).err().contains("the model lack 'zorblat', so"));
    }

    @Test
    void theHomeGrammarCompilesWithTheUsersWordTable() throws IOException, InterruptedException {
        Path table = folder.resolve("words.txt");
        Run.fsig("approximate", HOME, "--symbols", table).output();
        String numbers =
                Run.fsig("approximate", HOME, HOME_RULES, "--words", table).output();
        assertTrue(numbers.matches("[0-9\t\n]++"));
        Path fst = folder.resolve("G.fst");
        OutsideTool.run("fstcompile", "--keep_state_numbering", file("G.txt", numbers), fst);
        assertEquals(
                Run.fsig("approximate", HOME, HOME_RULES).output(),
                OutsideTool.run("fstprint", "--isymbols=" + table, "--osymbols=" + table, fst));
    }

    @Test
    void aWordThatCannotBeWrittenIsNamed() throws IOException {
        Path grammar = file("g.cfg", "S -> 'go' 'left' | 'stop'");
        Run.fsig("approximate", grammar, "--words", file("w.txt", "<eps> 0\ngo 7\nSTOP 8\n"))
                .assertFails(1, "'left', 'stop'", "capitals");
        Run.fsig("approximate", file("e.cfg", "S -> '<eps>'"), "--words", folder.resolve("w.txt"))
                .assertFails(1, "'<eps>'");
        for (String word : List.of("<eps>", "@0@", "@_EPSILON_SYMBOL_@", "@P.case.nom@")) {
            Run.piped("S -> 'a' '" + word + "'", "approximate", "-")
                    .assertFails(1, "'" + word + "' has a meaning of its own");
        }
    }

    @Test
    void weightsSurviveOrTheirLossIsSaid() throws IOException {
        Path speech = file("w.gram", "#JSGF V1.0; grammar w; public <c> = /3/ on {1} | /1/ off {0};");
        assertEquals(
                "0\t1\ton\ton\t0.287682\n0\t1\toff\toff\t1.386294\n1\t0\n",
                Run.fsig("approximate", speech).output());
        assertEquals(
                "0\t1\ton\ton\n0\t1\toff\toff\n1\n",
                Run.fsig("approximate", speech, "--no-weights").output());
        // The first rule is cut in two, and each piece gets half of ln 4.
        Path nested = file("n.pcfg", "S -> 'a' S 'b' [0.25] | 'c' [0.75]");
        assertEquals(
                "0\t0\ta\ta\t0.693147\n0\t1\tc\tc\t0.287682\n1\t1\tb\tb\t0.693147\n1\t0\n",
                Run.fsig("approximate", nested).output());
        Run lost = Run.fsig("approximate", nested, "--method=subset");
        assertTrue(lost.err().contains("cannot keep the grammar's probabilities"), lost.err());
        assertFalse(lost.output().contains("."));
        Run.fsig("approximate", nested, "--semiring=log").assertFails(2, "not self-embedding");
    }

    @Test
    void occurrencesThatWaitForTheirContextAreCountedByGuessing() throws IOException {
        Path rules = file("r.fsig", "{\"<a>\"} => _ ?* {\"<b>\"} %cost 1 each ;");
        Run run = Run.piped("S -> 'a' S | 'b' S |", "approximate", "-", "--no-model", "--rules", rules);
        assertTrue(run.err().contains("the weight of its cheapest path"), run.err());
        assertTrue(run.output().lines().count() < 50, run.out());
    }

    @Test
    void theEnglishRulesJoinASmallGrammar() {
        String left = Run.fsig("generate", "rules/no-agreement.cfg", "--rules=english")
                .output();
        assertTrue(left.contains("she likes them\n") && left.contains("the dogs are sleeping\n"));
        assertFalse(left.contains("they likes") || left.contains("she are"), left);
        assertTrue(Run.fsig("approximate", "rules/no-agreement.cfg", "--rules=english")
                .output()
                .startsWith("0\t1\tthe\tthe\t"));
    }

    @Test
    void aProductThatIsTooLargeNamesItsRuleAndTheLazyCommandsStillWork() throws IOException {
        Path grammar = file("g.cfg", "S -> 'a' S | 'b' S |");
        String rules = "--rules=" + file("r.fsig", """
                small: \\[{"<b>"} @ {"<b>"} @ {"<b>"} @ {"<b>"} @ {"<b>"} @@] ;
                far-back: \\[{"<a>"} @ {} @ {} @ {} @ {} @ {} @ {} @ {} @ {} @ {} @ {} @ {} @@] ;
                """);
        Run.fsig("approximate", grammar, rules, "--no-model", "--budget=100000")
                .assertFails(3, "rule far-back", "'generate --next'");
        assertEquals(
                "a\nb\n</s>\n",
                Run.fsig("generate", grammar, rules, "--no-model", "--budget=100000", "--next=a b")
                        .output());
    }

    @Test
    void nothingIsCutInSilence() {
        String twelve = "a ".repeat(11) + "a";
        String quoted = twelve.replace("a", "'a'");
        assertEquals(new Run(0, twelve + "\n", ""), Run.piped("S -> " + quoted, "generate", "-"));
        Run endless = Run.piped("S -> S 'a' | " + quoted, "generate", "-");
        assertEquals(twelve + "\n", endless.output());
        assertTrue(endless.err().contains("stops at 12 words"), endless.err());
        assertTrue(Run.piped("S -> 'a' S |", "generate", "-").err().contains("stops at 10 words"));
        assertTrue(Run.fsig("generate", HOME, "--next=turn teh").err().contains("unknown word 'teh'"));
    }

    @Test
    void rulesCanMakeTheSentencesFinitelyMany() throws IOException {
        Run run = Run.piped(
                "S -> 'a' S | 'a'", "generate", "-", "--no-model", "--rules", file("r.fsig", "\\[{} @ {} @ {}] ;"));
        assertEquals(new Run(0, "a\na a\n", ""), run);
    }

    @Test
    void theGrammarDecidesUnlessAMethodIsGiven() throws IOException {
        Path grammar = file("g.cfg", "S -> 'a' S 'b' | 'c'");
        assertEquals(
                "a c b\n",
                Run.piped("a c\na c b\n", "filter", "--grammar", grammar).output());
        assertEquals(
                "a c\na c b\n",
                Run.piped("a c\na c b\n", "filter", "--grammar", grammar, "--method=rtn")
                        .output());
        // The 32 cheapest paths pass the automaton and have too few b's.
        var lattice = new StringBuilder("u\n");
        for (int state = 0; state < 11; state++) {
            lattice.append(state + " " + (state + 1) + (state < 5 ? " a\n" : state == 5 ? " c\n" : " b 1,0\n"));
            lattice.append(state > 5 ? state + " " + (state + 1) + " <eps>\n" : "");
        }
        assertEquals(
                "u\t5.0000\ta a a a a c b b b b b\n",
                Run.piped(lattice + "11\n", "filter", "--grammar", grammar, "--from=kaldi", "--nbest=3")
                        .output());
    }

    @Test
    void looseIgnoresCapitalsAndPunctuationOnBothSides() throws IOException {
        String said = "turn on the light.\nturn on the light , please\n“Turn on the light”\n";
        assertEquals(
                said,
                Run.piped(said + "Open ALL doors!\nturn on.\n", "filter", "--grammar", HOME, HOME_RULES, "--loose")
                        .output());
        Path grammar = file("g.fcfg", "S -> 'Kim' ',' 'set' N '!'\nN -> '5' | '#'");
        assertEquals(
                "kim set 5\nKIM. Set #?\n",
                Run.piped("kim set 5\nkim set -5\nkim set .5\nKIM. Set #?\n", "filter", "--grammar", grammar, "--loose")
                        .output());
        assertEquals(
                "u\t0.0000\tKim, set 5 .\n",
                Run.piped(
                                "u\n0 1 Kim,\n1 2 set\n2 3 5\n3 4 .\n4\n",
                                "filter",
                                "--grammar",
                                grammar,
                                "--loose",
                                "--from=kaldi",
                                "--nbest=1")
                        .output());
        Run why = Run.piped("Well , OPEN all doors", "filter", HOME_RULES, "--no-model", "--loose", "--why");
        assertTrue(why.err().contains("'all' 12-15"), why.err());
    }

    @Test
    void stretchesAreTheLongestThatPass() throws IOException {
        Path grammar = file("g.cfg", "S -> 'a' S 'b' | 'c' | S S");
        var filter = Filter.of(ContextFreeGrammar.load(grammar));
        var random = new Random(1);
        var input = new StringBuilder();
        var expected = new StringBuilder();
        for (int line = 1; line <= 100; line++) {
            List<String> words =
                    random.ints(12, 'a', 'd').mapToObj(Character::toString).toList();
            input.append(String.join(" ", words) + "\n");
            var taken = new BitSet();
            Map<Integer, String> found = new TreeMap<>();
            for (int length = words.size(); length > 0; length--) {
                for (int from = 0, to = length; to <= words.size(); from++, to++) {
                    if (taken.get(from, to).isEmpty() && filter.accepts(words.subList(from, to))) {
                        taken.set(from, to);
                        found.put(
                                from,
                                line + "\t" + (from + 1) + "-" + to + "\t" + String.join(" ", words.subList(from, to))
                                        + "\n");
                    }
                }
            }
            found.values().forEach(expected::append);
        }
        assertEquals(
                expected.toString(),
                Run.piped(input.toString(), "filter", "--grammar", grammar, "--stretches")
                        .output());
    }

    @Test
    void stretchesByRulesAloneStayWithinTheBudgetOfAShortLine() throws IOException {
        Run run = Run.piped(
                "a b um ".repeat(100),
                "filter",
                "--no-model",
                "--rules",
                file("r.fsig", "\\{\"<um>\"} ;"),
                "--stretches",
                "--budget=1000000");
        assertEquals(
                100, run.output().lines().filter(line -> line.endsWith("\ta b")).count());
        assertTrue(run.err().contains("only stretches of up to"), run.err());
    }
}
