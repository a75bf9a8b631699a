package org.fsig.tools.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fsig.automata.Budget;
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

    private static final Readings LISTED = new Listed(false);

    /** Splits "it's" in two. If fickle, "runs" is only a verb in a sentence that has "the". */
    private record Listed(boolean fickle) implements Readings {
        @Override
        public List<Word> partsOf(String word, String next) {
            return LEXICON.get(word).stream()
                    .map(tags -> new Word(word, Blank.SPACE)
                            .withReadings(tags.stream()
                                    .map(tag -> new Reading(word, List.of(tag), null))
                                    .toList()))
                    .toList();
        }

        @Override
        public Lattice of(Sentence sentence, float allowance) {
            boolean changes = fickle && sentence.forms().contains("the");
            return Lattice.of(sentence.withWords(sentence.words().stream()
                    .map(word -> changes && word.form().equals("runs")
                            ? partsOf("eats", "").get(0)
                            : word)
                    .toList()));
        }

        @Override
        public boolean areWeighted() {
            return true;
        }
    }

    private static RuleSet compile(String rules) {
        return RuleSet.of(Quiet.COMPILER.compile(rules, Path.of("test.fsig")));
    }

    private static Filter filter(String rules, float margin) {
        return new Filter(List.of(new RuleCheck(compile(rules), margin, LISTED)));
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
            var machine = new RuleRecognizer(grammar, LISTED, 1, lattice, Budget.unlimited());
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
        var filter = new Filter(List.of(new RuleCheck(compile(RULES), 1, new Listed(true))));
        for (long seed = 0; seed < 200; seed++) {
            LatticeFilterTest.assertAgreesWithListing(filter, randomLattice(seed), "seed " + seed);
        }
    }

    private static LatticeReader.Parsed randomLattice(long seed) {
        return LatticeFilterTest.randomLattice(
                new Random(seed), LEXICON.keySet().stream().sorted().toList());
    }
}
