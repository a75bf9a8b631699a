package org.fsig.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CfgReaderTest {
    private static List<String> warnings(String text) {
        List<String> warnings = new ArrayList<>();
        CfgReader.read(Quiet.FILES.open(text, "g.cfg"), warnings::add);
        return warnings;
    }

    @Test
    void readsQuotesEmptyRulesCommentsAndContinuedLines() {
        Cfg grammar = Grammars.parse("""
                # A comment.
                NP -> "o'clock" | '#' | 'a\\' |  # another
                % start S/NP
                S/NP -> NP \\
                   'x|y' \\""");
        assertEquals("S/NP", grammar.name(grammar.start()));
        assertEquals("NP -> \"o'clock\"\nNP -> '#'\nNP -> 'a\\'\nNP ->\nS/NP -> NP 'x|y'", Grammars.spell(grammar));
    }

    @Test
    void aTerminalIsNotTheNonterminalOfItsName() {
        Cfg grammar = Grammars.parse("a -> 'a'");
        assertNotEquals(grammar.start(), grammar.terminal("a"));
    }

    @Test
    void aMissingProbabilityIsZeroUnlessAllAreMissing() {
        assertEquals(
                List.of(0.75, 0.25, 0.0),
                Grammars.parse("S -> 'a' [0.75] | [2.5e-1] | 'b'").productions().stream()
                        .map(Production::probability)
                        .toList());
        assertEquals(1, Grammars.parse("S -> 'a'").productions().get(0).probability());
    }

    @Test
    void warnsOfWhatIsProbablyAMistake() {
        assertEquals(
                List.of("g.cfg:2: Noum has no rules; did you mean Noun?"), warnings("Noun -> 'a'\nNoun -> Noum Noun"));
        assertEquals(List.of("g.cfg:1: the probabilities of S sum to 0.5000, not 1"), warnings("S -> 'a' [0.5]"));
        assertEquals(2, warnings("S -> '' | 'new york'").size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
                    S -> 'a';             S 'b';               g.cfg:2:3: expected '->', found '''
                    S -> 'a';             S->A;                g.cfg:2:1: 'S->A' is one name
                    S -> 'a' \\;          | 'b' 'c;            g.cfg:2:7: this quote is never closed
                    S -> 'a';             S -> PRP$;           g.cfg:2:9: expected a nonterminal, a quoted
                    S -> 'a' [0.5;        ``;                  g.cfg:1:14: expected ']'
                    S -> 'a' [1e999];       ``;                  g.cfg:1:11: the weight 1e999 is too large
                    S -> NP[NUM=?n];      ``;                  g.cfg:1:9: expected a probability (features
                    %start Top;           Tip -> 'a';          g.cfg:1:8: the start symbol Top has no rules
                    %begin S;             S -> 'a';            g.cfg:1:2: expected 'start'
                    ``;                   ``;                  g.cfg: the grammar has no rules
                    """)
    void anErrorHasItsLineAndColumn(String first, String second, String message) {
        String found = assertThrows(InputException.class, () -> Grammars.parse(first + "\n" + second))
                .getMessage();
        assertTrue(found.startsWith(message), found);
    }
}
