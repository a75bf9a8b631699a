package org.fsig.cfg.trees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.fsig.automata.Budget;
import org.fsig.automata.Semiring;
import org.fsig.automata.WeightedAutomaton;
import org.fsig.automata.WeightedDeterminizer;
import org.fsig.automata.WeightedMachine;
import org.fsig.automata.WeightedMinimizer;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Grammars;
import org.fsig.cfg.Production;
import org.fsig.cfg.Reduction;
import org.fsig.cfg.trees.TreeGrammar.Shortcut;
import org.junit.jupiter.api.Test;

class TreeAutomatonTest {
    private static final double CLOSE = 1e-5;
    private static final Budget FREE = Budget.unlimited();

    /** Each rule is there once, and the probabilities of a nonterminal sum to less than one. */
    private static Cfg randomGrammar(long seed) {
        var random = new Random(seed);
        Cfg shape = Grammars.random(random);
        Cfg.Builder builder = shape.withSameSymbols();
        for (Production rule : shape.productions().stream().distinct().toList()) {
            builder.add(new Production(rule.left(), rule.right(), 0.05 + 0.25 * random.nextDouble(), 0));
        }
        return Reduction.reduce(builder.build(shape.start()));
    }

    private static List<String> words(Cfg grammar, int[] string) {
        return Arrays.stream(string).mapToObj(grammar::name).toList();
    }

    private static Forest parse(TreeAutomaton automaton, List<String> words) {
        return automaton.parse(Leaves.of(words, automaton.grammar()), FREE);
    }

    @Test
    void hasExactlyTheTreesOfItsLevel() {
        int compared = 0;
        int cyclic = 0;
        for (long seed = 0; seed < 200; seed++) {
            Cfg grammar = randomGrammar(seed);
            boolean chains = seed % 2 == 0;
            var source = new TreeGrammar(grammar, chains ? Set.of(Shortcut.UNARY_CHAINS) : Set.of());
            for (int[] string : Grammars.strings(4)) {
                var parser = new ParseTree.Parser(grammar, string);
                List<ParseTree> all = parser.trees(grammar.start(), 0, string.length);
                List<String> words = words(grammar, string);
                String context = "seed " + seed + ", " + words + "\n" + Grammars.spell(grammar);
                if (parser.gaveUp()) {
                    break;
                }
                if (parser.cut) {
                    cyclic += checkBest(all, parse(new TreeAutomaton(source, TreeAutomaton.NO_LEVEL), words), context);
                    continue;
                }
                for (int level : new int[] {0, 1, 2, TreeAutomaton.NO_LEVEL}) {
                    List<ParseTree> within = all.stream()
                            .filter(tree -> tree.level(chains) <= level)
                            .toList();
                    checkAll(within, new TreeAutomaton(source, level), words, "level " + level + ", " + context);
                }
                compared += all.size();
            }
        }
        assertTrue(compared > 200 && cyclic > 20, compared + " trees, " + cyclic + " infinite forests");
    }

    private static void checkAll(List<ParseTree> trees, TreeAutomaton automaton, List<String> words, String context) {
        Forest forest = parse(automaton, words);
        assertEquals(Optional.of(BigInteger.valueOf(trees.size())), forest.count(), context);
        for (Semiring semiring : Semiring.values()) {
            double expected = trees.stream().mapToDouble(ParseTree::cost).reduce(Semiring.NO_PATH, semiring::plus);
            assertEquals(expected, forest.cost(semiring), CLOSE, context);
        }
        Map<String, ParseTree> missing = new HashMap<>();
        trees.forEach(tree -> missing.put(tree.encoding(), tree));
        double previous = 0;
        for (Iterator<Forest.Tree> found = forest.trees(); found.hasNext(); ) {
            Forest.Tree tree = found.next();
            ParseTree expected = missing.remove(automaton.encoding().spell(tree.labels()));
            assertEquals(Optional.of(expected.penn()), PennWriter.decode(tree.labels(), words, automaton.grammar()));
            assertEquals(expected.cost(), tree.cost(), CLOSE, context);
            assertTrue(tree.cost() >= previous, context);
            previous = tree.cost();
        }
        assertEquals(Set.of(), missing.keySet(), context);
    }

