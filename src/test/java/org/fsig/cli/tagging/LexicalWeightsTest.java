package org.fsig.cli.tagging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands under counts of single words, with a model of a tiny treebank. */
class LexicalWeightsTest {
    private static final String TREEBANK = "corpus/tiny.conllu";

    @TempDir
    static Path folder;

    private static Path model;
    private static Path rules;

    /** The treebank several times over, so that a held-out part has known words and errors recur. */
    private static Path copies;

    @BeforeAll
    static void train() throws IOException {
        model = folder.resolve("tiny.model");
        copies = Files.writeString(
                folder.resolve("copies.conllu"),
                Files.readString(Path.of(TREEBANK)).repeat(8));
        Run.fsig("train", copies, "--epochs=1", "-o", model).output();
        rules = Files.writeString(folder.resolve("rules.fsig"), """
                closes: @< => _ \\@@ @> ;
                subject: {@SUBJ} => _ .. [@+FMAINV | @+FAUXV] %cost 0.2 each ;
                harmful: \\{@SUBJ} %cost 1 each ;
                """);
    }

    private static Run lexical(String command, Object... more) {
        return Run.fsig(Stream.concat(Stream.of(command, "--model", model, "--weights=lexical"), Stream.of(more))
                .toArray());
    }

    @Test
    void aWordsReadingDoesNotDependOnItsNeighbours() {
        List<String> readings = Stream.of("the zork", "zork the", "zork")
                .map(text -> Run.piped(text, "tag", "--from=text", "--model", model, "--weights=lexical", "--no-rules")
                        .output())
                .map(stream -> stream.lines()
                        .dropWhile(line -> !line.equals("\"<zork>\""))
                        .toList()
                        .get(1))
                .toList();
        assertEquals(1, Set.copyOf(readings).size(), readings.toString());
    }

    @Test
    void aModelWithoutCountsSaysSo() {
        Run.piped("We swim.", "tag", "--model", "src/test/resources/stored/version-2.model", "--weights=lexical")
                .assertFails(1, "no counts");
    }

    @Test
    void fittingMakesAHarmfulRuleCheaper() throws IOException {
        Path fitted = folder.resolve("fitted.fsig");
        lexical("fit", TREEBANK, "--rules", rules, "-o", fitted).output();
        String source = Files.readString(fitted);
        assertTrue(source.contains("%include \"rules.fsig\"") && !source.contains("closes"), source);
        assertTrue(source.contains("%drop harmful") || source.contains("%recost harmful 0."), source);
        assertTrue(lexical("eval", TREEBANK, "--rules", fitted).output().contains("95% interval"));
    }

    @Test
    void aPenaltyDropsARuleThatPreventsNoMistake() throws IOException {
        Path idle = Files.writeString(folder.resolve("idle.fsig"), "idle: {@PUNCT} => _ .. {\"zork\"} %cost 1 each ;");
        assertTrue(lexical("fit", copies, "--rules", idle).output().contains("%recost idle"));
        assertTrue(
                lexical("fit", copies, "--rules", idle, "--penalty=50").output().contains("%drop idle"));
    }

    @Test
    void fittingRefusesWhatTheNetworkWasTrainedOn() {
        Run.fsig("fit", TREEBANK, "--model", model, "--rules", rules).assertFails(1, "was trained on these sentences");
    }

    @Test
    void inducedRulesExtendTheGivenOnes() throws IOException {
        Path more = folder.resolve("more.fsig");
        Path none = Files.writeString(folder.resolve("none.fsig"), "");
        Run.fsig("induce", copies, "--model", model, "--weights=none", "--rules", none, "--limit=5", "-o", more)
                .output();
        assertEquals(
                5,
                Files.readAllLines(more).stream()
                        .filter(line -> line.contains("by the treebank."))
                        .count());
        assertTrue(Run.fsig("check", more, "--no-model").output().contains("5 rules"));
    }

    @Test
    void theGoldAnalysisSurvivesSoftRulesButNotStrictOnes() throws IOException {
        Path strict =
                Files.writeString(folder.resolve("strict.fsig"), "\\{@PUNCT | @SUBJ | @+FMAINV} %cost 0 %strict ;");
        assertTrue(
                lexical("eval", TREEBANK, "--rules", rules).output().contains("\n100.00% of sentences have the gold"));
        assertTrue(
                lexical("eval", TREEBANK, "--rules", strict).output().contains("\n0.00% of sentences have the gold"));
    }

    @Test
    void theToolsSetTheGoldAnalysisBesideAWrongOne() throws IOException {
        Path wrong = Files.writeString(folder.resolve("wrong.fsig"), "no-subject: \\{@SUBJ} %cost 20 each ;");
        String report = lexical("eval", TREEBANK, "--rules", wrong).output();
        assertTrue(report.contains("the rules change syn by -") && report.contains("0 in unseen words"), report);
        String confusion = report.lines()
                .filter(line -> line.contains("@SUBJ -> "))
                .findFirst()
                .orElseThrow()
                .strip();
        String examples = lexical(
                        "eval",
                        TREEBANK,
                        "--rules",
                        wrong,
                        "--confusion",
                        confusion.split("  ", 2)[1])
                .output();
        assertEquals(
                Long.parseLong(confusion.split(" ", 2)[0]),
                examples.lines().filter(line -> line.matches(" +gold .* @SUBJ")).count());

        String explained = lexical("explain", TREEBANK, "--rules", wrong).output();
        assertTrue(
                explained.contains("from the treebank (+)") && explained.contains("@SUBJ is allowed, but costs"),
                explained);
        assertTrue(lexical("diff", wrong, rules, TREEBANK).output().contains("the 95% interval of the gain is "));
    }
}
