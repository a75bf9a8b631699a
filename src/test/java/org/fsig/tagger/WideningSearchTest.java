package org.fsig.tagger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.fsig.automata.Budget;
import org.fsig.document.Lattice;
import org.fsig.document.Sentence;
import org.fsig.format.Format;
import org.fsig.format.common.ReadingOptions;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Parse;
import org.fsig.run.BundledLanguage;
import org.fsig.run.Input;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;

/** Holds the whole tagger, with its pruning, against an exact search of every reading. */
class WideningSearchTest {
    private static final double TOLERANCE = 2e-3;

    private static final List<String> TEXTS = List.of(
            "Not worth the money.",
            "While Anna dressed the baby played in the crib.",
            "Time flies like an arrow.",
            "The old man the boats.",
            "She can't say what he saw.",
            "Great food");

    private static final List<String> ITEMS =
            List.of("NOUN", "VERB", "ADJ", "DET", "ADP", "PRON", "@SUBJ", "@OBJ", "@+FMAINV", "@ADVL", "@DN>", "@NPHR");

    private static Sentence sentence(String text) {
        return new Input(
                        Quiet.FILES.open(text, "text"), Format.TEXT, ReadingOptions.DEFAULT, BundledLanguage.pipeline())
                .read();
    }

    private static Tagger tagger(String rules, long stepsPerWord) {
        return BundledLanguage.pipeline()
                .withRules(Quiet.COMPILER.compileSet(rules, Path.of("test.fsig")))
                .withSearchBudget(stepsPerWord)
                .tagger();
    }

    /** Costs on both sides of each margin that the tagger tries, and some hard rules. */
    private static String randomRules(Random random) {
        var rules = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            String one = ITEMS.get(random.nextInt(ITEMS.size()));
            String other = ITEMS.get(random.nextInt(ITEMS.size()));
            rules.append(random.nextBoolean() ? "\\" + one : one + " => _ @ {" + other + "}");
            int cost = random.nextInt(20);
            rules.append(cost == 0 ? " ;\n" : " %cost " + cost + (random.nextInt(4) == 0 ? " each ;\n" : " ;\n"));
        }
        return rules.toString();
    }

    @Test
    void pruningChangesNoProvenResult() {
        int outsideFirstLattice = 0;
        for (long seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            Tagger tagger = tagger(randomRules(random), 1_000_000);
            Sentence sentence = sentence(TEXTS.get(random.nextInt(TEXTS.size())));
            Candidates candidates = tagger.candidates(sentence);
            Lattice all = candidates.within(Float.POSITIVE_INFINITY);
            Parse exact = ((BestFirstParser) tagger.parser()).parseExactly(all, Budget.unlimited());
            Parse best = tagger.tag(sentence).parse();
            assertTrue(best.proven(), "seed " + seed);
            assertEquals(exact.dropped().size(), best.dropped().size(), "seed " + seed);
            assertEquals(exact.cost(), best.cost(), TOLERANCE, "seed " + seed);

            List<Parse> expected = tagger.parser().parse(all, 6);
            List<Tagged> ranked = tagger.tag(sentence, 6);
            assertEquals(expected.size(), ranked.size(), "seed " + seed);
            for (int rank = 0; rank < ranked.size(); rank++) {
                assertEquals(expected.get(rank).cost(), ranked.get(rank).parse().cost(), TOLERANCE, "seed " + seed);
            }
            double narrow =
                    tagger.parser().parse(candidates.within(6), 1).get(0).cost();
            outsideFirstLattice += narrow > exact.cost() + TOLERANCE ? 1 : 0;
        }
        assertTrue(outsideFirstLattice >= 5, "only " + outsideFirstLattice + " needed a wider lattice");
    }

    @Test
    void theBestParseOfEnglishIsTheFirstOfAnyList() {
        Tagger tagger = BundledLanguage.pipeline().withSearchBudget(100_000).tagger();
        for (String text : TEXTS) {
            Parse best = tagger.tag(sentence(text)).parse();
            assertTrue(best.proven(), text);
            assertEquals(tagger.tag(sentence(text), 20).get(0).parse().cost(), best.cost(), TOLERANCE, text);
        }
    }

    @Test
    void aRuleTakesEffectAsSoonAsItCostsMoreThanItsRemedy() {
        Sentence sentence = sentence(TEXTS.get(1));
        String rule = "\\[{\"<While>\" SCONJ} | {\"<the>\" DET} @ {\"<crib>\" NOUN}]";
        double remedy = tagger(rule + " ;", 1_000_000).tag(sentence).parse().cost()
                - tagger("", 1_000_000).tag(sentence).parse().cost();
        assertTrue(remedy > 6, "the remedy costs only " + remedy);
        for (double step : new double[] {-0.01, 0.01}) {
            String costed = String.format(Locale.ROOT, "%s %%cost %.3f ;", rule, remedy + step);
            assertEquals(
                    step < 0 ? 1 : 0,
                    tagger(costed, 1_000_000).tag(sentence).parse().broken().size());
        }
    }

    @Test
    void aSearchOutOfBudgetSaysSoAndKeepsItsRanksInOrder() {
        int unproven = 0;
        Sentence sentence = sentence(String.join(" and ", TEXTS).replace(".", ""));
        for (long seed = 0; seed < 10; seed++) {
            List<Tagged> ranked = tagger(randomRules(new Random(seed)), 1).tag(sentence, 5);
            for (int rank = 1; rank < ranked.size(); rank++) {
                assertTrue(
                        ranked.get(rank - 1).parse().cost()
                                <= ranked.get(rank).parse().cost(),
                        "seed " + seed);
            }
            unproven += ranked.get(0).sentence().notes().beamSearch() ? 1 : 0;
        }
        assertTrue(unproven > 5);
    }
}
