package org.fsig.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class JsonTest {
    private static int lineOfFault(String text, Place start) {
        return assertThrows(InputException.class, () -> Json.parse(text, start))
                .place()
                .line();
    }

    @Test
    void aFaultIsOnItsOwnLine() {
        assertEquals(2, lineOfFault("{\n\"a\" 1}", new Place("request")));
        assertEquals(7, lineOfFault("{\"a\" 1}", new Place("a.jsonl", 7)));
    }

    @Test
    void deepNestingIsALimit() {
        assertThrows(LimitException.class, () -> Json.parse("{\"a\":" + "[".repeat(300), new Place("deep")));
    }
}
