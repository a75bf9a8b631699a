package org.fsig.cli.tagging;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an input gives is taken for what it is, and the next tool gets only what it can read. */
class GivenInputTest {
    private static final String AMBIGUOUS = "^the/the<det>$ ^run/run<v>/run<n>$^./.<sent>$\n";

    @TempDir
    Path folder;

    @Test
    void goldFunctionsDependOnTheWholeTreebank() {
        String verbless = "1\tFood\tfood\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tgreat\tgreat\tADJ\t_\t_\t0\troot\t_\t_\n\n";
        String finite = "1\tGo\tgo\tVERB\t_\tVerbForm=Fin\t0\troot\t_\t_\n\n";
        assertEquals("1\n", piped(verbless, "find", "{@SUBJ}", "--count").output());
        assertEquals(
                "0\n", piped(verbless + finite, "find", "{@SUBJ}", "--count").output());
        assertEquals(
                "0\n", piped(finite + verbless, "find", "{@SUBJ}", "--count").output());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\":1} is JSON.",
                "^dog/dog<n>$ is a unit.",
                "Use <STREAMCMD:FLUSH> to flush.",
                "<html> opens it."
            })
    void aTxtFileIsOneSentenceOfProse(String text) throws IOException {
        String conllu = fsig("convert", Files.writeString(folder.resolve("a.txt"), text), "--to=conllu")
                .output();
        assertTrue(conllu.startsWith("# newpar\n# sent_id = 1\n# text = " + text + "\n"), conllu);
    }

    @Test
    void aTranslationGetsBoundariesAndNotesOnlyOnRequest() throws IOException {
        String text = "The boat that sank was old.";
        assertFalse(piped(text, "tag", "--to=apertium").output().contains("<@←>"));
        assertTrue(piped(text, "tag", "--to=apertium", "--boundaries").output().contains("<@←>"));
        Path rules = Files.writeString(folder.resolve("a.fsig"), "never: $Nothing ;");
        Run plain = piped(AMBIGUOUS, "tag", "--rules", rules, "--no-model", "--to=apertium");
        assertEquals("^the/the<det>$ ^run/run<v>$^./.<sent>$\n", plain.output());
        assertTrue(plain.err().contains("--notes"), plain.err());
        assertTrue(piped(AMBIGUOUS, "tag", "--rules", rules, "--no-model", "--to=apertium", "--notes")
                .output()
                .startsWith("[# dropped_rules = never]"));
    }

    @Test
    void aSentenceWithUnknownTagsKeepsItsReadings() {
        Run run = piped(AMBIGUOUS, "tag", "--to=apertium");
        assertEquals(AMBIGUOUS, run.output());
        assertTrue(run.err().contains("neither the model nor its rules know the tags"), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Readings=2", "Syn=big", "Bound=yes", "AltBound=no"})
    void anotherToolsMiscItemIsPassedOn(String item) {
        String line = "1\tswim\tswim\tVERB\t_\t_\t0\troot\t_\t" + item + "\n";
        String json = piped(line, "convert", "--to=jsonl").output();
        assertTrue(piped(json, "convert", "--to=conllu").output().contains(line));
    }
}
