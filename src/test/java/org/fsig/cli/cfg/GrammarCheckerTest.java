package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scores and explanations of {@code filter}, under rules that look only at forms and so do not depend on the model. */
class GrammarCheckerTest {
    private Path rules;

    @BeforeEach
    void writeRules(@TempDir Path folder) throws IOException {
        rules = Files.writeString(folder.resolve("style.fsig"), """
                # A word is not said twice.
                doubled: \\[{"<the>"i} @ {"<the>"}] %cost 0.1 %strict ;
                very: \\{"<very>"} %cost 2 ;
                really: \\{"<really>"} %cost 2 ;
                """);
    }

    private Run filter(String input, Object... options) {
        return Run.piped(
                input,
                Stream.concat(Stream.of("filter", "--rules", rules, "--margin=1"), Stream.of(options))
                        .toArray());
    }

    @Test
    void theCostsOfSoftRulesAddUp() {
        String one = "it is very cold\n";
        String other = "it is really cold\n";
        assertEquals(
                one + other, filter(one + other + "it is really very cold\n").output());
    }

    @Test
    void aStrictRuleRejectsHoweverLittleItCosts() {
        assertEquals("", filter("we saw the the boat\n").output());
    }

    @Test
    void scoresKeepEveryLineAndPutTheFaultyOneLast() {
        List<String[]> lines = filter("we saw the the boat\nwe saw the old boat\n", "--scores")
                .output()
                .lines()
                .map(line -> line.split("\t"))
                .toList();
        assertEquals("we saw the the boat", lines.get(0)[1]);
        assertEquals("we saw the old boat", lines.get(1)[1]);
        assertTrue(Double.parseDouble(lines.get(0)[0]) > Double.parseDouble(lines.get(1)[0]) + 5);
    }

    @Test
    void whyNamesTheRuleItsCommentAndTheWordsWithTheirOffsetsInTheLine() {
        String said = filter("we  saw the   the boat\n", "--why").err();
        assertTrue(said.contains("\n  doubled at 'the' 8-11, 'the' 14-17: A word is not said twice."), said);
    }

    @Test
    void runningTextIsCheckedWithOffsetsInTheFile() {
        List<String> lines = filter("It is cold. We saw the\nthe boat.\n", "--from=text", "--to=jsonl", "--why")
                .output()
                .lines()
                .toList();
        assertTrue(lines.get(0).contains("\"text\":\"It is cold.\",\"passes\":true"), lines.get(0));
        assertTrue(
                lines.get(1)
                        .endsWith("\"violations\":[{\"rule\":\"doubled\",\"comment\":\"A word is not said twice.\","
                                + "\"words\":[{\"form\":\"the\",\"start\":19,\"end\":22},"
                                + "{\"form\":\"the\",\"start\":23,\"end\":26}]}]}"),
                lines.get(1));
    }

    @Test
    void scoresRerankAListAndALattice() {
        String list = "u\t1\tit is very cold\nu\t1.5\tit is quite cold\n";
        String lattice = "u\n0 1 it\n1 2 is\n2 3 very 1,0\n2 3 quite 1.5,0\n3 4 cold\n4\n";
        for (String[] input : List.of(new String[] {list, "nbest"}, new String[] {lattice, "kaldi"})) {
            for (String[] expected : List.of(new String[] {"0", "very"}, new String[] {"1", "quite"})) {
                String best = filter(input[0], "--from", input[1], "--nbest=1", "--score-weight", expected[0])
                        .output();
                assertTrue(best.endsWith("\tit is " + expected[1] + " cold\n"), best);
            }
        }
    }
}
