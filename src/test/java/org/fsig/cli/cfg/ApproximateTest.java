package org.fsig.cli.cfg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ApproximateTest {
    static final Path CASES = Path.of("src/test/resources/org/fsig/cli/cfg");

    private static Run approximate(String grammar, String options) {
        List<Object> args = new ArrayList<>(List.of("approximate", CASES.resolve(grammar)));
        args.addAll(List.of(options.split(" ")));
        return Run.fsig(args.toArray());
    }

    /** States, arcs, and how many strings there are of each length up to 8. */
    private static String describe(String att) {
        List<String[]> lines = att.lines().map(line -> line.split("\t")).toList();
        List<String[]> arcs = lines.stream().filter(line -> line.length == 4).toList();
        var counts = new StringJoiner(",");
        Map<String, Long> ways = Map.of("0", 1L);
        for (int length = 0; length <= 8; length++) {
            long accepted = 0;
            Map<String, Long> next = new HashMap<>();
            for (String[] line : lines) {
                if (line.length == 1) {
                    accepted += ways.getOrDefault(line[0], 0L);
                } else {
                    next.merge(line[1], ways.getOrDefault(line[0], 0L), Long::sum);
                }
            }
            counts.add(Long.toString(accepted));
            ways = next;
        }
        return lines.stream().map(line -> line[0]).distinct().count() + " " + arcs.size() + " " + counts;
    }

    static Stream<String> rows() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void givesTheAutomatonThatWasComputedIndependently(String row) {
        String[] cells = row.split("\t");
        Run run = approximate(cells[0], "--method " + cells[1] + (cells[2].equals("-") ? "" : " --" + cells[2]));
        assertEquals(cells[3] + " " + cells[4] + " " + cells[5], describe(run.output()));
    }

    @Test
    void intersectsSupersetsAsGrimleyEvansDoes() {
        Run run = approximate("eighteen-rules.cfg", "--method calculus --strict S,VP --method pereira-wright");
        assertTrue(describe(run.output()).startsWith("31 "));
    }

    @Test
    void reportsOnTheGrammar() {
        String grammar = "S -> 'a' S 'b' | L | Dead\nL -> L 'c' |\nDead -> Dead\nFar -> 'a'";
        assertEquals(
                """
                start symbol: S
                terminals: 3
                nonterminals: 4
                rules: 7
                useless rules: 3
                  line 1: S -> Dead (derives no sentence)
                  line 3: Dead -> Dead (derives no sentence)
                  line 4: Far -> 'a' (never reached)
                recursive components: 2
                  self-embedding {S}, rules: 2
                    line 1: S -> 'a' S 'b'
                  left-recursive {L}, rules: 2
                approximation: superset (--method rtn --depth 1)
                compact size: 7
                states: 3
                arcs: 6
                """, Run.piped(grammar, "approximate", "-", "--to", "stats").output());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    --method exact;                       1; eighteen-rules.cfg:2: the component {S, MOD, NP, VP, NOM}
                    --method pereira-wright --budget 1e5; 3; the component {S, MOD, NP, VP, NOM} outgrew
                    --method calculus --budget 1e5;       3; --method rtn --depth 1 is cheaper
                    --method subset-spine --budget 1e4;   3; --method left-corner --depth 2 is cheaper
                    --depth 2000000000 --budget 1e6;      3; --method rtn --depth 1 is cheaper
                    --unfold 2000000000 --budget 1e6;     3; --method rtn --depth 1 is cheaper
                    --method ngram --n 99 --budget 1e6;   3; --method ngram --n 2 is cheaper
                    --method rnt;                         2; 'rnt' is none of [exact, rtn,
                    --depth 0;                            2; --depth must be at least 1
                    --depth 1,2;                          2; one number each
                    --method ngram --depth 2;             2; --depth is no parameter of --method ngram
                    --method rtn,subset;                  2; only supersets can be intersected
                    --method calculus --strict S,NOMM;    2; did you mean NOM?
                    """)
    void saysWhatToTryInstead(String options, int exitCode, String message) {
        approximate("eighteen-rules.cfg", options).assertFails(exitCode, message);
    }

    @Test
    void generatesEachSentenceOnceTheShorterFirst() {
        String grammar = "S -> 'b' | 'a' | A 'a' |\nA -> 'a' | 'b' 'b' |";
        assertEquals(
                "\na\nb\na a\n",
                Run.piped(grammar, "generate", "-", "--max-length", 2).output());
        assertEquals(
                "\na\nb\na a\nb b a\n",
                Run.piped(grammar, "generate", "-", "--max-length", Integer.MAX_VALUE)
                        .output());
    }

    @Test
    void loadsLatin1(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("g.cfg"), "Mot -> 'déjà' 'vu'\n", ISO_8859_1);
        assertEquals("déjà vu\n", Run.fsig("generate", file).output());
    }
}
