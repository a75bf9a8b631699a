package org.fsig.tools.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.fsig.automata.Budget;
import org.fsig.base.Place;
import org.fsig.document.Blank;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.Reading;
import org.fsig.document.Sentence;
import org.fsig.document.Symbol;
import org.fsig.document.Word;
import org.fsig.parse.RandomLattices;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.rules.RandomRules;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.tagger.Tagger;
import org.fsig.tagger.morphology.UserLexicon;
import org.junit.jupiter.api.Test;

/** Holds explanations against a list of all the readings of random sentences. */
class ExplainerTest {
    private static List<Rule> rules(Random random, boolean someSoft) {
        return RandomRules.compile(RandomRules.grammar(random, 6, someSoft));
    }

    /** Rules that each forbid little, so that it takes several to reject a sentence. */
    private static List<Rule> mildRules(Random random) {
        List<String> symbols = List.of("N", "V", "N @SUBJ", "V @SUBJ", "@", "@/", "[@< | @>]", "\"N\"", "\"x\"");
        var source = new StringBuilder();
        for (int i = 0; i < 12; i++) {
            String pair =
                    symbols.get(random.nextInt(symbols.size())) + " ?* " + symbols.get(random.nextInt(symbols.size()));
            source.append("r" + i + ": \\[" + pair + "] ;\n");
        }
        return RandomRules.compile(source.toString());
    }

    private static Sentence sentence(Random random) {
        List<Word> words = new ArrayList<>();
        for (int length = 2 + random.nextInt(2); length > 0; length--) {
            List<Reading> readings = new ArrayList<>();
            for (int count = 2 + random.nextInt(2); count > 0; count--) {
                readings.add(new Reading(
                        random.nextBoolean() ? "N" : "x",
                        List.of("<W:" + random.nextInt(4) + ">", random.nextBoolean() ? "N" : "V"),
                        random.nextBoolean() ? "@SUBJ" : null));
            }
            words.add(new Word("w" + length, Blank.SPACE).withReadings(readings));
        }
        return new Sentence(new Place("random"), words);
    }

    private static Tagger tagger(List<Rule> rules) {
        return new Tagger(null, UserLexicon.EMPTY, new BestFirstParser(RuleSet.unmerged(rules), 1_000_000));
    }

    private static boolean rejectAll(List<Rule> rules, List<RandomLattices.Path> paths) {
        return paths.stream()
                .allMatch(
                        path -> rules.stream().anyMatch(rule -> !rule.language().accepts(path.symbols())));
    }

    private static void assertMinimal(List<Rule> conflict, List<RandomLattices.Path> paths, long seed) {
        assertTrue(rejectAll(conflict, paths), "seed " + seed);
        for (Rule rule : conflict) {
            assertTrue(rule.isHard());
            assertFalse(
                    rejectAll(conflict.stream().filter(other -> other != rule).toList(), paths), "seed " + seed);
        }
    }

    private static List<Rule> rulesOf(List<Failure> failures) {
        failures.forEach(failure -> assertFalse(failure.words().isEmpty()));
        return failures.stream().map(Failure::rule).toList();
    }

    @Test
    void aConflictRejectsTheLatticeAndNoPartOfItDoes() {
        int several = 0;
        for (long seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            RuleSet grammar = RuleSet.unmerged(seed % 2 == 0 ? rules(random, false) : mildRules(random));
            Lattice lattice = RandomLattices.lattice(random);
            List<RandomLattices.Path> paths = RandomLattices.paths(lattice);
            Conflict found = Conflict.find(grammar.rules(), List.of(), lattice, Budget.unlimited());
            List<Rule> conflict = rulesOf(found.rules());
            found.parse().ifPresent(parse -> assertEquals(cheapest(grammar.rules(), paths), parse.cost(), 1e-4));
            assertEquals(rejectAll(grammar.rules(), paths), !conflict.isEmpty(), "seed " + seed);
            if (!conflict.isEmpty()) {
                assertMinimal(conflict, paths, seed);
            }
            several += conflict.size() > 1 ? 1 : 0;
        }
        assertTrue(several > 15, several + " conflicts of several rules");
    }

