package org.fsig.tagger.segment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The tests that spare the segmenter work never change its answer. */
class QuickTestsTest {
    private static final LanguageLists LISTS = LanguageLists.of("english");

    private static String randomText(long seed, int maxPieces, String pieces) {
        var random = new Random(seed);
        String[] choices = pieces.split(",", -1);
        var text = new StringBuilder();
        for (int i = random.nextInt(maxPieces); i >= 0; i--) {
            text.append(choices[random.nextInt(choices.length)]);
        }
        return text.toString();
    }

    @Test
    void everyTechnicalNameIsFound() {
        var rules = new TokenRules(LISTS, new Abbreviations(LISTS, ListedWords.NONE, word -> true));
        int names = 0;
        for (long seed = 0; seed < 50_000; seed++) {
            String text = randomText(seed, 7, "a,b,C,v,com,localhost,1,22,é,.,.,-,-,_,__,/,~,+,++,#,@,$,:,::,(,\"");
            assertEquals(rules.matchName(text, 0), rules.endOfName(text, 0), text);
            names += rules.endOfName(text, 0) > 0 ? 1 : 0;
        }
        assertTrue(names > 1000);
    }

    @Test
    void everyMarkerHasAPossibleEnd() {
        int markers = 0;
        for (long seed = 0; seed < 20_000; seed++) {
            String text = randomText(seed, 4, "a,iv,1,.,(,),[,],#,-,*,>,—,•,✓,:,!, 1., [x], [ ]")
                    .strip();
            if (LineMarkers.needText(text)) {
                assertTrue(LineMarkers.mayEndWith(text.charAt(text.length() - 1)), text);
                markers++;
            }
        }
        assertTrue(markers > 1000);
    }

    @Test
    void aContractionIsFoundInAnyCase() {
        for (String word : List.of("gonna", "Cannot", "WANNA")) {
            assertEquals(2, LISTS.contraction(word.toLowerCase(Locale.ROOT)).size());
            assertTrue(LISTS.mayBeContraction(word.charAt(0), word.charAt(word.length() - 1), word.length()), word);
        }
    }

    /** An invisible mark is dropped by normalising, but takes a text off the path for ASCII. */
    @Test
    void asciiHasTheFeaturesOfItsNormalisedSpelling() {
        for (long seed = 0; seed < 2000; seed++) {
            String text = randomText(seed, 5, "a,bc,D,Z,1,.,-,',(");
            var token = new Token(text, " ");
            var markedToken = new Token("\u200e" + text, " ");
            assertEquals(markedToken.wordHash(), token.wordHash(), text);
            assertEquals(markedToken.shapeHash(), token.shapeHash(), text);

            var chunk = new Chunk(text);
            var marked = new Chunk(text.replaceAll("[a-zA-Z]+|1+|.", "$0\u200e"));
            assertEquals(marked.unitCount(), chunk.unitCount(), text);
            for (int unit = 1; unit < chunk.unitCount(); unit++) {
                var expected = marked.cutBefore(unit, 0, "\u200e" + text);
                var actual = chunk.cutBefore(unit, 0, text);
                assertArrayEquals(expected.features(), actual.features(), text);
                assertEquals(expected.prior(), actual.prior(), text);
            }
        }
    }
}
