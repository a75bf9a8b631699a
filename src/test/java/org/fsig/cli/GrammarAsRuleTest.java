package org.fsig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrammarAsRuleTest {
    private static final String TIME_FLIES = """
            "<time>"
            \t"time" V
            \t"time" N
            "<flies>"
            \t"fly" N
            \t"fly" V
            """;

    @TempDir
    private Path folder;

    private Path export(String grammar, String terminals, String scope) {
        Path rule = folder.resolve("g.fsg");
        Run.piped(grammar, "approximate", "-", "--to", "rule", "--terminals", terminals, "--scope", scope, "-o", rule)
                .output();
        return rule;
    }

    @Test
    void worksUnderEveryStrategyAndByAnInclude() throws IOException {
        Path rule = export("S -> 'N' 'V'", "tag", "sentence");
        Path including = Files.writeString(folder.resolve("main.fsig"), "%include \"g.fsg\"\n\\@/ ;\n");
        for (String strategy : List.of("A", "B", "C", "D", "E", "F", "auto")) {
            assertEquals(
                    "16\t4\n",
                    Run.piped(TIME_FLIES, "parse", "--rules", rule, "--to", "count", "--strategy", strategy)
                            .output());
        }
        assertEquals(
                "16\t3\n",
                Run.piped(TIME_FLIES, "parse", "--rules", including, "--to", "count")
                        .output());
    }

    @Test
    void decidesInTagging() {
        Path rule = export("S -> 'N' 'V'", "tag", "sentence");
        String tagged = Run.piped(TIME_FLIES, "tag", "--from", "cg", "--no-model", "--rules", rule)
                .output();
        assertTrue(tagged.contains("\"time\" N") && tagged.contains("\"fly\" V"), tagged);
    }

    @Test
    void aClauseRuleHasAnActivationAlphabet() {
        String report = Run.fsig("compile", export("S -> 'time' 'fly'", "lemma", "clause"))
                .output();
        assertTrue(report.contains("[@/ | @> | @@]"), report);
    }

    @Test
    void theExampleRemovesAParseThatTheEnglishRulesLeave() throws IOException {
        Path rule = export(Files.readString(Path.of("rules/noun-phrases.cfg")), "tag", "sentence");
        String sentence = """
                "<Old>"
                \t"old" ADJ Degree=Pos @AN> @ADVL
                "<two>"
                \t"two" NUM NumType=Card @QN>
                "<dogs>"
                \t"dog" NOUN Number=Plur @NPHR
                """;
        Run alone = Run.piped(sentence, "parse", "--rules", "english", "--to", "readings");
        Run both = Run.piped(sentence, "parse", "--rules", "english", "--rules", rule, "--to", "readings");
        assertTrue(alone.output().contains("@AN>"));
        assertFalse(both.output().contains("@AN>"));
        assertTrue(both.output().contains("@ADVL"));
    }

    @Test
    void itsOptionsNeedToRule() {
        Run.piped("S -> 'a'", "approximate", "-", "--scope", "clause").assertFails(2, "need --to rule");
    }
}
