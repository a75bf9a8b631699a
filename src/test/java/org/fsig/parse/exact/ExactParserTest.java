package org.fsig.parse.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Symbol;
import org.fsig.parse.RandomLattices;
import org.fsig.rules.RandomRules;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;
import org.junit.jupiter.api.Test;

class ExactParserTest {
    private static Set<List<Symbol>> parse(ExactParser parser, Lattice lattice) {
        SentenceAutomaton parses = parser.parse(SentenceAutomaton.of(lattice, Budget.unlimited()), Budget.unlimited())
                .parses();
        Set<List<Symbol>> listed = new HashSet<>();
        parses.forEachReading(listed::add);
        assertEquals(listed.size(), parses.count().intValue());
        assertEquals(parses.count(), parses.spelledOut(Budget.unlimited()).count());
        return listed;
    }

    @Test
    void everyStrategyAgreesWithAMergedOrNotAndSkippedOrNot() {
        int merges = 0;
        int partlyRejected = 0;
        for (long seed = 0; seed < 150; seed++) {
            var random = new Random(seed);
            RuleSet grammar = RuleSet.of(RandomRules.compile(RandomRules.grammar(random, 5, true)));
            Lattice lattice = RandomLattices.lattice(random);
            Set<List<Symbol>> all = RandomLattices.paths(lattice).stream()
                    .map(RandomLattices.Path::symbols)
                    .collect(Collectors.toSet());
            Set<List<Symbol>> plain = parse(new ExactParser(grammar, Strategy.A, false, false), lattice);
            assertEquals(
                    all.stream()
                            .filter(reading ->
                                    grammar.rules().stream().allMatch(rule -> !rule.isHard() || rule.accepts(reading)))
                            .collect(Collectors.toSet()),
                    plain,
                    "seed " + seed);
            for (Strategy strategy : Strategy.values()) {
                for (int switches = 0; switches < 4; switches++) {
                    var parser = new ExactParser(grammar, strategy, switches % 2 == 0, switches < 2);
                    assertEquals(plain, parse(parser, lattice), "seed " + seed + ", " + parser);
                }
            }
            merges += grammar.rules().size() - grammar.merged().size();
            partlyRejected += !plain.isEmpty() && plain.size() < all.size() ? 1 : 0;
        }
        assertTrue(merges > 30 && partlyRejected > 30, merges + " merges, " + partlyRejected + " partly rejected");
    }

    @Test
    void aRuleThatIsNotActiveAccepts() {
        int skipped = 0;
        for (long seed = 0; seed < 150; seed++) {
            var random = new Random(seed);
            RuleSet grammar = RuleSet.of(RandomRules.compile(RandomRules.grammar(random, 4, false)));
            for (int trial = 0; trial < 30; trial++) {
                int[] string = grammar.classesOf(RandomRules.string(random, 8).stream()
                        .map(Symbol::parse)
                        .toList());
                var present = new BitSet();
                for (int label : string) {
                    present.set(label);
                }
                for (RuleAutomaton automaton : grammar.merged()) {
                    assertTrue(automaton.isActive(present) || automaton.accepts(string), "seed " + seed);
                    skipped += automaton.isActive(present) ? 0 : 1;
                }
            }
        }
        assertTrue(skipped > 1000, "only " + skipped + " were skipped");
    }

    @Test
    void anActivationAlphabetNamesCombinations() {
        assertEquals(
                "[B | C] & [A]",
                RandomRules.compile("\\[A .. [B | C]] ;").get(0).activation().toString());
        assertEquals("never", RandomRules.compile("?* ;").get(0).activation().toString());
        assertEquals("always", RandomRules.compile("$A ;").get(0).activation().toString());
    }
}
