package org.fsig.cli.tagging;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TagTest {
    private static final String SAMPLE = "corpus/sample.txt";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The functions and clause boundaries in CoNLL-U. */
    private static String syntax(Run run) {
        return Pattern.compile("\\bSyn=([^|]+)\\|(?:.*\\|)?Bound=(@[/<>])?")
                .matcher(run.output())
                .results()
                .map(found -> found.group(1) + (found.group(2) == null ? "" : " " + found.group(2)))
                .collect(Collectors.joining(" "));
    }

    /** Without the XPOS, which the CG and Apertium streams lack. */
    private static List<String> analyses(String conllu) {
        return conllu.lines()
                .filter(line -> line.matches("[0-9]+\t.*"))
                .map(line -> line.replaceFirst("^((?:[^\t]+\t){4})[^\t]+", "$1_"))
                .map(line -> line.replaceAll("^[0-9]+\t[^\t]+|(Spaces?After|TokenRange|Markup)=[^|]*\\|?", ""))
                .toList();
    }

    @Test
    void findsAnEmbeddedClause() {
        assertEquals(
                "@DN> @SUBJ @< @SUBJ @+FMAINV @ADVL @> @+FMAINV @DN> @OBJ @PUNCT",
                syntax(piped("The man who came first got the job.", "tag", "--to=conllu")));
    }

    @Test
    void tagsThePapersLongSentenceWithNoFallback() {
        Run run = piped(
                "Nevertheless the number of cases in which assessment could not be related to factual rental evidence"
                        + " has so far not been so great as to render the whole system suspect.",
                "tag",
                "--to=conllu");
        assertEquals("", run.err());
        assertFalse(run.output().contains("dropped_rules") || run.output().contains("# search"), run.out());
        assertTrue(syntax(run).startsWith("@ADVL @DN> @SUBJ @<NOM @<P @< "), run.out());
    }

    @Test
    void aRuleChangesTheOutcome() throws IOException {
        Path rules = write("a.fsig", "\"<flies>\" => _ . NOUN ;");
        assertTrue(piped("The bird flies away.", "tag").output().contains("\"fly\" VERB"));
        assertTrue(
                piped("The bird flies away.", "tag", "--rules", rules).output().contains("\"fly\" NOUN"));
    }

    @Test
    void dropsTheFewestRulesAndNamesThem() throws IOException {
        Run run = piped("Dogs bark.", "tag", "--rules", write("a.fsig", "impossible: $Nothing ;\nfine: $@SUBJ ;"));
        assertTrue(run.output().startsWith("# dropped_rules = impossible\n"), run.out());
        assertTrue(run.err().contains("in 1 sentence no reading satisfied"), run.err());
    }

    @Test
    void everyFormatInAndOutGivesTheSameAnalyses() {
        List<String> expected =
                analyses(fsig("tag", SAMPLE, "--to=conllu", "--no-links").output());
        for (String format : List.of("cg", "apertium", "conllu", "jsonl")) {
            String tagged = fsig("tag", SAMPLE, "--to", format, "--no-links", "--boundaries")
                    .output();
            assertEquals(
                    expected, analyses(piped(tagged, "convert", "--to=conllu").output()), format);
            String bare = fsig("convert", SAMPLE, "--to", format).output();
            assertEquals(
                    expected,
                    analyses(piped(bare, "tag", "--from", format, "--to=conllu", "--no-links")
                            .output()),
                    format);
        }
    }

    @Test
    void typographyChangesNothing() {
        String plain = "\"The café doesn't open,\" she said.";
        String fancy = Normalizer.normalize("“The\u00a0café doesn’t open,” she said.", Normalizer.Form.NFD);
        assertEquals(
                analyses(piped(plain, "tag", "--to=conllu").output()),
                analyses(piped(fancy, "tag", "--to=conllu").output()));
    }

    @Test
    void anyNumberOfThreadsGivesTheSame() throws IOException {
        Path text = write("a.txt", Files.readString(Path.of(SAMPLE)).repeat(60));
        assertEquals(
                fsig("tag", text, "--threads=1").output(),
                fsig("tag", text, "--threads=3").output());
    }

    @Test
    void passesOnWhatItDoesNotSetInConllu() {
        String tagged = piped(
                        "# x\n1\tDogs\twrong\tNOUN\tNNS\t_\t2\tnsubj\t_\tK=v|Syn=@OLD\n2\tarrived" + "\t_".repeat(8),
                        "tag",
                        "--to=conllu")
                .output();
        assertTrue(tagged.startsWith("# x\n"), tagged);
        assertTrue(
                tagged.contains("1\tDogs\tdog\tNOUN\tNNS\tNumber=Plur\t2\tnsubj\t_\tK=v|Syn=@SUBJ|Bound=@\n"), tagged);
    }

    @Test
    void listsTheBestAnalysesInOrder() {
        String listed = piped("Time flies like an arrow.", "tag", "--nbest=4").output();
        List<Double> costs = listed.lines()
                .filter(line -> line.startsWith("# cost = "))
                .map(line -> Double.valueOf(line.substring(9)))
                .toList();
        assertEquals(4, costs.size());
        assertEquals(costs.stream().sorted().toList(), costs);
        assertTrue(listed.contains(piped("Time flies like an arrow.", "tag").output()));
    }

    @Test
    void ambiguityKeepsTheBestFirstAndAddsRivals() {
        String text = "We saw the man with the telescope.";
        Run ambiguous = piped(text, "tag", "--to=conllu", "--ambiguity=6");
        assertEquals(syntax(piped(text, "tag", "--to=conllu")), syntax(ambiguous));
        assertTrue(ambiguous.out().matches("(?s).*\twith\t[^\n]*AltSyn=@(ADVL|<NOM).*"), ambiguous.out());
        assertEquals(
                piped(text, "tag").output(), piped(text, "tag", "--ambiguity=0").output());
    }

    @Test
    void takesTheUsersWordsAndMultiwords() throws IOException {
        Path lexicon = write(
                "words.txt", "# mine\nblorgs blorg NOUN Number=Plur\nF#-ish F# ADJ\nin spite of\tin spite of\tADP\n");
        String tagged = piped("Blorgs grow in spite of F#-ish code.", "tag", "--lexicon", lexicon)
                .output();
        for (String line : List.of(
                "\"blorg\" NOUN Number=Plur @SUBJ", "\"in spite of\" ADP @ADVL", "\"F#\" ADJ Degree=Pos @AN>")) {
            assertTrue(tagged.contains(line), tagged);
        }
        fsig("tag", "--lexicon", write("bad.txt", "\nblorg\n")).assertFails(1, "bad.txt:2: an entry is");
    }

    @Test
    void choosesAmongForeignTagsAndTokenisationsByRulesAndWeights() throws IOException {
        String stream = "\"<no.>\"\n\t\"no.\" Abbr <W:1>\n\t\"no.\" Ij <W:0.5>\n"
                + "\t\".\" Clb \"<.>\" <W:2>\n\t\t\"no\" N \"<no>\"\n\n";
        assertEquals("\"<no.>\"\n\t\"no.\" Ij <W:0.5>\n\n", piped(stream, "tag").output());
        assertEquals(
                "\"<no>\"\n\t\"no\" N\n:\n\"<.>\"\n\t\".\" Clb <W:2>\n\n",
                piped(stream, "tag", "--no-model", "--rules", write("a.fsig", "?* Clb . @@ ;"))
                        .output());
    }

    @Test
    void tagsAnUnknownScriptAndTextWithNoPunctuation() {
        for (String text :
                List.of("ნავი ნელა მიდის", "船はゆっくり進む", "we went down to the harbour and we saw a boat ".repeat(60))) {
            String tagged = piped(text, "tag", "--to=conllu").output();
            assertTrue(
                    tagged.lines().filter(line -> line.matches("[0-9]+\t.*")).allMatch(line -> line.contains("Syn=@")));
            assertEquals(text, piped(tagged, "convert", "--to=text").output());
        }
    }

    @Test
    void parsesRawTextExactly() {
        String[] counts = piped("We swim.", "parse", "--rules=english", "--to=count")
                .output()
                .strip()
                .split("\t");
        assertTrue(Long.parseLong(counts[1]) > 0 && Long.parseLong(counts[1]) < Long.parseLong(counts[0]));
        assertTrue(piped("We swim.", "parse", "--rules=english").output().contains("PronType=Prs @SUBJ"));
    }

    @Test
    void refusesBadUsageAndABadModel() throws IOException {
        fsig("tag", "--to=xml").assertFails(2, "--to");
        fsig("tag", "--nbest=2", "--ambiguity=1").assertFails(2, "--nbest");
        fsig("tag", "missing.txt").assertFails(1, "missing.txt: cannot read: no such file");
        fsig("tag", "--model", write("a.model", "text")).assertFails(1, "a.model: this is not a model");
    }
}
