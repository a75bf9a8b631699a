package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    private static final Path GRAMMAR = ApproximateTest.CASES.resolve("anbn.cfg");
    private static final String SENTENCES = "a b\na a b b\n\na a b\nb a\n";

    /** The rows, without their times. */
    private static List<String> rows(Run run) {
        return run.output()
                .lines()
                .skip(1)
                .map(row -> row.replaceFirst(" \\d+\\.\\d\\d ", " ").replaceAll(" +", " "))
                .toList();
    }

    @Test
    void setsEachMethodBesideTheGrammar(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("plot.svg");
        Run run = Run.piped(SENTENCES, "compare", GRAMMAR, "--method", "rtn,subset", "--depth", "1", "--plot", plot);
        assertEquals("the grammar 2 50.0%", rows(run).get(0));
        assertEquals("rtn --depth 1 superset 4 2 3 3 75.0%", rows(run).get(1));
        assertTrue(rows(run).get(2).endsWith(" 3 2 1 25.0%"), run.out());
        assertTrue(Files.readString(plot).contains(">the grammar: 50.0%</text>"));
    }

    @Test
    void aMethodThatOutgrowsItsBudgetLeavesDashes() {
        Run run = Run.piped(SENTENCES, "compare", GRAMMAR, "--depth", "1000,1", "--budget", "1e4");
        assertEquals("rtn --depth 1000 superset - - - - -", rows(run).get(1));
        assertEquals(3, rows(run).size());
        assertTrue(run.err().contains("rtn --depth 1000: the component {S} outgrew"), run.err());
    }

    @Test
    void leavesOutTheCalculusWhereItCannotFinish() {
        Run run = Run.piped("v v\n", "compare", ApproximateTest.CASES.resolve("eighteen-rules.cfg"), "--budget", "1e5");
        assertTrue(run.err().contains("calculus is left out") && !run.output().contains("calculus"), run.err());
    }

    @Test
    void triesEveryMethodByDefault() {
        String table = Run.piped(SENTENCES, "compare", GRAMMAR).output();
        for (String method : List.of("calculus", "pereira-wright", "subset-spine", "left-corner", "ngram", "lr")) {
            assertTrue(table.contains("\n" + method), table);
        }
    }
}
