package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which hypothesis of a list is the best, and that ranking loses none. In a list, ~ is a tab and / ends a line. */
class NbestListTest {
    @TempDir
    Path folder;

    private static Run best(String list, Object... options) {
        return Run.piped(
                list.replace('~', '\t').replace('/', '\n'),
                Stream.concat(Stream.of("filter", "--from=nbest", "--nbest=1"), Stream.of(options))
                        .toArray());
    }

    private String rules(String source) throws IOException {
        return "--rules=" + Files.writeString(folder.resolve("r.fsig"), source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            u~-1~good/u~-2~bad                          @ auto @ 1.0000
            u~0.5~good/u~0.05~bad                       @ auto @ 0.6931
            u~92~good/u~5~bad                           @ auto @ -92.0000
            u~3~good/u~7~bad                            @ auto @ 3.0000
            u~-9~good/u~-8~b/u~-7~c/u~-6~d/u~-5~e/u~-4~f/u~-3~g @ auto @ -9.0000
            u~good~-12/u~bad~-inf                       @ auto @ 12.0000
            u~good~-inf                                 @ auto @ Infinity
            u~-120.5~bad/u~-110~good                    @ log  @ 110.0000
            u~7~bad/u~3~good                            @ cost @ 3.0000
            u ||| bad ||| -3/u ||| good ||| -2          @ auto @ 2.0000
            u-2 -5 bad/u-10 -6 bad/u-1 -4 good          @ auto @ 4.0000
            u,-1,good/u,-2,"bad, very"                  @ auto @ 1.0000
            id;score;text/u;-1,5;good/;;/u;-2;bad       @ auto @ 1.5000
            text, rank, score, id, note/good, 2, -1, u, x/bad, 1, -2, u, y @ auto @ 1.0000
            id~score~text/"u"~-1~"good"/u~-2~bad        @ auto @ 1.0000
            """)
    void scoresAreNeverReadBackwards(String list, String kind, String cost) throws IOException {
        String plain = best(list, "--list-scores", kind).output();
        assertTrue(plain.contains("good") && plain.lines().count() == 1, plain);
        assertEquals(
                "u\t" + cost + "\tgood\n",
                best(list, "--list-scores", kind, "--score-weight=1", "--no-model", rules("\\{X} ;"))
                        .output());
    }

    @Test
    void aListWhoseOrderShowsNothingIsAskedAbout() {
        best("u~-120.5~a/u~-110~b").assertFails(1, "--list-scores");
        best("u~1~a/u~2~b/v~2~a/v~1~b").assertFails(1, "--list-scores");
    }

    @Test
    void aScoreThatIsNoNumberIsNamedAndDoesNotWin() {
        for (String list : List.of("v~-1~c/u~NaN~a/u~-2~b", "id,score,text/u,?,a/u,-2,b", "v~-1~c/u~~a/u~-2~b")) {
            Run run = best(list);
            run.assertFails(1, "<stdin>:2: ");
            assertTrue(run.out().endsWith("b\n"), run.out());
        }
    }

    @Test
    void aHypothesisAboutCostsIsNoHeader() {
        assertEquals(2, best("u1~kim~the cost/v~kim~my score").output().lines().count());
    }

    @Test
    void anUtteranceComesOnceWhereverItsLinesAre() {
        assertEquals("u\t-1\ta\nv\t-1\tb\n", best("u~-1~a/v~-1~b/u~-2~c/v~-3~d").output());
        String far =
                IntStream.range(0, 100_000).mapToObj(i -> "v" + i + "~-1~a/").collect(Collectors.joining());
        assertEquals(100_000, best(far).output().lines().count());
        best("u~-1~a/" + far + "u~-2~b").assertFails(1, ":100002:", "sort the list");
    }

    @Test
    void aPaddedNumberInAKeyIsNoRank() {
        assertEquals(
                3,
                best("84-121-0000 go/84-121-0001 stop/84-121-0002 go")
                        .output()
                        .lines()
                        .count());
        assertEquals(3, best("utt-09 go/utt-10 stop/utt-11 go").output().lines().count());
    }

    @Test
    void rankingDropsOnlyWhatAHardRuleForbids() throws IOException {
        String rules = rules("\\{\"<hard>\"} ; \\{\"<strict>\"} %cost 1 %strict ; \\{\"<soft>\"} %cost 50 ;");
        Run run = best("u~-1~hard/u~-90~strict/v~-1~soft/w~-1~hard", rules, "--score-weight=0.3");
        assertEquals("u strict\nv soft\n", run.output().replaceAll("\t.*\t", " "));
        assertTrue(run.err().contains("w: nothing passes"), run.err());
    }

    @Test
    void zeroIsAWordWhereWordsAreWrittenOut() {
        assertEquals(
                "u\t0.0000\tdial 0\n",
                Run.piped("u\n0 1 dial\n1 2 0\n2 3 <eps>\n3\n", "filter", "--from=kaldi", "--nbest=1")
                        .output());
    }
}
