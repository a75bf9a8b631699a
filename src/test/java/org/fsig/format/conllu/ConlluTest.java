package org.fsig.format.conllu;

import static org.fsig.format.Format.CONLLU;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.Streams;
import org.fsig.format.common.MalformedRecordException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConlluTest {
    private static final String AWKWARD = """
            # sent_id = 1
            # text = Vámonos  1 500 #1_
            0.1;we;we;PRON;_;_;_;_;1:nsubj;_
            1-2;Vámonos;_;_;_;Typo=Yes;_;_;_;SpacesAfter=\\s\\s|Translit=x
            1;Vamos;ir;VERB;v;Case=Acc,Dat|Number[psor]=Plur;0;root;0:root;Gloss=go on
            2;nos;yo;PRON;_;_;1;obj;_;_
            2.9;a;_;_;_;_;_;_;_;_
            2.10;b;_;_;_;_;_;_;_;_
            3;1 500;1 500;NUM;_;_;1;obl;_;_
            4;#1;_;X;_;_;1;dep;_;A=b|SpaceAfter=No|Z=y
            5;_;_;SYM;_;_;1;punct;_;_

            """.replace(';', '\t');

    @ParameterizedTest
    @EnumSource(
            names = {"TEXT", "HTML", "MARKDOWN", "CSV", "TSV"},
            mode = EnumSource.Mode.EXCLUDE)
    void survivesEveryOtherFormat(Format through) {
        String twice = AWKWARD.repeat(2);
        assertEquals(twice, Streams.convert(through, CONLLU, Streams.convert(CONLLU, through, twice)));
    }

    @Test
    void rangesAndEmptyNodesAreNoWords() {
        Sentence sentence = Streams.read(CONLLU, AWKWARD).get(0);
        assertEquals(List.of("Vamos", "nos", "1 500", "#1", "_"), sentence.forms());
        assertEquals("Vámonos  1 500 #1_ ", sentence.text());
    }

    @Test
    void offsetsCountCodePoints() {
        String written = Streams.convert(Format.TEXT, CONLLU, " 😀 go\n");
        assertTrue(written.contains("SpacesBefore=\\s|TokenRange=1:2\n"), written);
        assertTrue(written.contains("SpacesAfter=\\n|TokenRange=3:5\n"), written);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "2;b;_;_ :: has 4",
                "2;b;;_;_;_;_;_;_;_ :: column 3 is empty",
                "3;b;_;_;_;_;_;_;_;_ :: word 2 comes next",
                "2-2;b;_;_;_;_;_;_;_;_ :: does not hold two words",
                "2-999999999;b;_;_;_;_;_;_;_;_ :: runs past the last word",
                "2-99999999999999;b;_;_;_;_;_;_;_;_ :: out of order"
            })
    void namesTheLineOfAMistake(String line, String message) {
        String text = ("1;a;_;_;_;_;_;_;_;_\n" + line + "\n").replace(';', '\t');
        String found = assertThrows(MalformedRecordException.class, () -> Streams.read(CONLLU, text))
                .getMessage();
        assertTrue(found.startsWith("in:2: ") && found.contains(message), found);
    }
}
