package org.fsig.rules.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fsig.base.SourceException;
import org.fsig.document.Symbol;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;

/** A grammar that includes the bundled one, and changes it. */
class ExtendingTest {
    private static final List<Rule> ENGLISH = RuleCompiler.bundled("english").rules();

    private static RuleSet extend(String source) {
        return Quiet.COMPILER.compileSet("%include \"english\"\n" + source, Path.of("mine.fsig"));
    }

    private static Rule last(RuleSet set) {
        return set.rules().get(set.rules().size() - 1);
    }

    private static List<Symbol> tags(String... tags) {
        return Stream.of(tags).map(Symbol::tag).toList();
    }

    @Test
    void definitionsAreSharedAndHiddenByOwnOnes() {
        assertFalse(last(extend("\\!finite ;")).accepts(tags("@+FAUXV")));
        assertTrue(last(extend("!finite = Fin ; \\!finite ;")).accepts(tags("@+FAUXV")));
        // The bundled !verb is built on the bundled !main, whatever this file calls so.
        assertFalse(last(extend("!main = Fin ; \\!verb ;")).accepts(tags("@+FMAINV")));
    }

    @Test
    void aTagStaysATagThoughTheBundledGrammarHasADefinitionOfItsName() {
        assertFalse(last(extend("\\with ;")).accepts(tags("with")));
    }

    @Test
    void rulesAreDroppedRecostedAndReplaced() {
        String first = ENGLISH.get(0).name();
        String second = ENGLISH.get(1).name();
        String third = ENGLISH.get(2).name();
        RuleSet set =
                extend("%drop " + first + " " + third + " ;\n%recost " + second + " 2.5 # why\n" + third + ": \\X ;");
        assertEquals(ENGLISH.size() - 1, set.rules().size());
        assertEquals(second, set.rules().get(0).name());
        assertEquals(2.5f, set.rules().get(0).cost());
        assertEquals(
                List.of(last(set)),
                set.rules().stream().filter(rule -> rule.name().equals(third)).toList());
        assertEquals(
                set.rules().size(),
                set.merged().stream()
                        .mapToInt(automaton -> automaton.parts().size())
                        .sum());
        assertTrue(extend("%recost " + second + " hard").rules().get(1).isHard());
    }

    @Test
    void anUnknownLabelHasItsPlace() {
        String label = ENGLISH.get(0).name();
        var failure = assertThrows(SourceException.class, () -> extend("%drop " + label + "x\n%recost " + label));
        assertTrue(
                failure.getMessage().contains("mine.fsig:2:7: no rule has the label '" + label + "x'; did you mean"));
        assertTrue(failure.getMessage().contains("mine.fsig:3:1: write a label and a number"));
    }
}
