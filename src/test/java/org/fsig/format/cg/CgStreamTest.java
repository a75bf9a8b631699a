package org.fsig.format.cg;

import static org.fsig.format.Format.APERTIUM;
import static org.fsig.format.Format.CG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Splits;
import org.fsig.document.Word;
import org.fsig.format.Format;
import org.fsig.format.Streams;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.format.common.ReadingOptions;
import org.fsig.run.Quiet;
import org.fsig.run.RunContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgStreamTest {
    private static Word word(String text) {
        return Streams.read(CG, text).get(0).words().get(0);
    }

    private static List<List<String>> forms(List<Sentence> sentences) {
        return sentences.stream().map(Sentence::forms).toList();
    }

    private static String cohorts(String forms) {
        return forms.replaceAll("(\\S+) ?", "\"<$1>\"\n");
    }

    @Test
    void keepsTextStaticTagsSubreadingsWeightsAndBareCohorts() {
        String text = "<p>\n\"<wont>\"\n\t\"not\" ADV\n\t\t\"will\" AUX\n: \n\"<row>\" Static\n\t\"row\" V @MAIN\n"
                + "\t\"row\" N <W:1.5>\n;\t\"row\" A REMOVE:3\n\"<zz>\"\n\n</p>\n";
        assertEquals(text, Streams.convert(CG, CG, text));
        assertEquals(
                1.5f,
                Streams.read(CG, text).get(0).words().get(1).readings().get(1).weight());
        assertTrue(Streams.convert(CG, APERTIUM, text).contains("[<p>]^wont/will<AUX>+not<ADV>$ ^row/row<V><@MAIN>/"));
    }

    @Test
    void movesTextBetweenReadingsToAfterTheCohort() {
        assertEquals(
                "\"<a>\"\n\t\"a\" X\n\t\"a\" Y\nnote\n\n",
                Streams.convert(CG, CG, "\"<a>\"\n\t\"a\" X\nnote\n\t\"a\" Y\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            quoteCharacter = '`',
            value = {
                "\"a b\" :: a b",
                "\"\"\" :: \"",
                "\"5\"\" :: 5\"",
                "\"a\" b\" :: a",
                "\"\\\" :: \\",
                "\"\\\\\" :: \\",
                "\"a\\\\b\" :: a\\\\b"
            })
    void findsTheEndOfALemma(String written, String lemma) {
        assertEquals(
                lemma, word("\"<x>\"\n\t" + written + " N\n").readings().get(0).lemma());
    }

    @Test
    void severalFunctionsAreAlternativesAndTagOrderCounts() {
        List<Reading> readings =
                word("\"<x>\"\n\t\"x\" @SUBJ N Sg @OBJ\n\t\"x\" Sg N\n").readings();
        assertEquals(
                List.of(
                        new Reading("x", List.of("N", "Sg"), "@SUBJ"),
                        new Reading("x", List.of("N", "Sg"), "@OBJ"),
                        new Reading("x", List.of("Sg", "N"), null)),
                readings);
    }

    @Test
    void warnsWhenMixedIndentationMakesASubreading() {
        List<String> warnings = new ArrayList<>();
        var lines = new RunContext(warnings::add).open("\"<x>\"\n\t\"a\" N\n  \"b\" V\n", "in");
        Word word =
                Streams.read(CG, lines, ReadingOptions.DEFAULT).get(0).words().get(0);
        assertEquals(2, word.readings().get(0).parts().size());
        assertTrue(warnings.get(0).startsWith("in:3: tabs and spaces are mixed"), warnings.toString());
    }

    @Test
    void cutsAtDelimitersOnlyWhereBlankLinesDoNot() {
        assertEquals(List.of(List.of("a", ".", "b")), forms(Streams.read(CG, cohorts("a . b") + "\n")));
        assertEquals(List.of(List.of("a", "?", "!", ")"), List.of("b")), forms(Streams.read(CG, cohorts("a ? ! ) b"))));
        var semicolons = new ReadingOptions(Set.of(";"), ReadingOptions.LineBreaks.MAYBE, false);
        assertEquals(
                List.of(List.of("a", ";"), List.of("b", ".", "c")),
                forms(Streams.read(CG, Quiet.FILES.open(cohorts("a ; b . c") + "\n", "in"), semicolons)));
    }

    @Test
    void aFlushEndsTheSentenceAndIsEchoed() {
        String text = "\"<a>\"\n\n<STREAMCMD:FLUSH>\n\"<b>\"\n<STREAMCMD:SETVAR:x>\n\n\0";
        assertEquals(text, Streams.convert(CG, CG, text));
        assertEquals(
                2, Streams.read(CG, "\"<a>\"\n<STREAMCMD:FLUSH>\n\"<b>\"\n").size());
    }

    @Test
    void readsGiellaSpacingAndSplits() {
        Sentence sentence = Streams.read(
                        CG,
                        "\"<see>\"\n: \n\"<no.>\"\n\t\"no.\" ABBR\n"
                                + "\t\".\" CLB \"<.>\"\n\t\t\"no\" N \"<no>\"\n\"<!>\"\n\n")
                .get(0);
        assertEquals("see no.!", sentence.text());
        Sentence.Alternative split = Splits.open(sentence).alternatives().get(0);
        assertEquals(List.of("no", "."), split.words().stream().map(Word::form).toList());
        assertEquals(
                List.of(new Reading("no", List.of("N"), null)),
                split.words().get(0).readings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            quoteCharacter = '`',
            value = {
                "`\"<cut\n\t\"cut\" N` :: in:2: the word form",
                "`\t\"cut` :: in:2: the lemma has no",
                "`\t\"a\" @/` :: in:2: '@/' is a boundary"
            })
    void namesTheLineOfAMalformedRecord(String line, String message) {
        var failure = assertThrows(MalformedRecordException.class, () -> Streams.read(CG, "\"<a>\"\n" + line));
        assertTrue(failure.getMessage().startsWith(message), failure.getMessage());
    }

    @Test
    void aLineThatOnlyStartsLikeACohortIsText() {
        String text = "\"<a>\"\n\t\"a\" X\n\"<3 you\n\"<b>\"\n\t\"b\" X\n\n";
        assertEquals(List.of(List.of("a", "b")), forms(Streams.read(CG, text)));
        assertEquals(List.of("\"<3 you"), word(text).after().markup());
        assertEquals(text, Streams.convert(CG, CG, text));
    }

    @Test
    void aBlankLineAfterEveryCohortEndsNoSentence() {
        String spaced = cohorts("a b . c ? ) d").replace("\n", "\n\n");
        assertEquals(
                List.of(List.of("a", "b", "."), List.of("c", "?", ")"), List.of("d")), forms(Streams.read(CG, spaced)));
        assertEquals(
                spaced,
                Streams.read(CG, spaced).stream()
                        .map(sentence -> sentence.verbatim().text())
                        .collect(Collectors.joining()));
        var semicolons = new ReadingOptions(Set.of(";"), ReadingOptions.LineBreaks.MAYBE, false);
        assertEquals(
                1, Streams.read(CG, Quiet.FILES.open(spaced, "in"), semicolons).size());
    }

    @Test
    void sentencesOfOneWordStayApart() {
        assertEquals(3, Streams.read(CG, cohorts("a b c").replace("\n", "\n\n")).size());
        assertEquals(
                3,
                Streams.read(CG, "\"<Title>\"\n\n\"<Part>\"\n\n" + cohorts("a b .") + "\n")
                        .size());
    }

    @Test
    void textThatGiellaDidNotKnowStaysInTheText() {
        String text = ":«\n\"<(>\"\n\"<we>\"\n: \n\"<the>\"\n: zork \n\"<watch>\"\n:.\\n\n";
        assertEquals("«(we the zork watch.\n", Streams.convert(CG, Format.TEXT, text));
        assertEquals(text + "\n", Streams.convert(CG, CG, text));
        assertTrue(Streams.convert(CG, Format.CONLLU, text).contains("# text = (we the watch\n"));
        assertEquals(List.of(":-)"), word("\"<a>\"\n:-)\n").after().markup());
    }

    @Test
    void aMultiwordKeepsItsSpaceWhenItIsSplit() {
        String text = "\"<so>\"\n: \n\"<at least>\"\n\t\"least\" Adv \"<least>\"\n\t\t\"at\" Pr \"<at>\"\n";
        List<Sentence> split = List.of(Splits.open(Streams.read(CG, text).get(0)));
        assertEquals("so at least", Streams.write(Format.TEXT, split));
        assertEquals("so at least", Streams.convert(CG, Format.TEXT, Streams.write(CG, split)));
    }

    @Test
    void linksBecomeHeadsAndComeBack() {
        String text = "\"<They>\"\n\t\"they\" <*> PRON NOM @SUBJ #1->2\n\"<went>\"\n\t\"go\" V @FMV #2->0\n"
                + "\"<.>\"\n\t\".\" CLB #3->3\n\n";
        String conllu = Streams.convert(CG, Format.CONLLU, text);
        assertTrue(conllu.contains("1\tThey\tthey\tPRON\t_\t_\t2\t") && conllu.contains("\tV\t_\t_\t0\t"), conllu);
        assertEquals("# sent_id = 1\n# text = They went .\n" + text, Streams.convert(Format.CONLLU, CG, conllu));
    }

    @Test
    void linksToOtherSentencesStayTags() {
        String text = "\"<a>\"\n\t\"a\" N #1->5\n\n";
        assertEquals(List.of("N", "#1->5"), word(text).readings().get(0).tags());
    }

    @Test
    void subreadingsBecomeARangeAndComeBack() {
        String text = "\"<del>\"\n\t\"el\" DET @>N #1->2\n\t\t\"de\" ADP\n\"<mar>\"\n\t\"mar\" NOUN #2->0\n\n";
        String conllu = Streams.convert(CG, Format.CONLLU, text);
        assertEquals(
                List.of("1-2 del _", "1 de 2", "2 el 3", "3 mar 0"),
                conllu.lines()
                        .filter(line -> line.contains("\t"))
                        .map(line -> line.split("\t", -1))
                        .map(columns -> columns[0] + " " + columns[1] + " " + columns[6])
                        .toList());
        assertEquals("# sent_id = 1\n# text = del mar\n" + text, Streams.convert(Format.CONLLU, CG, conllu));
    }
}
