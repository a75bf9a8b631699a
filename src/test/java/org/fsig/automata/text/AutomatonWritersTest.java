package org.fsig.automata.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.fsig.automata.Dfa;
import org.junit.jupiter.api.Test;

class AutomatonWritersTest {
    private static final List<String> NAMES = List.of("\"a\"", "b c");
    private static final Dfa EITHER = new Dfa.Builder()
            .addState(false)
            .addArc(0, 1)
            .addArc(1, 1)
            .addState(true)
            .build();

    private static String att(Dfa dfa) throws IOException {
        var out = new StringBuilder();
        AttWriter.write(dfa, NAMES::get, out);
        return out.toString();
    }

    @Test
    void attHasFourColumnsWithoutSpaces() throws IOException {
        assertEquals("0\t1\t\"a\"\t\"a\"\n0\t1\tb@_SPACE_@c\tb@_SPACE_@c\n1\n", att(EITHER));
    }

    @Test
    void attTellsTheEmptyLanguageFromTheEmptyString() throws IOException {
        assertEquals("", att(Dfa.EMPTY));
        assertEquals("0\n", att(Dfa.string()));
    }

    @Test
    void dotJoinsParallelArcsAndEscapesQuotes() throws IOException {
        var out = new StringBuilder();
        DotWriter.write(EITHER, NAMES::get, out);
        assertTrue(out.toString().contains("0 -> 1 [label=\"\\\"a\\\"\\nb c\"];\n  1 [shape=doublecircle];"));
    }
}
