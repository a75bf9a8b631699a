package org.fsig.cfg.unification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.automata.Budget;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.ChartRecognizer;
import org.fsig.cfg.Grammars;
import org.fsig.cfg.Reduction;
import org.fsig.cfg.SentenceRecognizer;
import org.fsig.cfg.features.FeaturePath;
import org.junit.jupiter.api.Test;

/** Compares with the grammar that has a nonterminal for every ground category, which needs no unification. */
class DerivationTest {
    /** A category is a name and three bits: F, AGR.M and AGR.N. */
    private static final int GROUND_CATEGORIES = 8;

    /** A rule's variables are four bits: ?u, ?v, and the two of ?agr. */
    private static final int ASSIGNMENTS = 16;

    private static final List<String> VALUES = List.of("0", "1", "?u", "?v", "", "");

    @Test
    void isExactByDefaultAndASupersetOtherwiseWhileTheParserStaysExact() {
        int folded = 0;
        int loosened = 0;
        for (long seed = 0; seed < 80; seed++) {
            List<Rule> rules = randomRules(new Random(seed));
            String text = "% start A\n" + rules.stream().map(Rule::toString).collect(Collectors.joining("\n"))
                    + "\nUnused[F=0, AGR=[M=0, N=0]] -> 'a'";
            Set<String> expected = language(ground(rules));
            Cfg exact = derive(text, Derivation.Settings.DEFAULT).grammar();
            assertEquals(expected, language(exact), text);
            if (!expected.isEmpty()) {
                assertEquals(exact.productions(), Reduction.reduce(exact).productions(), text);
            }
            folded += Grammars.spell(exact).contains("^set") ? 1 : 0;
            for (Derivation.Settings settings : List.of(
                    settings(null, null, true),
                    settings(paths("AGR.M"), null, false),
                    settings(paths("*.N", "F"), null, true),
                    settings(null, paths("AGR.N"), false))) {
                DerivedGrammar derived = derive(text, settings);
                Set<String> loose = language(derived.grammar());
                assertEquals(expected, language(derived.parsers().get()), settings + "\n" + text);
                assertTrue(loose.containsAll(expected), settings + "\n" + text);
                loosened += loose.equals(expected) ? 0 : 1;
            }
        }
        assertTrue(folded > 5 && loosened > 5, folded + " folded, " + loosened + " loosened");
    }

    private static List<FeaturePath> paths(String... paths) {
        return Arrays.stream(paths).map(FeaturePath::parse).toList();
    }

    private static Derivation.Settings settings(List<FeaturePath> cuts, List<FeaturePath> annotation, boolean subsume) {
        return new Derivation.Settings(cuts, cuts, annotation, subsume, Derivation.NO_DEPTH, Derivation.DEFAULT_BUDGET);
    }

    private static DerivedGrammar derive(String text, Derivation.Settings settings) {
        return Derivation.derive(UntypedUnificationTest.parse(text), settings, line -> {}, line -> {});
    }

    private static Set<String> language(Cfg grammar) {
        var chart = new ChartRecognizer(grammar);
        return language((words, budget) -> chart.accepts(grammar.terminals(words), budget));
    }

    private static Set<String> language(SentenceRecognizer recognizer) {
        return Grammars.strings(4).stream()
                .map(string -> Arrays.stream(string)
                        .mapToObj(i -> Character.toString('a' + i))
                        .toList())
                .filter(words -> recognizer.accepts(words, Budget.unlimited()))
                .map(words -> String.join("", words))
                .collect(Collectors.toSet());
    }

    private static List<Rule> randomRules(Random random) {
        List<Rule> rules = new ArrayList<>();
        for (int i = 4 + random.nextInt(8); i > 0; i--) {
            int daughters = random.nextInt(8) == 0 ? 3 : random.nextInt(3);
            String word = random.nextInt(8) < (daughters == 0 ? 7 : 2) ? random.nextBoolean() ? "a" : "b" : "";
            rules.add(new Rule(
                    IntStream.rangeClosed(0, daughters)
                            .mapToObj(unused -> Pattern.random(random))
                            .toList(),
                    word));
        }
        return rules;
    }

    /** Each category of a rule, under each assignment, is a nonterminal for the ground ones that it matches. */
    private static Cfg ground(List<Rule> rules) {
        var builder = new Cfg.Builder();
        for (int bits = 0; bits < GROUND_CATEGORIES; bits++) {
            builder.add(builder.nonterminal("start"), IntArrayList.of(builder.nonterminal("A" + bits)));
        }
        for (Rule rule : rules) {
            for (int assignment = 0; assignment < ASSIGNMENTS; assignment++) {
                var right = new IntArrayList();
                for (Pattern daughter : rule.categories.subList(1, rule.categories.size())) {
                    int any = builder.addSymbol("any", false);
                    daughter.matches(assignment)
                            .forEach(name -> builder.add(any, IntArrayList.of(builder.nonterminal(name))));
                    right.add(any);
                }
                if (!rule.word.isEmpty()) {
                    right.add(builder.terminal(rule.word));
                }
                rule.categories
                        .get(0)
                        .matches(assignment)
                        .forEach(name -> builder.add(builder.nonterminal(name), right));
            }
        }
        return builder.build(builder.nonterminal("start"));
    }

    private record Rule(List<Pattern> categories, String word) {
        @Override
        public String toString() {
            return categories.get(0) + " ->"
                    + categories.stream()
                            .skip(1)
                            .map(category -> " " + category)
                            .collect(Collectors.joining())
                    + (word.isEmpty() ? "" : " '" + word + "'");
        }
    }

    /** An empty value is a feature left out. With {@code wholeAgr}, AGR is the variable ?agr. */
    private record Pattern(String name, List<String> values, boolean wholeAgr) {
        static Pattern random(Random random) {
            return new Pattern(
                    random.nextBoolean() ? "A" : "B",
                    random.ints(3, 0, VALUES.size()).mapToObj(VALUES::get).toList(),
                    random.nextInt(3) == 0);
        }

        List<String> matches(int assignment) {
            return IntStream.range(0, GROUND_CATEGORIES)
                    .filter(bits -> IntStream.range(0, 3).allMatch(i -> allows(i, bits >> i & 1, assignment)))
                    .mapToObj(bits -> name + bits)
                    .toList();
        }

        private boolean allows(int feature, int bit, int assignment) {
            if (wholeAgr && feature > 0) {
                return bit == (assignment >> (feature + 1) & 1);
            }
            return switch (values.get(feature)) {
                case "" -> true;
                case "?u" -> bit == (assignment & 1);
                case "?v" -> bit == (assignment >> 1 & 1);
                default -> bit == Integer.parseInt(values.get(feature));
            };
        }

        private String spell(String feature, int index) {
            return values.get(index).isEmpty() ? "" : feature + "=" + values.get(index) + ", ";
        }

        @Override
        public String toString() {
            return name + "[" + spell("F", 0) + "AGR=" + (wholeAgr ? "?agr" : "[" + spell("M", 1) + spell("N", 2) + "]")
                    + "]";
        }
    }
}
