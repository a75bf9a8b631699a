package org.fsig.tagger.segment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FormsTest {
    @Test
    void theHashOfAShapeIsThatOfItsString() {
        int[] characters = "aaZZ19.-\0é\u0301中😀\u200d€".codePoints().toArray();
        for (long seed = 0; seed < 3000; seed++) {
            var random = new Random(seed);
            var form = new StringBuilder();
            random.ints(random.nextInt(12), 0, characters.length).forEach(i -> form.appendCodePoint(characters[i]));
            assertEquals(Forms.shape(form.toString()).hashCode(), Forms.shapeHash(form.toString()), "seed " + seed);
        }
    }

    @Test
    void aJoinerStaysOnlyWhereItSpellsTheWord() {
        assertEquals("shelfful", Forms.normalise("shelf\u200cful"));
        assertEquals("👨\u200d👧", Forms.normalise("👨\u200d👧"));
    }
}
