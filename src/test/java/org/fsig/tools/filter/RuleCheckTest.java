package org.fsig.tools.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fsig.automata.Budget;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Lattice;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Word;
import org.fsig.rules.RuleSet;
import org.fsig.run.Quiet;
import org.fsig.tools.filter.lattice.LatticeReader;
import org.fsig.tools.filter.lattice.WordLattice;
import org.junit.jupiter.api.Test;

class RuleCheckTest {
    /** The tags that each part of a word may have, in any context. */
    private static final Map<String, List<List<String>>> LEXICON = Map.of(
            "dog", List.of(List.of("N")),
            "runs", List.of(List.of("N", "V")),
            "eats", List.of(List.of("V")),
            "the", List.of(List.of("D")),
            "it's", List.of(List.of("N"), List.of("V", "D")));

    private static final String RULES = """
            head: D => _ @ . N ;
            one-verb: UNIQUE(V) ;
            subject: V => N .. _ ;
            """;

    private static Readings.Analysis analyse(List<String> words) {
        List<Word> parts = new ArrayList<>();
        IntArrayList positions = IntArrayList.of(0);
        for (String word : words) {
            for (List<String> tags : LEXICON.get(word)) {
                parts.add(new Word(word, Blank.SPACE)
                        .withReadings(tags.stream()
                                .map(tag -> new Reading(word, List.of(tag), null))
                                .toList()));
            }
            positions.add(parts.size());
        }
        return new Readings.Analysis(Lattice.of(new Sentence(new Place("test"), parts)), positions);
    }

    private static RuleSet compile(String rules) {
        return RuleSet.of(Quiet.COMPILER.compile(rules, Path.of("test.fsig")));
    }

    private static Filter filter(String rules, float margin) {
        return new Filter(List.of(new RuleCheck(compile(rules), margin, (words, allowance) -> analyse(words))));
    }

    @Test
    void namesTheRulesThatTheNearestReadingBreaks() {
        Filter filter = filter(RULES, 1);
        assertEquals(
                Optional.empty(),
                filter.judge(List.of("the", "runs", "runs"), Budget.unlimited()).objection());
        assertEquals(
                Optional.of("no plausible reading obeys the rules; the nearest breaks head"),
                filter.judge(List.of("dog", "eats", "the"), Budget.unlimited()).objection());
    }

    @Test
    void aSoftRuleBindsOnlyIfItCostsMoreThanTheAllowance() {
        String soft = "head: D => _ @ . N %cost 2 ;";
        assertTrue(filter(soft, 1)
                .judge(List.of("the"), Budget.unlimited())
                .objection()
                .isPresent());
        assertTrue(filter(soft, 2)
                .judge(List.of("the"), Budget.unlimited())
                .objection()
                .isEmpty());
        assertTrue(filter(soft, 1)
                .judge(List.of("dog", "eats", "the"), Budget.unlimited())
                .objection()
                .isEmpty());
    }

    @Test
    void whereContextDoesNotMatterTheAutomatonAgreesOnEveryPath() {
        Filter filter = filter(RULES, 1);
        RuleSet grammar = compile(RULES);
        for (long seed = 0; seed < 200; seed++) {
            WordLattice lattice = randomLattice(seed).lattice();
            var machine = new RuleRecognizer(grammar, RuleCheckTest::analyse, lattice, Budget.unlimited());
            String message = "seed " + seed;
            lattice.paths()
                    .forEachString(path -> assertEquals(
                            filter.judge(lattice.words(IntList.of(path)), Budget.unlimited())
                                    .objection()
                                    .isEmpty(),
                            machine.accepts(path),
                            message));
        }
    }

    @Test
    void aSmallLatticeIsFilteredAsItsPathsWouldBeEvenWhereContextMatters() throws IOException {
        Readings fickle = (words, allowance) -> analyse(words.stream()
                .map(word -> word.equals("runs") && words.contains("the") ? "eats" : word)
                .toList());
        var filter = new Filter(List.of(new RuleCheck(compile(RULES), 1, fickle)));
        for (long seed = 0; seed < 200; seed++) {
            LatticeFilterTest.assertAgreesWithListing(filter, randomLattice(seed), "seed " + seed);
        }
    }

    private static LatticeReader.Parsed randomLattice(long seed) {
        return LatticeFilterTest.randomLattice(
                new Random(seed), LEXICON.keySet().stream().sorted().toList());
    }
}
