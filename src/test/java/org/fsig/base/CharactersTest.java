package org.fsig.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;

class CharactersTest {
    @Test
    void agreesWithCharacter() {
        for (int c = 0; c < 0x400; c++) {
            assertEquals(Character.isLetter(c), Characters.isLetter(c), "character " + c);
            assertEquals(Character.isDigit(c), Characters.isDigit(c), "character " + c);
            assertEquals(Character.isLetterOrDigit(c), Characters.isLetterOrDigit(c), "character " + c);
            assertEquals(Character.isLowerCase(c), Characters.isLowerCase(c), "character " + c);
            assertEquals(Character.isUpperCase(c), Characters.isUpperCase(c), "character " + c);
            assertEquals(Character.isWhitespace(c) || c == 0x85 || c == 0xa0, Characters.isSpace(c), "character " + c);
        }
    }

    @Test
    void theEndOfTheInputIsNoSpace() {
        assertFalse(Characters.isSpace(LineReader.END));
    }
}
