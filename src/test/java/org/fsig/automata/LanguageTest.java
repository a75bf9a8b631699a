package org.fsig.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares the calculus with dk.brics.automaton, an independent one. */
class LanguageTest {
    private static final Budget FREE = Budget.unlimited();

    private record Both(Language<Character> ours, Automaton theirs) {}

    private static Both random(Random random, int depth) {
        if (depth == 0) {
            char symbol = (char) ('a' + random.nextInt(4));
            return symbol == 'd'
                    ? new Both(Language.anySymbol(), Automaton.makeAnyChar())
                    : new Both(Language.symbol(symbol), Automaton.makeChar(symbol));
        }
        Both a = random(random, depth - 1);
        Both b = random(random, random.nextInt(depth));
        Automaton any = Automaton.makeAnyString();
        return switch (random.nextInt(8)) {
            case 0, 1 -> new Both(Language.concatenate(List.of(a.ours, b.ours), FREE), a.theirs.concatenate(b.theirs));
            case 2 -> new Both(Language.union(List.of(a.ours, b.ours), FREE), a.theirs.union(b.theirs));
            case 3 -> new Both(a.ours.intersect(b.ours, FREE), a.theirs.intersection(b.theirs));
            case 4 -> new Both(a.ours.subtract(b.ours, FREE), a.theirs.minus(b.theirs));
            case 5 -> new Both(a.ours.star(FREE), a.theirs.repeat());
            case 6 -> new Both(a.ours.complement(FREE), a.theirs.complement());
            default ->
                new Both(a.ours.containing(FREE), any.concatenate(a.theirs).concatenate(any));
        };
    }

    @Test
    void acceptsTheSameWithAsFewStates() {
        for (long seed = 0; seed < 500; seed++) {
            var random = new Random(seed);
            Both both = random(random, 5);
            both.theirs.minimize();
            assertEquals(both.theirs.getNumberOfStates(), both.ours.dfa().stateCount(), "seed " + seed);
            for (int trial = 0; trial < 30; trial++) {
                var text = new StringBuilder();
                random.ints(random.nextInt(7), 'a', 'e').forEach(text::appendCodePoint);
                List<Character> symbols = text.chars().mapToObj(c -> (char) c).toList();
                assertEquals(
                        both.theirs.run(text.toString()), both.ours.accepts(symbols), "seed " + seed + ": " + text);
            }
        }
    }

    @Test
    void equalLanguagesAreEqualObjects() {
        for (long seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            Language<Character> a = random(random, 4).ours;
            Language<Character> b = random(random, 4).ours;
            assertEquals(a, a.complement(FREE).complement(FREE), "seed " + seed);
            assertEquals(
                    a.intersect(b, FREE).complement(FREE),
                    Language.union(List.of(b.complement(FREE), a.complement(FREE)), FREE),
                    "seed " + seed);
        }
    }

    @Test
    void intersectsWithinALimitOnlyIfTheResultFits() {
        for (long seed = 0; seed < 500; seed++) {
            var random = new Random(seed);
            Language<Character> a = random(random, 5).ours;
            Language<Character> b = random(random, 5).ours;
            Language<Character> both = a.intersect(b, FREE);
            int states = both.dfa().stateCount();
            assertEquals(
                    Optional.of(both),
                    a.intersectWithin(b, a.dfa().stateCount() * b.dfa().stateCount(), FREE),
                    "seed " + seed);
            assertEquals(Optional.empty(), a.intersectWithin(b, states - 1, FREE), "seed " + seed);
        }
    }

    @Test
    void countsOnEitherSideOfTheLargestLong() {
        var bit = Language.union(List.of(Language.symbol('0'), Language.symbol('1')), FREE);
        var classes = SymbolClasses.refining(
                List.of(Language.symbol('0').classes(), Language.symbol('1').classes()));
        for (int bits = 61; bits <= 66; bits++) {
            Dfa numbers =
                    Language.concatenate(Collections.nCopies(bits, bit), FREE).dfaOver(classes, FREE);
            assertEquals(
                    BigInteger.TWO.pow(bits),
                    AcyclicDfa.of(numbers).orElseThrow().count());
        }
    }

    @Test
    void countsAndListsTheStringsOfAFiniteLanguage() {
        for (long seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            var letter = Language.union(List.of(Language.symbol('a'), Language.symbol('b')), FREE);
            var short5 = Language.concatenate(
                    Collections.nCopies(5, Language.union(List.of(letter, Language.emptyString()), FREE)), FREE);
            var classes = SymbolClasses.refining(List.of(
                    Language.symbol('a').classes(),
                    Language.symbol('b').classes(),
                    Language.symbol('c').classes()));
            Both filter = random(random, 4);
            AcyclicDfa strings = AcyclicDfa.of(short5.dfaOver(classes, FREE))
                    .orElseThrow()
                    .intersect(filter.ours.dfaOver(classes, FREE), FREE);
            Automaton expected = Automaton.makeCharSet("ab").repeat(0, 5).intersection(filter.theirs);
            expected.minimize();
            List<int[]> listed = new ArrayList<>();
            strings.forEachString(listed::add);
            assertEquals(
                    IntStream.rangeClosed(0, 5)
                            .map(n -> expected.getStrings(n).size())
                            .sum(),
                    listed.size(),
                    "seed " + seed);
            assertEquals(BigInteger.valueOf(listed.size()), strings.count(), "seed " + seed);
            assertEquals(expected.getNumberOfStates(), strings.dfa().stateCount(), "seed " + seed);
        }
    }

    @Test
    void stopsAtItsBudget() {
        List<Language<Character>> parts =
                new ArrayList<>(List.of(Language.<Character>anySymbol().star(FREE)));
        parts.add(Language.symbol('a'));
        parts.addAll(Collections.nCopies(40, Language.anySymbol()));
        assertThrows(BudgetException.class, () -> Language.concatenate(parts, new Budget(100_000)));
    }

    @Test
    void walksALongChainWithoutRecursion() {
        Dfa chain = Dfa.string(new int[200_000]);
        AcyclicDfa same = AcyclicDfa.of(Minimizer.minimize(chain, FREE)).orElseThrow();
        assertTrue(same.intersect(Dfa.universal(1), FREE).dfa().accepts(new int[200_000]));
    }
}
