package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lattices and n-best lists as PocketSphinx, HTK and Kaldi really write them. */
class RecogniserOutputTest {
    private static final Path FILES = Path.of("src/test/resources/org/fsig/cli/recognisers");
    private static final Path LIKES = FILES.resolve("likes.cfg");
    private static final Path DIAL = FILES.resolve("dial.cfg");

    @TempDir
    Path folder;

    private static String best(String from, String file, Object... more) {
        Object[] arguments = new Object[more.length + 4];
        System.arraycopy(
                new Object[] {"filter", "--from=" + from, "--nbest=1", FILES.resolve(file)}, 0, arguments, 0, 4);
        System.arraycopy(more, 0, arguments, 4, more.length);
        return Run.fsig(arguments).output();
    }

    private static String rescored(String list, String kind) {
        return Run.piped(
                        list,
                        "filter",
                        "--from=nbest",
                        "--grammar",
                        FILES.resolve("likes.pcfg"),
                        "--method=tree-yields",
                        "--rescore=0",
                        "--list-scores",
                        kind)
                .output();
    }

    @Test
    void posteriorsRankALatticeThatHasNoLanguageScores() {
        assertEquals("ps-a\t3.1601\tclubs\n", best("slf", "ps-a.slf"));
        assertEquals("ps-a\t55.0000\tcloves\n", best("slf", "ps-a.slf", "--acoustic-scale=1"));
    }

    @Test
    void aLatticeIsRecognisedAndNamedAfterItsFile() throws IOException {
        String one = Files.readString(FILES.resolve("ps-a.slf"));
        Path two = Files.writeString(folder.resolve("b.lat"), one + one);
        assertEquals(
                List.of("ps-a", "b", "b-2"),
                Run.fsig("filter", "--nbest=1", FILES.resolve("ps-a.slf"), two)
                        .output()
                        .lines()
                        .map(line -> line.split("\t")[0])
                        .toList());
        assertEquals(
                "u1\t9.0000\tDIAL ONE\n",
                Run.fsig("filter", "--nbest=1", FILES.resolve("noise.kaldi")).output());
    }

    @Test
    void marksForNoiseAreNotWordsUnlessTheGrammarHasThem() throws IOException {
        assertEquals("t1\t4.0000\tDIAL ONE\n", best("slf", "htkbook.slf", "--grammar", DIAL));
        assertEquals("u1\t9.0000\tDIAL ONE\n", best("kaldi", "noise.kaldi", "--grammar", DIAL));
        assertEquals("u1\t9.0000\tONE\n", best("kaldi", "noise.kaldi", "--non-words=DIAL,UM"));
        Path marked = Files.writeString(folder.resolve("g.cfg"), "S -> 'SENT-START' 'DIAL' 'ONE' 'SENT-END'");
        assertEquals("t1\t4.0000\tSENT-START DIAL ONE SENT-END\n", best("slf", "htkbook.slf", "--grammar", marked));
        String line = "u-1 [NOISE] DIAL ONE(2) ++UM++\n";
        assertEquals(
                line,
                Run.piped(line, "filter", "--from=nbest", "--grammar", DIAL).output());
    }

    @Test
    void aRealLatticeIsPrunedByTheEnglishRules() throws IOException {
        Run run = Run.fsig("filter", "--rules=english", FILES.resolve("she-likes-the-red-car.slf"));
        assertTrue(run.err().contains("only its 500 best hypotheses were judged"), run.err());
        Path pruned = Files.writeString(folder.resolve("pruned.slf"), run.output());
        String kept = Run.fsig("filter", "--nbest=1000", pruned).output().replaceAll("(?m)^.*\t", "");
        assertFalse(kept.isEmpty());
        assertEquals(kept, Run.piped(kept, "filter", "--rules=english").output());
    }

    @Test
    void aListOfPocketSphinxEndsEachLineWithAScore() {
        assertEquals(
                "she likes them -31046\nhe likes them -31050\n",
                Run.fsig("filter", "--from=nbest", "--grammar", LIKES, FILES.resolve("pocketsphinx.nbest"))
                        .output());
        assertEquals("u7\t90.0000\the likes them\n", rescored("he likes them (u7 -90)\n", "auto"));
    }

    @Test
    void theUserSaysWhatTheScoresOfAnUnsortedListAre() {
        String list = "u\t-300\the likes them\nu\t\u2212120,5\tshe likes them\n";
        assertEquals("u\t120.5000\tshe likes them\nu\t300.0000\the likes them\n", rescored(list, "log"));
        assertEquals("u\t-300.0000\the likes them\nu\t-120.5000\tshe likes them\n", rescored(list, "cost"));
        assertEquals("u\t3.0000\the likes them\n", rescored("u\t3\the likes them\n", "auto"));
        assertEquals("u\t-3.0000\the likes them\n", rescored("u\t3\the likes them\n", "log"));
    }

    @Test
    void aHypothesisThatIsANumberIsNotAScore() throws IOException {
        Path grammar = Files.writeString(folder.resolve("n.pcfg"), "S -> '42' [0.5] | '7' [0.5]");
        assertEquals(
                "u\t5.0000\t42\n",
                Run.piped(
                                "u\t-5\t42\n",
                                "filter",
                                "--from=nbest",
                                "--grammar",
                                grammar,
                                "--method=tree-yields",
                                "--rescore=0")
                        .output());
    }

    @Test
    void ranksPenaltiesAndInfiniteCostsMeanWhatTheirRecognisersMean() {
        assertEquals("u-2 she likes them\n", best("nbest", "kaldi-sorted.nbest", "--grammar", LIKES));
        assertEquals("base10\t6.6052\ta way\n", best("slf", "base10.slf"));
        assertEquals(
                "u\t2.0000\tb\n",
                Run.piped("u\n0 1 a Infinity,Infinity,\n0 1 b 1,1,\n1\n\n", "filter", "--from=kaldi", "--nbest=5")
                        .output());
    }
}
