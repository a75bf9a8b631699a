package org.fsig.cli.tagging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fsig.BadInputException;
import org.fsig.Format;
import org.fsig.Parser;
import org.fsig.Rules;
import org.fsig.Tagger;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CG-3 grammars that run before the weights and rules. */
class CgFirstTest {
    private static final String GRAMMAR = "docs/examples/cg3/english.cg3";
    private static final String INPUT = "docs/examples/cg3/input.cg";
    private static final String NO_VERB = "\"<walks>\" REMOVE:nouns-only (VERB) ;";

    @TempDir
    Path folder;

    private Path grammar(String rules) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "grammar", ".cg3"), rules);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--weights=network", "--weights=lexical"})
    void aGrammarThatDoesNothingChangesNothing(String weights) throws IOException {
        // In some words of this text, the likeliest tags lose once their functions are counted.
        String text = "corpus/textbook.txt";
        assertEquals(
                Run.fsig("tag", text, weights, "--to=conllu").output(),
                Run.fsig("tag", text, weights, "--to=conllu", "--cg", grammar("REMOVE (none) ;"))
                        .output());
    }

    @Test
    void onAStreamItGivesWhatAPipeWould() {
        String narrowed = Run.fsig("cg", "-g", GRAMMAR, INPUT).output();
        assertEquals(
                Run.piped(narrowed, "tag", "--to=jsonl").output(),
                Run.fsig("tag", INPUT, "--cg", GRAMMAR, "--to=jsonl").output());
    }

    @Test
    void theWeightsChooseAmongWhatIsLeftAndMappingsAreFunctions() throws IOException {
        assertTrue(Run.piped("She walks.", "tag").output().contains("\"walk\" VERB"));
        String output = Run.piped(
                        "She walks.",
                        "tag",
                        "--no-rules",
                        "--cg",
                        grammar(NO_VERB),
                        "--cg",
                        grammar("MAP (@OBJ) (PRON) ;"))
                .output();
        assertFalse(output.contains("VERB"), output);
        assertTrue(output.lines().anyMatch(line -> line.contains("PRON") && line.endsWith("@OBJ")), output);
    }

    @Test
    void parseCountsOnlyWhatIsLeft() {
        BigInteger all = parses(Parser.of(Rules.none()));
        assertEquals(
                all, parses(Parser.of(Rules.none()).withCg(Path.of(GRAMMAR))).multiply(BigInteger.valueOf(4)));
        assertFalse(Run.fsig("parse", INPUT, "--cg", GRAMMAR).output().contains("\"cat\" VERB"));
    }

    private static BigInteger parses(Parser parser) {
        return parser.parse(Run.fsig("convert", INPUT, "--to=cg").output(), Format.CG)
                .get(0)
                .count();
    }

    @Test
    void explainNamesTheRuleThatRemovedAReading() throws IOException {
        Path grammar = grammar(NO_VERB);
        String answer = "was removed by the CG-3 rule REMOVE:nouns-only (" + grammar + ":1:1)";
        assertTrue(explain("--cg", grammar, "--as=VERB @+FMAINV").contains(answer));
        assertTrue(explain("--cg", grammar, "--to=text").contains(answer));
        assertTrue(explain("--cg", grammar, "--as=NONSENSE").contains("no rule is to blame"));
        assertTrue(explain("--cg", grammar, "--to=jsonl").contains("\"removedBy\":{\"rule\":\"REMOVE:1:nouns-only\""));
    }

    private static String explain(String flag, Path grammar, String more) {
        return Run.piped("She walks.", "explain", "--word=2", flag, grammar, more)
                .output();
    }

    @Test
    void theSentencesBeforeOneThatIsRefusedAreKept() throws IOException {
        Path removes = grammar("REMCOHORT (\"<The>\") ;");
        Path text = Files.writeString(folder.resolve("text.txt"), "Dogs bark. The cat sleeps. Birds sing.");
        Run run = Run.fsig("tag", text, "--cg", removes, "--to=text");
        assertEquals(1, run.exitCode());
        assertTrue(run.out().contains("bark"), run.out());
        List<String> tagged = new ArrayList<>();
        assertThrows(
                BadInputException.class,
                () -> Tagger.english().withCg(removes).tag(text, sentence -> tagged.add(sentence.text())));
        assertEquals(List.of("Dogs bark."), tagged);
    }

    @Test
    void rulesMayChangeTheWordsOfAStreamButOnlyAddToRunningText() throws IOException {
        Path removes = grammar("REMCOHORT (\"<The>\") ;");
        assertFalse(Run.fsig("tag", INPUT, "--cg", removes).output().contains("The"));
        Run.piped("The cat sleeps.", "tag", "--cg", removes).assertFails(1, "removes or rewrites words");
        Tagger adds = Tagger.english().withCg(grammar("ADDCOHORT (\"<you>\" \"you\" PRON) BEFORE (\"<Sit>\") ;"));
        assertEquals(
                List.of("you", "Sit", "down"),
                adds.tag("Sit down").get(0).words().stream()
                        .map(org.fsig.Word::form)
                        .toList());
    }

    @Test
    void theApiTakesGrammarsThatAreNotOnDisk() {
        Map<Path, String> files = Map.of(Path.of("a/main"), "INCLUDE rules ;", Path.of("a/rules"), NO_VERB);
        Tagger tagger = Tagger.english()
                .withCg(Path.of("a/main"), file -> files.get(file).getBytes(UTF_8));
        assertFalse(tagger.tag("She walks.").get(0).words().get(1).tags().contains("VERB"));
        assertThrows(BadInputException.class, () -> tagger.withCg(folder.resolve("missing")));
    }
}
