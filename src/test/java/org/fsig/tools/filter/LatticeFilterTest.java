package org.fsig.tools.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Grammars;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.Rtn;
import org.fsig.run.Quiet;
import org.fsig.tools.filter.lattice.BestPaths.Path;
import org.fsig.tools.filter.lattice.KaldiReader;
import org.fsig.tools.filter.lattice.LatticeReader;
import org.fsig.tools.filter.lattice.WordLattice;
import org.junit.jupiter.api.Test;

/** Holds the operations on whole lattices against listing their paths and judging each. */
class LatticeFilterTest {
    private static final Comparator<Path> ORDER =
            Comparator.comparingDouble(Path::cost).thenComparing(Path::toString);

    static LatticeReader.Parsed read(String kaldi) {
        return new KaldiReader(Quiet.FILES.open(kaldi, "lattice"), Map.of(), 1)
                .next()
                .parse();
    }

    /** It has empty arcs, repeated strings, negative costs, dead ends and several final states. */
    static LatticeReader.Parsed randomLattice(Random random, List<String> words) {
        var text = new StringBuilder("u\n");
        int last = 1 + random.nextInt(5);
        for (int state = 0; state < last; state++) {
            for (int arcs = (state == 0 ? 1 : 0) + random.nextInt(4); arcs > 0; arcs--) {
                int target = Math.min(last, state + 1 + random.nextInt(2));
                String word = random.nextInt(6) == 0 ? "<eps>" : words.get(random.nextInt(words.size()));
                text.append(state + " " + target + " " + word + " " + (random.nextInt(20) - 5) + ",0,\n");
            }
            text.append(random.nextInt(4) == 0 ? state + " " + random.nextInt(9) + ",0,\n" : "");
        }
        return read(text + Integer.toString(last) + "\n\n");
    }

    static List<Path> list(WordLattice lattice) {
        List<Path> paths = new ArrayList<>();
        lattice.paths().forEachString(labels -> {
            IntList path = IntList.of(labels);
            double cost =
                    path.intStream().mapToDouble(arc -> lattice.arc(arc).cost()).sum();
            paths.add(new Path(lattice.words(path), cost));
        });
        paths.sort(ORDER);
        return paths;
    }

    static void assertAgreesWithListing(Filter filter, LatticeReader.Parsed parsed, String message) throws IOException {
        List<Path> passing = list(parsed.lattice()).stream()
                .filter(path -> filter.judge(path.words(), Budget.unlimited())
                        .objection()
                        .isEmpty())
                .toList();
        Dfa pruned = filter.prune(parsed.lattice(), Budget.unlimited(), () -> fail("too wide"))
                .dfa();
        var written = new StringBuilder();
        parsed.writer().write(pruned, written);
        assertEquals(passing, list(read(written.toString()).lattice()), message);

        Map<List<String>, Double> cheapest = new HashMap<>();
        passing.forEach(path -> cheapest.merge(path.words(), path.cost(), Math::min));
        List<Path> best = filter.best(parsed.lattice(), 3, Budget.unlimited());
        assertEquals(
                cheapest.values().stream().sorted().limit(3).toList(),
                best.stream().map(Path::cost).toList(),
                message);
        best.forEach(path -> assertEquals(cheapest.remove(path.words()), path.cost(), message));
    }

    private static Filter filterOf(Cfg grammar) {
        var approximation = new CfgApproximation(grammar, List.of(new Rtn(2)), Budget.unlimited());
        return new Filter(List.of(new GrammarCheck(grammar, null, approximation.expand(Budget.unlimited()))));
    }

    @Test
    void prunesAndRanksAsListingWould() throws IOException {
        for (long seed = 0; seed < 400; seed++) {
            var random = new Random(seed);
            Filter filter = seed % 4 == 0 ? Filter.NONE : filterOf(Grammars.random(random));
            assertAgreesWithListing(filter, randomLattice(random, List.of("a", "a", "b", "b", "c")), "seed " + seed);
        }
    }

    @Test
    void aBeamKeepsEveryPathWithinIt() {
        for (long seed = 0; seed < 200; seed++) {
            WordLattice lattice =
                    randomLattice(new Random(seed), List.of("a", "b")).lattice();
            List<Path> all = list(lattice);
            List<Path> near = all.stream()
                    .filter(path -> path.cost() <= all.get(0).cost() + 5)
                    .toList();
            assertEquals(near, list(lattice.within(5)).subList(0, near.size()), "seed " + seed);
        }
    }

    @Test
    void aLatticeIsNeverListed() {
        var text = new StringBuilder("u\n");
        for (int state = 0; state < 200; state++) {
            for (String word : List.of("a", "b", "c")) {
                text.append(state + " " + (state + 1) + " " + word + "\n");
            }
        }
        WordLattice lattice = read(text + "200\n").lattice();
        Filter filter = filterOf(Grammars.parse("S -> 'a' 'b' S | 'b' 'a' S |"));
        assertEquals(
                BigInteger.TWO.pow(100),
                filter.prune(lattice, new Budget(1_000_000), () -> fail("too wide"))
                        .count());
        assertTrue(filter.judge(
                        filter.best(lattice, 1, new Budget(1_000_000)).get(0).words(), Budget.unlimited())
                .objection()
                .isEmpty());
    }
}