    @Test
    void everyVerdictIsThatOfTheWholeList() {
        Map<Rival.Verdict, Integer> seen = new HashMap<>();
        for (long seed = 0; seed < 200; seed++) {
            var random = new Random(seed);
            List<Rule> rules = seed % 2 == 0 ? rules(random, true) : mildRules(random);
            Tagger tagger = tagger(rules);
            Sentence sentence = sentence(random);
            Lattice lattice = tagger.candidates(sentence).within(0);
            List<RandomLattices.Path> paths = RandomLattices.paths(lattice);
            var explainer = new Explainer(tagger, sentence, Explainer.DEFAULT_BUDGET);
            Explanation explanation = explainer.explain();
            assertEquals(rejectAll(rules.stream().filter(Rule::isHard).toList(), paths), !explanation.isParsed());
            if (!explanation.isParsed()) {
                assertMinimal(rulesOf(explanation.conflict()), paths, seed);
                continue;
            }
            for (String tag : List.of("V", "@SUBJ", "@/")) {
                int segment = tag.equals("@/") ? 2 : 1;
                List<RandomLattices.Path> having = paths.stream()
                        .filter(path -> lattice.segment(path.arcs().get(segment))
                                .symbols()
                                .contains(Symbol.tag(tag)))
                        .toList();
                Rival rival = explainer.whyNot(1, List.of(Symbol.tag(tag)));
                seen.merge(rival.verdict(), 1, Integer::sum);
                assertEquals(having.isEmpty(), rival.verdict() == Rival.Verdict.ABSENT, "seed " + seed);
                if (rival.verdict() == Rival.Verdict.FORBIDDEN) {
                    assertMinimal(rulesOf(rival.rules()), having, seed);
                } else if (!having.isEmpty()) {
                    assertEquals(
                            cheapest(rules, having) - cheapest(rules, paths), rival.margin(), 1e-4, "seed " + seed);
                }
            }
        }
        assertEquals(4, seen.values().stream().filter(count -> count >= 5).count(), seen.toString());
    }

    private static double cheapest(List<Rule> rules, List<RandomLattices.Path> paths) {
        return paths.stream()
                .mapToDouble(path -> path.cost()
                        + rules.stream()
                                .filter(rule -> !rule.language().accepts(path.symbols()))
                                .mapToDouble(Rule::cost)
                                .sum())
                .min()
                .orElseThrow();
    }

    @Test
    void aParseThatTaggingMissesIsFound() {
        // More cheap readings than a beam holds, which one rule tells apart, and only both rules together reject.
        List<Reading> readings = new ArrayList<>(List.of(new Reading("w", List.of("DEAR", "<W:9>"), null)));
        var rule = new StringJoiner(" | ", "@@ ? ? [DEAR | ", "] ?* ; \\X ;");
        for (int i = 0; i < 60; i++) {
            readings.add(new Reading("w", List.of("T" + i), null));
            rule.add("T" + i + " ?* [X | T" + i + "]");
        }
        List<Reading> others = List.of(new Reading("v", List.of("X"), null), new Reading("v", List.of("Y"), null));
        var sentence = new Sentence(
                new Place("x"),
                List.of(
                        new Word("w", Blank.SPACE).withReadings(readings),
                        new Word("u", Blank.SPACE),
                        new Word("v", Blank.SPACE).withReadings(others)));
        var tagger = new Tagger(
                null,
                UserLexicon.EMPTY,
                new BestFirstParser(RuleSet.unmerged(RandomRules.compile(rule.toString())), 1));
        Explanation explanation = new Explainer(tagger, sentence, Explainer.DEFAULT_BUDGET).explain();
        assertTrue(explanation.isParsed() && explanation.missed());
        assertEquals("DEAR", explanation.words().get(0).role());
    }

    @Test
    void theBlameFallsOnTheWordsThatMatter() {
        List<Word> words = Stream.of("DET", "@SUBJ", "ADV", "@SUBJ", "ADV")
                .map(tag -> new Word("w", Blank.SPACE)
                        .withAnalysis(List.of(new Reading("w", List.of(tag), null)), List.of(Boundary.SAME_CLAUSE)))
                .toList();
        Map.of(
                        "UNIQUE(@SUBJ)",
                        List.of(2, 4),
                        "DET => _ .. NOUN",
                        List.of(1),
                        "ADV => _ .. @SUBJ",
                        List.of(5),
                        "$VERB",
                        List.of(5))
                .forEach((rule, blamed) -> {
                    var explainer = new Explainer(
                            tagger(RandomRules.compile(rule + " ;")), new Sentence(new Place("x"), words), 1_000_000);
                    assertEquals(
                            blamed,
                            explainer.explain().conflict().get(0).words().stream()
                                    .map(Choice::number)
                                    .toList(),
                            rule);
                });
    }
}
