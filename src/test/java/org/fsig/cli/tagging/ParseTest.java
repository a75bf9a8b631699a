package org.fsig.cli.tagging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How {@code parse} ranks, limits and counts the readings that a stream gives. */
class ParseTest {
    private static final String STREAM = """
            "<time>"
            \t"time" V <W:2> @MAIN
            \t"time" N @SUBJ
            \t"time" ADJ <W:1> @SUBJ
            "<flies>"
            \t"fly" V @MAIN
            \t"fly" N <W:0.5> @OBJ
            """;
    private static final String ONE_CLAUSE = "\\[@/ | @< | @>] ;\n";

    @TempDir
    Path folder;

    private Run parse(String stream, String rules, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("rules.fsig"), ONE_CLAUSE + rules);
        return Run.piped(
                stream,
                Stream.concat(Stream.of("parse", "--rules", file), Stream.of(options))
                        .toArray());
    }

    /** The parts of speech of each parse. */
    private List<String> listed(String rules, String... options) throws IOException {
        String[] all =
                Stream.concat(Stream.of("--to=readings"), Stream.of(options)).toArray(String[]::new);
        return parse(STREAM, rules, all)
                .output()
                .strip()
                .lines()
                .map(line -> Stream.of(line.split(" "))
                        .filter(tag -> tag.matches("[A-Z]+"))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void listsTheCheapestFirstUnderWeightsAndSoftRules() throws IOException {
        assertEquals(List.of("N V", "N N", "ADJ V", "ADJ N", "V V", "V N"), listed(""));
        assertEquals(List.of("N V", "ADJ V", "V N"), listed("UNIQUE(@MAIN) %cost 5 ; $@MAIN %cost 5 ;", "--limit=3"));
    }

    @Test
    void aStrictRuleRemovesParses() throws IOException {
        assertEquals(
                "24\t4\n",
                parse(STREAM, "\\ADJ %cost 0 %strict ;", "--to=count").output());
    }

    @Test
    void parsesWithTheSameFunctionsCanCountAsOne() throws IOException {
        assertEquals(List.of("N V", "N N", "V V", "V N"), listed("", "--distinct=functions"));
        assertEquals(
                "24\t4\n",
                parse(STREAM, "", "--distinct=functions", "--to=count").output());
        assertEquals(
                "24\t3\n",
                parse(STREAM, "", "--distinct=functions", "--limit=3", "--to=count")
                        .output());
    }

    @Test
    void aLimitNarrowsTheCohortsToo() throws IOException {
        String cohorts = parse(STREAM, "", "--limit=2").output();
        assertTrue(cohorts.contains("\"fly\" N") && cohorts.contains("\"fly\" V"), cohorts);
        assertFalse(cohorts.contains("ADJ"), cohorts);
    }

    @Test
    void anExpressionIsLimitedAndMadeDistinctToo() throws IOException {
        String sentence = "@@ [A | B] [@X | @Y] @@ ;";
        assertEquals(
                "4\t2\n",
                parse(sentence, "", "--from=regex", "--distinct=functions", "--to=count")
                        .output());
        assertEquals(
                3,
                parse(sentence, "", "--from=regex", "--limit=3")
                        .output()
                        .strip()
                        .lines()
                        .count());
    }

    @Test
    void workThatOutgrowsTheBudgetPointsToTheLimit() throws IOException {
        String longer = STREAM.repeat(20);
        parse(longer, "", "--to=readings", "--budget=1000000").assertFails(3, "--limit");
        assertEquals(
                10,
                parse(longer, "", "--to=readings", "--limit=10")
                        .output()
                        .strip()
                        .lines()
                        .count());
    }
}
