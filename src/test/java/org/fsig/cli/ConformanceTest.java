package org.fsig.cli;

import static org.fsig.cli.Run.fsig;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.parse.exact.Strategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Cases whose answers were computed without fsig: by brute force, by foma, or in the paper. */
public class ConformanceTest {
    public static final Path CASES = Path.of("src/test/resources/conformance/rules");

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void randomRules(Strategy strategy) throws IOException {
        try (Stream<Path> files = Files.walk(CASES.resolve("random"))) {
            List<Path> answers =
                    files.filter(file -> file.toString().endsWith(".counts")).toList();
            assertFalse(answers.isEmpty());
            for (Path answer : answers) {
                String name = answer.toString().replace(".counts", "");
                Run run = fsig("parse", name + ".cg", "--rules", name + ".fsig", "--to=count", "--strategy", strategy);
                assertEquals(Files.readString(answer), run.output(), name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "english, B, 30",
        "english, C, 20",
        "english, D, 30",
        "english, E, 12",
        "english, F, 12",
        "english, auto, 30",
        "long, auto, 8"
    })
    void englishRules(String name, String strategy, int sentences) throws IOException {
        String input = Arrays.stream(
                        Files.readString(CASES.resolve(name + ".cg")).split("\n\n"))
                .limit(sentences)
                .collect(Collectors.joining("\n\n", "", "\n\n"));
        Run run = Run.piped(
                input, "parse", "--rules", CASES.resolve("english.fsig"), "--to=count", "--strategy", strategy);
        assertEquals(
                Files.readAllLines(CASES.resolve(name + ".counts")).subList(0, sentences),
                run.output().lines().toList());
    }

    @Test
    void thePapersSentences() throws IOException {
        assertEquals(
                "320\t1\n21159424\t6\n",
                fsig("parse", "corpus/paper.regex", "--rules=rules/paper.fsig", "--to=count")
                        .output());
        String[] parses = fsig("parse", "corpus/paper.regex", "--rules=rules/paper.fsig")
                .output()
                .split("\n\n");
        assertEquals("@@ \"the\" DEF ART @ \"program\" N NOM SG @SUBJ @ \"run\" V PRES SG3 @FINV @MAINV @@", parses[0]);
        assertEquals(
                Set.copyOf(Files.readAllLines(CASES.resolve("paper.readings"))),
                Set.copyOf(parses[1].lines().toList()));
    }

    @Test
    void strategyAStopsOnALongSentence() {
        fsig("parse", CASES.resolve("long.cg"), "--rules", CASES.resolve("english.fsig"), "--strategy=A")
                .assertFails(3, "long.cg:1: this sentence, under strategy A, outgrew", "--budget");
    }
}
