package org.fsig.format.apertium;

import static org.fsig.format.Format.APERTIUM;
import static org.fsig.format.Format.CG;
import static org.fsig.format.Format.TEXT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fsig.base.Utf8Builder;
import org.fsig.document.Notes;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.OutputStyle;
import org.fsig.format.Streams;
import org.fsig.format.common.MalformedRecordException;
import org.fsig.run.BundledLanguage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApertiumStreamTest {
    private static Reading reading(String unit) {
        return Streams.read(APERTIUM, unit).get(0).words().get(0).readings().get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[<i>]^won't/will<vbmod><pres>+not<adv>$ ^qqz/*qqz$ ^x\\/y/x\\/y<n>$[\n]",
                "^gave up/give<vblex><past># up$ ^gave up/give# up<vblex><past>$",
                "^gave it up/give<vblex>+it<prn># up$",
                "\"^Lee/Lee<np>$^'s/'s<gen>$\" \\@ ^a/a<n><W:0.000000>$",
                "[a\\]\nb] [[t:b:1]]^a/a<n>$[[/]]  ^./.<sent>$[][\n\n]^b/b<n>$",
                "^$ ^a<n>$\0^b/b<n>$\0\0"
            })
    void comesBackThroughItselfAndThroughJson(String text) {
        assertEquals(text, Streams.convert(APERTIUM, APERTIUM, text));
        assertEquals(text, Streams.convert(Format.JSONL, APERTIUM, Streams.convert(APERTIUM, Format.JSONL, text)));
    }

    @Test
    void splitsOnlyAtAPlusAfterATag() {
        assertEquals(new Reading("C++", List.of("np"), null), reading("^C++/C++<np>$"));
        assertEquals(2, reading("^a/a<x>+b<y>$").parts().size());
    }

    @Test
    void readsATailOnEitherSideOfTheTags() {
        assertEquals(reading("^a/give# up<vblex>$"), reading("^a/give<vblex># up$"));
    }

    @Test
    void takesABackslashBeforeAnything() {
        assertEquals(new Reading("a<b", List.of("n"), null), reading("^a/\\a\\<b<\\n>$"));
    }

    @Test
    void skippedSymbolsAreWords() {
        List<Sentence> sentences = Streams.read(APERTIUM, "\"^Go/go<v>$^./.<sent>$\" \"^No/no<ij>$ 50%");
        assertEquals(
                List.of(List.of("\"", "Go", ".", "\""), List.of("\"", "No", "50", "%")),
                sentences.stream().map(Sentence::forms).toList());
    }

    @Test
    void theDeformattersFullStopWasNeverInTheText() {
        assertEquals("Hi\n", Streams.convert(APERTIUM, TEXT, "^Hi/hi<ij>$^./.<sent>$[][\n]"));
    }

    @Test
    void tagsWithAngleBracketsConvertBothWays() {
        String cg = "\"<a>\"\n\t\"a\" V <SVO> <W:0.5> @<P\n@/\n\"<b>\"\n\n";
        String stream = "[#fsig-sentence]^a/a<V><←SVO→><W:0.5><@←P><@\\/>$ ^b$ ";
        assertEquals(stream, Streams.convert(CG, APERTIUM, cg));
        assertEquals(cg, Streams.convert(APERTIUM, CG, stream));
        assertEquals(
                cg, Streams.convert(APERTIUM, CG, stream.replace("←", "\\<").replace("→", "\\>")));
    }

    @Test
    void everyTagOfTheModelComesBackAndApertiumKeepsItsOwnArrows() {
        for (String tag : BundledLanguage.pipeline().knownSymbols(List.of()).tags()) {
            assertEquals(tag, ApertiumTags.withBrackets(ApertiumTags.withArrows(tag), false));
        }
        assertEquals("@SUBJ→", reading("^a/a<n><@SUBJ→>$").function());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^a/a<n>$[[/]] ^b/b<n>$",
                "[[t:b:1]]^a/a<n>$ [[/]] [<i>]^b/b<n>$ [</i>]",
                "^a/a<n>$^./.<sent>$[][<p>\n]"
            })
    void blanksComeBackThroughCgAndConllu(String text) {
        assertEquals(
                ApertiumReader.SENTENCE_MARK + text,
                Streams.convert(CG, APERTIUM, Streams.convert(APERTIUM, CG, text)));
        assertTrue(Streams.convert(Format.CONLLU, APERTIUM, Streams.convert(APERTIUM, Format.CONLLU, text))
                .endsWith(text));
    }

    @Test
    void theAddedFullStopIsInTheTextOfConllu() {
        assertTrue(Streams.convert(APERTIUM, Format.CONLLU, "^Hi/hi<ij>$^./.<sent>$[][\n]")
                .contains("# text = Hi.\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"^cut/cut<n>", "^a/a<n$", "[open", "^a ^b/b<n>$"})
    void namesTheLineOfACutOffRecord(String rest) {
        var failure = assertThrows(MalformedRecordException.class, () -> Streams.read(APERTIUM, "^a/a<n>$\n" + rest));
        assertTrue(failure.getMessage().startsWith("in:2: "), failure.getMessage());
    }

    @Test
    void aBeamSearchLeavesNoNoteForTheTranslation() {
        var out = new Utf8Builder();
        Sentence noted =
                Streams.read(APERTIUM, "^a/a<n>$").get(0).withNotes(Notes.NONE.withWarnings(List.of("r"), true));
        APERTIUM.write(OutputStyle.usual(APERTIUM).apply(noted), out);
        assertEquals("^a/a<n>$", out.toString());
    }
}
