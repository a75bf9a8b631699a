package org.fsig.tagger.morphology;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Fields;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.junit.jupiter.api.Test;

class XposTableTest {
    private static final XposTable TABLE = XposTable.learn(Stream.of(
                    "dogs/NOUN,Plur/@SUBJ/NNS ran/VERB/@V/VBD up/ADP/@PRT/RP",
                    "cats/NOUN,Plur/@SUBJ/NNS ran/VERB/@V/VBD up/ADP/@PRT/RP up/ADP/@ADVL/IN hill/NOUN/@P/NN",
                    "in/ADP/@ADVL/IN on/ADP/@ADVL/IN at/ADP/@ADVL/IN to/ADP/@ADVL/TO town/NOUN/@P/NN",
                    "\"/PUNCT/@PUNCT/`` a/X/@X/X \"/PUNCT/@PUNCT/'' "
                            + "\"/PUNCT/@PUNCT/`` b/X/@X/X \"/PUNCT/@PUNCT/'' c/X/@X/X")
            .map(sentence -> new Sentence(new Place("test"), words(sentence)))
            .toList());

    /** Each word is a form, its tags, its function and any XPOS. */
    private static List<Word> words(String sentence) {
        return Arrays.stream(sentence.split(" ", -1))
                .map(word -> word.split("/", -1))
                .map(parts -> {
                    Word word = new Word(parts[0], Blank.SPACE)
                            .withReadings(List.of(new Reading(parts[0], List.of(parts[1].split(",", -1)), parts[2])));
                    return parts.length > 3 ? word.with(Fields.XPOS, parts[3]) : word;
                })
                .toList();
    }

    private static String xposOf(String sentence) {
        return TABLE.addTo(words(sentence)).stream()
                .map(word -> word.fields().getOrDefault(Fields.XPOS, "_"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theMostSpecificContextDecides() {
        assertEquals(
                "NNS VBD RP IN TO NN",
                xposOf("hens/NOUN,Plur/@OBJ flew/VERB,<SV>/@V off/ADP/@PRT by/ADP/@ADVL To/ADP/@ADVL sea/NOUN/@P"));
    }

    @Test
    void quotationMarksOpenAndClose() {
        assertEquals("`` X '' X", xposOf("\"/PUNCT/@PUNCT d/X/@X \"/PUNCT/@PUNCT e/X/@X"));
    }

    @Test
    void aGivenTagStaysAndAnUnknownPartOfSpeechGetsNone() {
        assertEquals("OWN _", xposOf("dogs/NOUN,Plur/@SUBJ/OWN oh/INTJ/@X"));
    }
}
