package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.Filter;
import org.fsig.Tagger;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled rules and model as a filter. */
class EnglishFilterTest {
    private static final String GRAMMAR = "rules/no-agreement.cfg";

    @Test
    void theRulesSupplyTheAgreementAndCaseThatAGrammarLacks() {
        String generated = Run.fsig("generate", GRAMMAR).output();
        List<String> kept = Run.piped(generated + "she doesn't like them.\n", "filter", "--rules", "english")
                .output()
                .lines()
                .toList();
        assertTrue(kept.containsAll(List.of("she likes them", "the dogs are sleeping", "she doesn't like them.")));
        for (String wrong : List.of("she like them", "them likes she", "the dogs is sleeping")) {
            assertTrue(generated.contains(wrong + "\n"));
            assertFalse(kept.contains(wrong), wrong);
        }
    }

    @Test
    void ofEachMinimalPairOnlyTheEnglishSentencePassesAndItScoresBetter() throws IOException {
        var filter = Filter.of(Tagger.english());
        List<String> surprises = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/org/fsig/cli/minimal-pairs.txt"))) {
            if (!line.startsWith("#")) {
                String pair = line.replaceFirst("^! ", "");
                List<String> good = choose(pair, "$1");
                List<String> bad = choose(pair, "$2");
                boolean isRight =
                        filter.accepts(good) && !filter.accepts(bad) && filter.score(good) < filter.score(bad);
                if (isRight == line.startsWith("! ")) {
                    surprises.add(line);
                }
            }
        }
        assertEquals(List.of(), surprises);
    }

    @Test
    void codeThatIsUsedAsAWordIsAName() {
        String text =
                "Use the & operator.\nThe _start symbol is the entry point.\nIt is freed when s goes out of scope.\n";
        assertEquals(
                text,
                Run.piped(text, "filter", "--rules=english", "--from=text").output());
    }

    @Test
    void anErrorIsNamedOnceAndInAWritersTerms() {
        String why = Run.piped("Thank you for help me.", "filter", "--rules=english", "--from=text", "--why")
                .err();
        assertTrue(why.contains("a verb ends in -ing") && !why.contains("one object"), why);
    }

    @Test
    void aStrictRuleIsHeldAgainstTheAnalysisThatTaggingGives(@TempDir Path folder) throws IOException {
        Path style = Files.writeString(
                folder.resolve("style.fsig"), "%include \"english\"\npassive: \\{Voice=Pass} %cost 0.1 each %strict ;");
        Run run = Run.piped("The door is closed at night.", "filter", "--rules", style, "--from=text", "--why");
        assertTrue(run.out().isEmpty() && run.err().contains("passive"), run.err());
    }

    private static List<String> choose(String pair, String side) {
        return List.of(pair.replaceFirst("\\[(.*)\\|(.*)]", side).split(" +"));
    }

    @Test
    void faultyTextIsStillTaggedAsItsWriterMeant() {
        assertEquals(
                "[Them PRON @SUBJ, likes VERB @+FMAINV, these DET @DN>, coat NOUN @OBJ, . PUNCT @PUNCT]",
                Tagger.english().tag("Them likes these coat.").get(0).toString());
    }

    @Test
    void aPathOfALatticeMustPassBothTheGrammarAndTheRules() {
        String lattice = "u\n0 1 the\n1 2 dogs\n2 3 is 1,0\n2 3 are 2,0\n3 4 sleeping 1,0\n3 4 asleep\n4\n";
        Run run = Run.piped(
                lattice, "filter", "--grammar", GRAMMAR, "--rules", "english", "--from", "kaldi", "--nbest", 4);
        assertEquals("u\t3.0000\tthe dogs are sleeping\n", run.output());
    }
}
