package org.fsig.cli.tagging;

import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fsig.Tagger;
import org.fsig.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The XPOS and the confidence that the bundled model gives. */
class AnnotationsTest {
    private static final String TEXT = "She said \"the dogs were running\" and left.";
    private static final Tagger TAGGER = Tagger.english().withConfidence(true);

    private static List<Word> wordsOf(String text) {
        return TAGGER.tag(text).get(0).words();
    }

    private static List<Double> probabilitiesIn(String output) {
        return Pattern.compile("0\\.[0-9]{1,3}")
                .matcher(output)
                .results()
                .map(MatchResult::group)
                .map(Double::valueOf)
                .toList();
    }

    @Test
    void wordsGetPennTags() {
        List<String> expected = List.of("PRP", "VBD", "``", "DT", "NNS", "VBD", "VBG", "''", "CC", "VBD", ".");
        assertEquals(
                expected,
                wordsOf(TEXT).stream().map(word -> word.xpos().orElseThrow()).toList());
        assertEquals(
                expected,
                piped(TEXT, "tag", "--to=conllu")
                        .output()
                        .lines()
                        .filter(line -> line.contains("\t"))
                        .map(line -> line.split("\t", -1)[4])
                        .toList());
        assertEquals(
                "2\tVBD\n",
                piped(TEXT, "find", "{VERB Tense=Past}", "--count-by=xpos").output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg", "apertium", "conllu", "jsonl", "tsv", "csv"})
    void everyFormatHasTheConfidenceOfTheLibrary(String format) {
        assertEquals(
                wordsOf(TEXT).stream()
                        .map(word -> word.confidence().orElseThrow())
                        .toList(),
                probabilitiesIn(
                        piped(TEXT, "tag", "--confidence", "--to", format).output()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg", "apertium", "conllu", "jsonl"})
    void aConfidenceSurvivesConversionButNotTagging(String format) {
        String tagged = piped(TEXT, "tag", "--confidence", "--to", format).output();
        assertEquals(
                probabilitiesIn(tagged),
                probabilitiesIn(piped(tagged, "convert", "--from", format, "--to=conllu")
                        .output()));
        String again = piped(tagged, "tag", "--from", format, "--to=conllu").output();
        assertFalse(again.contains("Conf="), again);
    }

    @Test
    void evalScoresBothAndDoesNotCopyTheTreebanksXpos() {
        String right = """
                1;The;the;DET;DT;_;2;det;_;_
                2;dog;dog;NOUN;NN;_;4;nsubj;_;_
                3;is;be;AUX;VBZ;VerbForm=Fin;4;cop;_;_
                4;happy;happy;ADJ;JJ;_;0;root;_;_
                5;.;.;PUNCT;.;_;4;punct;_;_

                """.replace(';', '\t');
        String treebank = right + right.replace("NOUN\tNN", "PROPN\tNNP");
        String report = piped(treebank, "eval", "-", "--confidence").output();
        assertTrue(report.contains("  xpos 90.00\n"), report);
        List<String> tenths = report.lines()
                .filter(line -> line.matches(" +[0-9]+( +[0-9]+\\.[0-9]{2}){3}"))
                .toList();
        assertEquals(10, tenths.size(), report);
        assertEquals(
                1,
                tenths.stream().filter(line -> line.matches(".* 0.00 +100.00")).count(),
                report);
        assertEquals(
                9,
                tenths.stream().filter(line -> line.matches(".* 100.00 +0.00")).count(),
                report);
    }

    @Test
    void aDoubtfulWordHasLessConfidence() {
        assertTrue(wordsOf("The dog is asleep.").get(1).confidence().orElseThrow() > 0.95);
        assertTrue(wordsOf("zorp blick fnord up").get(1).confidence().orElseThrow() < 0.8);
    }
}
