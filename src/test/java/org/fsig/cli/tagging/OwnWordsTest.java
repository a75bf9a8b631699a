package org.fsig.cli.tagging;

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
import org.junit.jupiter.params.provider.CsvSource;

/** The user's lexicon and word lists, and the lemmas that the bundled lists give. */
class OwnWordsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aBarePartOfSpeechGetsTheFeaturesThatSuitItsPlace() throws IOException {
        Path lexicon = file("a.tsv", "zorps\tzorp\tNOUN\nblicked\tblick\tVERB\nzo\tzo\tADV\nthe\tthe\tDET Mine=Yes\n");
        String output = piped("The zorps blicked it zo. We have blicked it.", "tag", "--lexicon", lexicon)
                .out();
        assertTrue(output.contains("\"zorp\" NOUN Number=Plur @SUBJ\n"), output);
        assertTrue(output.contains("Tense=Past VerbForm=Fin <SV> <SVO> @+FMAINV\n"), output);
        assertTrue(output.contains("\"blick\" VERB Tense=Past VerbForm=Part <SV> <SVO> @-FMAINV\n"), output);
        assertTrue(output.contains("\"zo\" ADV @") && output.contains("\"the\" DET Mine=Yes @"), output);
    }

    @Test
    void aListedMultiwordIsAsCertainAsAnyListedWord() throws IOException {
        Path lexicon = file("a.tsv", "in spite of\tin spite of\tADP @ADVL\n");
        String output = piped(
                        "We left in spite of the rain.", "tag", "--lexicon", lexicon, "--confidence", "--to=conllu")
                .output();
        assertTrue(output.matches("(?s).*\tin spite of\t[^\n]*Conf=0\\.9.*"), output);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            quoteCharacter = '`',
            value = {
                "a.tsv :: zib zobs\tzib \"zob\"\tNOUN\tNumber=Plur",
                "a.tsv :: \"zib zobs\"\t\"zib \"\"zob\"\"\"\t\"NOUN Number=Plur\"",
                "a.txt :: \"zib zobs\" \"zib \"\"zob\"\"\" NOUN Number=Plur",
                "a.txt :: \"zib zobs\",\"zib \"\"zob\"\"\",\"NOUN\",\"Number=Plur\"",
                "a.tsv :: zib zobs\tzib \"zob\"\t\"NOUN\tNumber=Plur\"",
                "a.txt :: zib zobs,zib \"zob\",NOUN,Number=Plur",
                "a.txt :: zib zobs, \"zib \"\"zob\"\"\", NOUN Number=Plur",
                "a.csv :: zib zobs;\"zib \"\"zob\"\"\";NOUN|Number=Plur;;"
            })
    void aLexiconIsReadAsASpreadsheetSavesIt(String name, String line) throws IOException {
        Run run = piped("We like zib zobs", "tag", "--lexicon", file(name, line));
        assertTrue(run.output().contains("\t\"zib \"zob\"\" NOUN Number=Plur @"), run.out());
        assertEquals("", run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {"form\tlemma\ttags :: forms\tform\tX", "Word form,Lemma,POS,Features :: forms,form,X,"})
    void aHeaderIsNoEntry(String header, String entry) throws IOException {
        String text = "Fill in the word form, or both forms.";
        Run run = piped(text, "tag", "--lexicon", file("a.txt", header + "\n,,,\n" + entry));
        assertEquals(
                piped(text, "tag", "--lexicon", file("b.txt", "forms form X")).output(), run.output());
        assertEquals("", run.err());
    }

    @Test
    void quotesAndCommasCanBeWords() throws IOException {
        Path lexicon = file("a.txt", "\" \" SYM\n1,000,000 1,000,000 X\n");
        String tagged = piped("\" 1,000,000", "tag", "--lexicon", lexicon).output();
        assertTrue(tagged.contains("\t\"\"\" SYM") && tagged.contains("\t\"1,000,000\" X"), tagged);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "geese goose NOUN Number=Plural :: did you mean 'Number=Plur'?",
                "geese\tgoose\tNOUN\t1200 :: no tag '1200'",
                "These are my words :: no tag 'my' or 'words'"
            })
    void aTagThatTheModelLacksIsNamedByItsLine(String line, String message) throws IOException {
        Path lexicon = file("a.tsv", "dogs dog NOUN Number=Plur @SUBJ\n" + line);
        String warning = piped("Go", "tag", "--lexicon", lexicon).err();
        assertTrue(warning.contains(lexicon + ":2: ") && warning.contains(message), warning);
        assertEquals("", piped("Go", "tag", "--no-model", "--lexicon", lexicon).err());
    }

    @Test
    void aListedVerbKeepsItsValencyUnlessItListsOne() throws IOException {
        Path lexicon = file("a.tsv", "giv give VERB VerbForm=Inf\ngib give VERB VerbForm=Inf <SV>\n");
        assertTrue(piped("to giv", "tag", "--lexicon", lexicon).output().contains("<SVOO>"));
        assertFalse(piped("to gib", "tag", "--lexicon", lexicon).output().contains("<SVOO>"));
    }

    @Test
    void wordListsAddAbbreviations() throws IOException {
        Path lists = file("lists.txt", "Oberst.\n[units]\nQz\n");
        String text = "We met Oberst. Hill at 5Qz today.";
        assertFalse(piped(text, "convert").output().contains("<Oberst.>"));
        String split = piped(text, "convert", "--word-lists", lists).output();
        assertTrue(split.contains("\"<Oberst.>\"\n\"<Hill>\"") && split.contains("<Qz>"), split);
        piped(text, "tag", "--word-lists", file("bad.txt", "\n[unit]")).assertFails(1, "bad.txt:2: there is no list");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {
                "She's been away., have",
                "He’s never seen the sea., have",
                "What's happened?, have",
                "It's made of wood., be",
                "She's reading a book., be",
                "It's called a widget., be",
                "They'd never heard it., have",
                "You'd better go., have",
                "I'd have gone., would",
                "Where'd you go?, do"
            })
    void aCliticHasTheLemmaThatTheSyntaxImplies(String text, String lemma) {
        String tagged = piped(text, "tag").output();
        assertTrue(tagged.matches("(?s).*\"<['’][sd]>\"\n\t\"" + lemma + "\" AUX.*"), tagged);
    }

    @Test
    void textWithNoModelGetsAWarning() {
        assertTrue(piped("Dogs bark.", "tag", "--no-model").err().contains("get no readings"));
    }
}
