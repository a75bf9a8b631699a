package org.fsig.tools.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fsig.automata.Budget;
import org.fsig.automata.Language;
import org.fsig.base.Place;
import org.fsig.base.SourceException;
import org.fsig.document.Symbol;
import org.fsig.rules.RandomRules;
import org.fsig.rules.Rule;
import org.fsig.rules.check.Finding;
import org.fsig.rules.check.Inspection;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.check.Witnesses;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.rules.compile.Recompiler;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;

class InspectionTest {
    private static CompiledSource compile(Recompiler compiler, String source) {
        return compiler.compile(Path.of("g.fsig"), file -> Optional.of(source));
    }

    private static Recompiler compiler() {
        return new Recompiler(Quiet.COMPILER, Long.MAX_VALUE);
    }

    @Test
    void impliedRulesAreThoseThatAProductOfEachPairFinds() {
        int implied = 0;
        Budget budget = Budget.unlimited();
        for (long seed = 0; seed < 60; seed++) {
            CompiledSource source = compile(compiler(), RandomRules.grammar(new Random(seed), 6, true));
            List<Language<Symbol>> languages = source.rules().stream()
                    .map(rule -> Witnesses.READINGS.intersect(rule.language(), budget))
                    .toList();
            List<Finding> findings = new Inspection(source, KnownSymbols.NONE, budget).findings();
            for (int i = 0; i < languages.size(); i++) {
                Language<Symbol> own = languages.get(i);
                boolean expected = own.dfa().isEmpty() || own.equals(Witnesses.READINGS);
                for (int j = 0; j < languages.size(); j++) {
                    Language<Symbol> other = languages.get(j);
                    boolean twin = source.rules().get(i).isHard() && other.equals(own);
                    expected |= j != i
                            && source.rules().get(j).isHard()
                            && !other.dfa().isEmpty()
                            && other.subtract(own, budget).dfa().isEmpty()
                            && (j < i || !twin);
                }
                Place place = source.rules().get(i).place();
                assertEquals(
                        expected,
                        findings.stream().anyMatch(finding -> finding.place().equals(place)),
                        "seed " + seed);
            }
            implied += (int) findings.stream()
                    .filter(finding -> finding.message().contains("implied"))
                    .count();
        }
        assertTrue(implied > 5, implied + " implied rules");
    }

    @Test
    void witnessesGetTheirVerdicts() {
        for (long seed = 0; seed < 60; seed++) {
            for (Rule rule : RandomRules.compile(RandomRules.grammar(new Random(seed), 4, false))) {
                Witnesses witnesses = Witnesses.of(rule, Budget.unlimited());
                assertTrue(
                        witnesses.accepted().isPresent() || witnesses.rejected().isPresent());
                witnesses
                        .accepted()
                        .ifPresent(reading -> assertTrue(rule.language().accepts(reading)));
                witnesses
                        .rejected()
                        .ifPresent(reading -> assertFalse(rule.language().accepts(reading)));
            }
        }
    }

    @Test
    void aWitnessHasItsTestsWithinWords() {
        Rule rule = RandomRules.compile("\\[{\"<.*ly>\"r} @ {N}] ;").get(0);
        String accepted = Witnesses.spell(Witnesses.of(rule, Budget.unlimited()).accepted());
        assertTrue(accepted.matches("@@ .*[^@/<>] \\{.*"), accepted);
    }

    @Test
    void anEditRecompilesOnlyWhatItTouches() {
        Recompiler compiler = compiler();
        String source = "!a = %s ;\none: UNIQUE(!a) ;\ntwo: X => _ .. Y ;";
        List<Rule> before = compile(compiler, source.formatted("A")).rules();
        assertThrows(SourceException.class, () -> compile(compiler, source.formatted("[")));
        List<Rule> after = compile(compiler, source.formatted("B")).rules();
        assertSame(before.get(1).language(), after.get(1).language());
        assertNotEquals(before.get(0).language(), after.get(0).language());
        assertEquals(compile(compiler(), source.formatted("B")).rules(), after);
    }
}
