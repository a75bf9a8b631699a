package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fsig.cli.Run;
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

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static String count(Object rules) {
        return Run.piped(TIME_FLIES, "parse", "--rules", rules, "--to", "count")
                .output()
                .strip();
    }

    @Test
    void aGrammarFileIsIncludedOrGivenDirectly() throws IOException {
        Path tags = write("tags.cfg", "S -> 'N' 'V'");
        assertEquals("16\t16", count(write("forms.cfg", "S -> 'time' 'flies'")));
        assertEquals("16\t0", count(tags));
        assertEquals("16\t4", count(tags + " %terminals tag"));
        assertEquals(
                "16\t1",
                count(write("a.fsig", "%include \"tags.cfg\" %terminals tag\n  %scope clause %method rtn,ngram 2")));
        Path soft = write("b.fsig", "%include \"tags.cfg\" %terminals tag %cost 3\n\\V ;");
        assertTrue(Run.piped(TIME_FLIES, "tag", "--no-model", "--rules", soft, "--nbest", 1)
                .output()
                .contains("cost = 3.000"));
    }

    @Test
    void ruleSourceMayStillBeNamedLikeAGrammar() throws IOException {
        assertEquals("16\t4", count(write("old.cfg", "\\V ;")));
    }

    @Test
    void aWildcardMatchesTheWordsThatTheGrammarDoesNotName() throws IOException {
        String head = "#ABNF 1.0;\nroot $s;\n$s = ";
        assertEquals("16\t16", count(write("a.abnf", head + "time $GARBAGE ;")));
        assertEquals("16\t0", count(write("b.abnf", head + "$GARBAGE time ;")));
        Path compact = write("b.abnf", head + "$GARBAGE time ;");
        String explanation = Run.piped(TIME_FLIES, "explain", "--no-model", "--rules", compact)
                .output();
        assertTrue(explanation.contains("No parse") && explanation.contains("at 2 flies"), explanation);
        assertTrue(Run.fsig("check", compact).output().contains("0 warnings"));
    }

    @Test
    void aWrongOptionIsShownWhereItStands() throws IOException {
        write("g.cfg", "S -> 'a' S 'b' | 'c'");
        write("bad.cfg", "S -> 'a'\nS 'b'");
        write("other.fsig", "");
        Map.of(
                        "\"g.cfg\" %scope word", "1:18: '%scope' takes one of: sentence, clause",
                        "\"g.cfg\" %method best", "1:18: '%method' takes one of: exact, rtn",
                        "\"g.cfg\" %method exact", "'%method rtn' gives a superset",
                        "\"g.cfg\" %cost", "1:18: a number must follow",
                        "\"g.cfg\" %combine union", "1:18: '%combine' is for a .att file",
                        "\"bad.cfg\"", "bad.cfg:2",
                        "\"other.fsig\" %scope clause", "1:23: '%scope' is for a context-free grammar",
                        "\"english\" %cost 2", "'%recost'")
                .forEach((rest, message) -> Run.fsig(
                                "compile", assertDoesNotThrow(() -> write("m.fsig", "%include " + rest)))
                        .assertFails(1, message));
    }

    @Test
    void severalAutomataInOneFileCombineAsTheUserSays() throws IOException {
        String any = "@_IDENTITY_SYMBOL_@";
        String has = "0 0 " + any + "\n0 1 TAG\n1 1 TAG\n1 1 " + any + "\n1\n";
        Path file = write("two.att", has.replace("TAG", "N") + "--\n" + has.replace("TAG", "V"));
        assertEquals("16\t16", count(file + " %combine union"));
        assertEquals("16\t8", count(file + " %combine intersection"));
        Run.fsig("compile", file).assertFails(1, "two.att:7", "%combine union");
    }
}