    /** Returns 1 for a forest of infinitely many trees. */
    private static int checkBest(List<ParseTree> some, Forest forest, String context) {
        double best = some.stream().mapToDouble(ParseTree::cost).min().orElse(Semiring.NO_PATH);
        assertEquals(best, forest.cost(Semiring.TROPICAL), CLOSE, context);
        if (!forest.isInfinite()) {
            assertEquals(Optional.of(BigInteger.valueOf(some.size())), forest.count(), context);
            return 0;
        }
        Iterator<Forest.Tree> trees = forest.trees();
        Set<List<Integer>> distinct = new HashSet<>();
        double sum = Semiring.NO_PATH;
        while (distinct.size() < 20) {
            Forest.Tree tree = trees.next();
            assertTrue(distinct.add(tree.labels()), context);
            sum = Semiring.LOG.plus(sum, tree.cost());
        }
        assertTrue(sum <= best + CLOSE && forest.cost(Semiring.LOG) <= sum + CLOSE, context);
        return 1;
    }

    @Test
    void theWholeAutomataAgreeWithTheForests() {
        int minimal = 0;
        for (long seed = 0; seed < 100; seed++) {
            Cfg grammar = randomGrammar(seed);
            int level = (int) seed % 2;
            var automaton = new TreeAutomaton(new TreeGrammar(grammar, Set.of()), level);
            assertEquals(
                    new TreeMethod(level, true).approximate(grammar, FREE).toMinimalDfa(FREE),
                    WeightedAutomaton.of(automaton.yields(FREE), FREE)
                            .unweighted()
                            .toMinimalDfa(FREE));
            WeightedAutomaton trees = WeightedMinimizer.minimize(
                            WeightedAutomaton.of(automaton.trees(FREE), FREE), Semiring.TROPICAL, FREE)
                    .orElseThrow();
            Semiring semiring = Semiring.values()[(int) seed / 2 % 2];
            WeightedAutomaton plain = WeightedMinimizer.withoutEmptyArcs(
                    WeightedAutomaton.of(automaton.yields(FREE), FREE), semiring, FREE);
            List<WeightedMachine> models = new ArrayList<>(List.of(new WeightedDeterminizer(plain, semiring, FREE)));
            if (plain.stateCount() < 30) {
                WeightedMinimizer.minimize(plain, semiring, FREE).ifPresent(models::add);
            }
            minimal += models.size() - 1;
            for (int[] string : Grammars.strings(4)) {
                Forest forest = parse(automaton, words(grammar, string));
                for (WeightedMachine model : models) {
                    assertEquals(forest.cost(semiring), cost(model, string), CLOSE, "seed " + seed);
                }
                if (!forest.isEmpty()) {
                    Forest.Tree best = forest.trees().next();
                    assertEquals(best.cost(), cost(trees, best.labels().toIntArray()), CLOSE, "seed " + seed);
                }
            }
        }
        assertTrue(minimal > 30, minimal + " minimal models");
    }

    private static double cost(WeightedMachine deterministic, int[] string) {
        int state = 0;
        double cost = 0;
        for (int label : string) {
            List<WeightedMachine.Arc> arcs = deterministic.arcs(state).stream()
                    .filter(arc -> arc.label() == label)
                    .toList();
            if (arcs.isEmpty()) {
                return Semiring.NO_PATH;
            }
            assertEquals(1, arcs.size());
            cost += arcs.get(0).cost();
            state = arcs.get(0).target();
        }
        return cost + deterministic.finalCost(state);
    }

    @Test
    void aStarHasTheTreesOfTheRulesThatItStandsFor() {
        String frame = "S -> X | X X | 'c' X\nY -> 'a' | 'b' 'a'\nX -> Y 'b' | Y Y 'b'";
        var starred = new TreeGrammar(Grammars.parse(frame), Set.of(Shortcut.STARRED_RULES));
        var spelt = new TreeGrammar(Grammars.parse(frame + " | Y Y Y 'b' | Y Y Y Y 'b' | Y Y Y Y Y 'b'"), Set.of());
        for (String sentence : List.of("a a a b", "c a b a a a b", "a a b a b a a b")) {
            for (int level = 0; level <= 2; level++) {
                assertEquals(encodings(spelt, level, sentence), encodings(starred, level, sentence));
            }
            assertFalse(encodings(starred, 2, sentence).isEmpty());
        }
    }

    private static Set<String> encodings(TreeGrammar grammar, int level, String sentence) {
        var automaton = new TreeAutomaton(grammar, level);
        Set<String> encodings = new HashSet<>();
        parse(automaton, List.of(sentence.split(" ")))
                .trees()
                .forEachRemaining(
                        tree -> assertTrue(encodings.add(automaton.encoding().spell(tree.labels()))));
        return encodings;
    }
}
