package org.fsig.cli.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fsig.base.Json;
import org.fsig.base.Place;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands explain, check, diff and profile. */
class DiagnosisTest {
    private static final String DOGS = """
            "<dogs>"
            \t"dog" N @SUBJ @OBJ
            "<bark>"
            \t"bark" N @OBJ
            \t"bark" V <W:2> @MAIN
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "'" + part + "' is not in:\n" + text);
        }
    }

    private Run explain(String rules, Object... more) throws IOException {
        Object[] start = {"explain", "--no-model", "--rules", write("g.fsig", rules)};
        return Run.piped(
                DOGS, Stream.concat(Arrays.stream(start), Arrays.stream(more)).toArray());
    }

    @Test
    void explainsASentenceWithNoParse() throws IOException {
        String rules = "verb: $V ;\nidle: \\X ;\nadverb: V => _ .. ADV ;\n";
        String text = explain(rules).output();
        assertHas(text, "these 2 rules together", "g.fsig:1) at 2 bark @OBJ", "g.fsig:3) at 2 bark @MAIN", "nearest");
        assertFalse(text.contains("idle"));
        JsonNode json = Json.parse(explain(rules, "--to", "jsonl").output(), new Place("out"));
        assertEquals(
                List.of("verb", "adverb"),
                json.get("conflict")
                        .valueStream()
                        .map(rule -> rule.get("rule").asText())
                        .toList());
        explain(rules, "--budget", 1).assertFails(3, "--budget");
    }

    @Test
    void explainsWhyNot() throws IOException {
        String rules = "object: @OBJ => @SUBJ .. _ ;\n";
        assertHas(explain(rules, "--word", 1, "--as", "@OBJ").output(), "is forbidden by this rule", "at 1 dogs @OBJ");
        assertHas(explain(rules, "--word", 2).output(), "@MAIN is allowed, but costs 2.00 more");
        assertHas(explain(rules, "--word", 2, "--as", "\"bark\" N").output(), "is what it has");
        assertHas(explain(rules, "--word", 2, "--as", "ADJ").output(), "is not among its readings");
        explain(rules, "--word", 3).assertFails(1, "there is no word 3");
        explain(rules, "--as", "N").assertFails(2, "--as needs --word");
    }

    @Test
    void explainsEnglishText() {
        assertHas(
                Run.piped("She reads books.", "explain", "--word", 3, "--as", "@SUBJ")
                        .output(),
                "Word 3, books: @SUBJ is allowed, but costs");
    }

    @Test
    void warnsOfEachKindOfDoubt() throws IOException {
        Path rules = write("g.fsig", """
                !idle = VERB ;
                always: NOUN => _ ;
                never: NOUN VERB ;
                strong: UNIQUE(@SUBJ | @OBJ) ;
                weak: UNIQUE(@OBJ) ;
                typo: \\Number=Plru ;
                """);
        assertHas(
                Run.fsig("check", rules, "--shortest").output(),
                ":1:1: warning: '!idle' is defined but never used",
                ":2: warning: rule 'always' can never fail",
                ":3: warning: rule 'never' rejects every reading",
                ":5: warning: rule 'weak' is implied by strong",
                ":6:8: warning: the lexicon never gives the tag 'Number=Plru'; did you mean 'Number=Plur'?",
                "weak\n  accepts @@ @OBJ @@\n  rejects @@ @OBJ @OBJ @@\n",
                "6 warnings");
        assertEquals(1, Run.fsig("check", rules, "--strict").exitCode());
        Run.fsig("check", rules, "--budget", 10).assertFails(3, "rule 'always'");
    }

    @Test
    void failsOnAnExample() throws IOException {
        Run run = Run.fsig(
                "check", "--no-model", write("g.fsig", "one: UNIQUE(N) ;\n%accept a{N} b{N}\n%reject a{N} b{N}\n"));
        assertEquals(1, run.exitCode());
        assertHas(run.out(), ":2:1: error: rule 'one' rejects an example", "2 examples (1 failed)");
    }

    @Test
    void keepsARegressionCorpus() throws IOException {
        Object[] check = {"check", write("g.fsig", "\\@MAIN ;"), "--no-model", "--corpus", write("dogs.cg", DOGS)};
        Object[] accept =
                Stream.concat(Arrays.stream(check), Stream.of("--accept")).toArray();
        assertEquals(1, Run.fsig(check).exitCode());
        assertFalse(Files.exists(folder.resolve("dogs.expected.cg")));
        Run.fsig(accept).output();
        assertHas(Run.fsig(check).output(), "1 sentence (0 changed)");

        write("g.fsig", "$V ;");
        assertEquals(1, Run.fsig(check).exitCode());
        assertHas(Run.fsig(check).out(), "-  2 bark  \"bark\" N @OBJ\n", "+  2 bark  \"bark\" V <W:2> @MAIN\n");
        write("g.fsig", "$ADV ;");
        assertHas(Run.fsig(check).out(), "now has no parse");
        Run.fsig(accept).output();
        Run.fsig(check).output();
        write("dogs.cg", DOGS.replace("dogs", "seals"));
        assertHas(Run.fsig(check).out(), "has no accepted analysis", "is no longer in the corpus");
    }

    @Test
    void comparesTwoVersions() throws IOException {
        Path none = write("none.fsig", "");
        Path harmful = write("harmful.fsig", "no-subject: \\@SUBJ ;");
        String worse = Run.fsig("diff", none, harmful, "corpus/tiny.conllu").output();
        assertHas(worse, "worse by", "the old analysis breaks the new no-subject", "more errors");
        assertHas(Run.fsig("diff", harmful, none, "corpus/tiny.conllu").output(), "better by", "fewer errors");
        assertEquals(
                "0 of 1 sentence changed\n",
                Run.piped(DOGS, "diff", none, harmful.resolveSibling("none.fsig"), "--no-model")
                        .output());
    }

    @Test
    void profilesRules() throws IOException {
        Path rules = write("g.fsig", "idle: \\X ;\nverb: $V ;\nmet: UNIQUE(V) ;\n");
        String table = Run.piped(DOGS, "profile", "--no-model", "--rules", rules)
                .output()
                .replaceAll(" +", " ");
        assertTrue(
                table.matches("(?s).*rule\n 1 1 1 0 [1-9][0-9]* 2 verb\n 0 0 0 0 0 1 idle\n 1 0 0 0 0 [0-9]+ met\n"),
                table);
    }

    @Test
    void warnsOfRulesThatCannotMeanWhatTheySay() throws IOException {
        Map<String, String> advice = new LinkedHashMap<>();
        advice.put("\\[NOUN @SUBJ]", "8: warning: NOUN is never right before @SUBJ; write {NOUN @SUBJ} for one word");
        advice.put(
                "\\[DET NOUN]",
                "7: warning: DET is never right before NOUN;"
                        + " a boundary stands between two words, as in {DET} @ {NOUN}");
        advice.put("\\[{DET} {VERB}]", "10: warning: {...} is never right before {...}");
        advice.put("DET => _ @ NOUN", "12: warning: @ is never right before NOUN; write @ {NOUN}");
        advice.put(
                "\\\"<.*ly>\"",
                "2: warning: \"<.*ly>\" matches only this very text; as a regular expression it is {\"<.*ly>\"r}");
        advice.put("\\[\"<time>\"i]", "11: warning: outside braces 'i' is a tag, not a flag; write {\"<time>\"i}");
        advice.put(
                "\\\"was\"", "2: warning: the lexicon has no lemma \"was\"; write \"be\" for the lemma, or \"<was>\"");
        advice.put(
                "\\\"governmnet\"",
                "2: warning: the lexicon has no lemma \"governmnet\"; did you mean \"government\"?");
        advice.put("\\{\"<$w>\"} %for w in a an", "1: warning: the rule never uses $w");
        advice.put("\\Plur", "2: warning: the lexicon never gives the tag 'Plur'; did you mean 'Number=Plur'?");
        advice.put("REMOVE (VERB) IF (-1 (DET))", "1: warning: this is CG-3's syntax; here it is \\[{DET} @ {VERB}] ;");
        advice.put(
                "SELECT NOUN IF (NOT 1C (ADJ))",
                "1: warning: this is CG-3's syntax; here it is \\[{~NOUN} @ {~ADJ}] ;");
        advice.put("define Noun NOUN", "1: warning: this is foma's syntax; write a definition as '!Noun = ... ;'");
        advice.put("\\[{ADJ} @]^3", "11: warning: '^3' is a tag here; repetition is ^{3}");
        String report = Run.fsig("check", write("g.fsig", String.join(" ;\n", advice.keySet()) + " ;\n"))
                .output();
        int line = 0;
        for (String expected : advice.values()) {
            assertHas(report, "g.fsig:" + ++line + ":" + expected);
        }
        String sound = """
                one: \\[Number=Plur @SUBJ @ "<walnuts>" "walnut" NOUN] ;
                two: \\[{"<.*ly>"r} @ {"<...>"} @@ | "?" PUNCT @PUNCT @/ {"London"}] ;
                three: \\[VerbForm=Inf <SV> | <SVO> @+FMAINV | ADJ . @ . DET] ;
                """;
        assertHas(Run.fsig("check", write("g.fsig", sound)).output(), " 0 warnings");
    }

    @Test
    void foreignSyntaxThatDoesNotParseGetsTheRightSpellingToo() throws IOException {
        Run.fsig("check", write("g.fsig", "LIST Noun = NOUN PROPN ;\nA -> B || C _ ;\n\\[.#. N] ;\n"))
                .assertFails(
                        1,
                        ":1:1: this is CG-3's syntax; write a definition as !Noun = NOUN | PROPN ;",
                        ":2:9: this is foma's replace rule",
                        "write @@ for foma's .#.");
    }

    @Test
    void twoRulesWithOneLabelGetAWarningWhereverTheyAreCompiled() throws IOException {
        write("base.fsig", "one: \\N ;");
        Path rules = write("g.fsig", "%include \"base.fsig\"\none: \\ADV ;");
        assertHas(Run.fsig("check", rules, "--no-model").output(), "g.fsig:2: warning: the rule at", "add '%drop one'");
        assertHas(Run.piped(DOGS, "tag", "--no-model", "--rules", rules).err(), "has the label 'one' too");
        write("g.fsig", "%include \"base.fsig\"\n%drop one\none: \\ADV ;");
        assertHas(Run.fsig("check", rules, "--no-model").output(), "1 rule, ", " 0 warnings");
    }
}
