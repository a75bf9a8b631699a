package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterTest {
    private static final String SLF = """
            VERSION=1.0
            UTTERANCE=u1 lmscale=10.0 wdpenalty=-2.0
            N=4 L=5
            I=0 t=0.00
            I=1 t=0.40
            I=2 t=0.90
            I=3 t=1.00
            J=0 S=0 E=1 W=Kim a=-120.5 l=-2.1
            J=1 S=0 E=1 W=dog a=-100.0 l=-1.0
            J=2 S=1 E=2 W=sleeps a=-210.0 l=-1.7
            J=3 S=1 E=2 W=slips a=-200.0 l=-1.0
            J=4 S=2 E=3 W=!NULL
            """;

    private static final String KALDI = """
            u1
            7 1 Kim 2,100,4_4_9
            7 1 dog 1,90,4_4_7
            1 2 sleeps 1.5,200,
            1 0.5,0,
            2 1,0,

            """;

    private static Run filter(String input, Object... options) {
        List<Object> args =
                new ArrayList<>(List.of("filter", "--grammar", ApproximateTest.CASES.resolve("relative-clauses.cfg")));
        args.addAll(List.of(options));
        return Run.piped(input, args.toArray());
    }

    @Test
    void printsTheLinesThatPassUnchangedAndNamesUnknownWords() {
        Run run = filter(" Kim  sleeps\nsleeps Kim\nKim snores\n\nthe dog sees Kim");
        assertEquals(" Kim  sleeps\nthe dog sees Kim\n", run.output());
        assertEquals("fsig: <stdin>:3: unknown word 'snores'\n", run.err());
    }

    @Test
    void saysWhyEachHypothesisFailed() {
        assertEquals("""
                fsig: <stdin>:1: rejected: word 2 is 'sleeps', where the grammar expects 'dog', 'cat'
                fsig: <stdin>:2: rejected: it ends where the grammar expects 'dog', 'cat'
                """, filter("the sleeps\nthe\n", "--why").err());
    }

    @Test
    void findsTheLongestStretches() {
        assertEquals(
                "1\t2-5\tKim sees the cat\n1\t7-8\tKim sleeps\n",
                filter("um Kim sees the cat the Kim sleeps near\nthe the", "--stretches")
                        .output());
    }

    @Test
    void keepsTheFirstHypothesesOfEachUtterance() {
        String list = """
                a-1 Kim Kim
                a-2 <s> Kim sleeps </s>
                a-3 -9.5 the cat sleeps

                b\t-7.5\tKim sleeps
                b\tthe cat sleeps\t8.5
                0 ||| the dog sleeps ||| lm= -3 ||| -3
                """;
        assertEquals(5, filter(list, "--from", "nbest").output().lines().count());
        assertEquals(
                "a-2 <s> Kim sleeps </s>\nb\t-7.5\tKim sleeps\n0 ||| the dog sleeps ||| lm= -3 ||| -3\n",
                filter(list, "--from", "nbest", "--nbest", 1).output());
    }

    @Test
    void prunesSlfAndKeepsItsFields() {
        Run run = filter(SLF, "--from", "slf");
        assertEquals("""
                VERSION=1.0
                UTTERANCE=u1 lmscale=10.0 wdpenalty=-2.0
                N=4 L=3
                I=0 t=0.00
                I=1 t=0.40
                I=2 t=0.90
                I=3 t=1.00
                J=0 S=0 E=1 W=Kim a=-120.5 l=-2.1
                J=1 S=1 E=2 W=sleeps a=-210.0 l=-1.7
                J=2 S=2 E=3 W=!NULL
                """, run.output());
        assertEquals("fsig: <stdin>:1: lattice u1: unknown word 'slips'\n", run.err());
    }

    @Test
    void ranksPathsByTheirScaledScores() {
        assertEquals(
                "u1\t372.5000\tKim sleeps\n",
                filter(SLF, "--from", "slf", "--nbest", 5).output());
        assertEquals(
                "u1\t34.5000\tKim sleeps\n",
                filter(KALDI, "--from", "kaldi", "--nbest", 5, "--acoustic-scale", 0.1)
                        .output());
    }

    @Test
    void aBeamDropsArcsFirst() {
        Run run = filter(SLF, "--from", "slf", "--beam", 20, "--why");
        assertEquals("", run.output());
        assertTrue(run.err().contains("rejected \"dog slips\": word 1 is 'dog'"), run.err());
        assertTrue(run.err().contains("lattice u1: nothing passes"), run.err());
    }

    @Test
    void readsWordsOnNodesLongNamesOtherBasesAndSubLattices() {
        String slf = """
                # The noun phrase is a lattice of its own.
                SUBLAT=np
                NODES=2 LINKS=1
                I=0 WORD="the"
                I=1 WORD=c\\141t
                J=0 START=0 END=1 acoustic=-1
                .
                base=10
                N=3 L=2
                I=5 W=</s>
                I=9 L=np
                I=2 W='sleeps'
                J=0 S=2 E=5
                J=1 S=9 E=2 language=-1
                """;
        String best = "1\t4.6052\tthe cat sleeps\n";
        assertEquals(best, filter(slf, "--from", "slf", "--nbest", 1).output());
        String flat = filter(slf, "--from", "slf").output();
        assertEquals(best, filter(flat, "--from", "slf", "--nbest", 1).output());
    }

    @Test
    void prunesKaldiInBothItsForms(@TempDir Path folder) throws IOException {
        assertEquals(
                "u1\n0\t1\tKim\t2,100,4_4_9\n1\t2\tsleeps\t1.5,200,\n2\t1,0,\n\n",
                filter(KALDI, "--from", "kaldi").output());
        Path words = Files.writeString(folder.resolve("words.txt"), "<eps> 0\nKim 1\nsleeps 2\n");
        String plain = "u2\n0\t1\t2\t1\t1,2\n1\t2\t1\t0\n2\t3\t9\t2\n3\n\n";
        assertEquals(plain, filter(plain, "--from", "kaldi", "--words", words).output());
        assertTrue(filter(plain, "--from", "kaldi").err().contains("--words names their table"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    J=4 S=2 E=3 W=!NULL; J=4 S=2 E=1;        :12: lattice u1: this arc closes a cycle
                    J=4 S=2 E=3 W=!NULL; '';                 :11: lattice u1: it is cut off: it has 4 links
                    J=4 S=2 E=3 W=!NULL; J=4 S=2;            :12: lattice u1: the link is cut off
                    J=4 S=2 E=3 W=!NULL; J=4 S=2 E=8;        :12: lattice u1: there is no node 8
                    J=4 S=2 E=3 W=!NULL; S=2 E=3;            :12: lattice u1: the link has no J=
                    J=4 S=2 E=3 W=!NULL; J=4 S=1 E=3;        :12: lattice u1: nodes 2 and 3 could both be its end
                    a=-120.5;            a=-120,5;           :8: lattice u1: expected a number for a=
                    I=2 t=0.90;          I=1;                :6: lattice u1: node 1 is defined twice
                    I=2 t=0.90;          I=2 0.90;           :6: lattice u1: expected a field
                    """)
    void aBadSlfLatticeIsReportedAndTheNextIsFiltered(String good, String bad, String message) {
        Run run = filter(SLF.replace(good, bad) + SLF.replace("u1", "u2"), "--from", "slf", "--nbest", 1);
        run.assertFails(1, message);
        assertEquals("u2\t372.5000\tKim sleeps\n", run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    u1|0 1 Kim|1 0 Kim|1||;     :3: lattice u1: this arc closes a cycle
                    u1|0 1 Kim||;               :2: lattice u1: it is cut off
                    u1|0 1 Kim|0 2 Kim|1|;      :4: lattice u1: it is cut off
                    u1|0 1 Kim|1 2||;           :3: lattice u1: expected a weight
                    u1|0 x Kim|1||;             :2: lattice u1: expected a whole number for a state
                    0 1 Kim|1||;                :1: lattice without a name: expected a key
                    """)
    void aBadKaldiLatticeIsReportedAndTheNextIsFiltered(String bad, String message) {
        Run run = filter(bad.replace('|', '\n') + KALDI.replace("u1", "u2"), "--from", "kaldi", "--nbest", 1);
        run.assertFails(1, message);
        assertEquals("u2\t304.5000\tKim sleeps\n", run.out());
    }

    @Test
    void theParserDecidesAloneIfTheAutomatonIsTooLarge(@TempDir Path scratch) throws IOException {
        Path ring = Files.write(
                scratch.resolve("ring.cfg"),
                IntStream.range(0, 200)
                        .mapToObj(i -> "N%d -> 'a%1$d' N%d 'b' | 'x'".formatted(i, (i + 1) % 200))
                        .toList());
        Run run = Run.piped("a0 x b\na0 x b b\n", "filter", "--grammar", ring, "--budget", 30_000);
        run.assertFails(0, "only words are checked before parsing");
        assertEquals("a0 x b\n", run.out());
        Run.piped("x", "filter", "--grammar", ring, "--budget", 30_000, "--method", "rtn")
                .assertFails(3, "outgrew");
    }

    @Test
    void anInputThatOutgrowsTheBudgetIsLeftOutAndTheRunGoesOn() {
        Run run = filter("Kim sleeps" + " near Kim".repeat(30_000) + "\nKim sleeps\n", "--budget", 50_000);
        run.assertFails(3, "<stdin>:1: the hypothesis outgrew its budget");
        assertEquals("Kim sleeps\n", run.out());
    }

    @Test
    void refusesOptionsThatDoNotFit() {
        Run.fsig("filter").assertFails(2, "nothing to filter by");
        filter("", "--nbest", 1).assertFails(2, "--nbest needs --from");
        filter("", "--from", "slf", "--beam", -1).assertFails(2, "--beam must be");
    }
}
