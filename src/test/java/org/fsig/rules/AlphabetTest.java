package org.fsig.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.fsig.document.Symbol;
import org.junit.jupiter.api.Test;

class AlphabetTest {
    @Test
    void aRegularExpressionIsMatchedOnceForEachDistinctForm() {
        Alphabet alphabet = RuleSet.of(RandomRules.compile("\\{\"<.*ly>\"r} ; {\"<.*ly>\"r} => _ @ ;"))
                .alphabet();
        for (int i = 0; i < 100; i++) {
            assertEquals(2, alphabet.labelsOf(List.of(Symbol.form("w" + i % 7 + "ly"))).length);
        }
        assertEquals(7, alphabet.textsTested());
    }
}
