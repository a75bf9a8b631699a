package org.fsig.cfg.constraints;

import static org.fsig.automata.Recognizer.NO_STATE;
import static org.fsig.automata.Recognizer.START;
import static org.fsig.automata.Semiring.NO_PATH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.automata.AcyclicDfa;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Semiring;
import org.fsig.automata.lazy.TrimmableDfa;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Components;
import org.fsig.cfg.Production;
import org.fsig.cfg.TaggedGrammar;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.LeftCorner;
import org.fsig.cfg.approximation.Method;
import org.fsig.cfg.approximation.Ngram;
import org.fsig.cfg.approximation.Rtn;
import org.fsig.cfg.approximation.Subset;
import org.fsig.cli.Run;
import org.fsig.tools.filter.lists.Hypothesis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The joined grammar and rules against {@link RandomCase}'s brute force. */
class ConstraintsTest {
    private static final int SEEDS = 50;

    @TempDir
    Path folder;

    /** The cost of a string in AT&amp;T text, with its paths combined in the semiring. */
    private static double costIn(String att, List<String> words, Semiring semiring) {
        List<String[]> lines = att.lines().map(line -> line.split("\t")).toList();
        Map<String, Double> reached = Map.of("0", 0.0);
        for (String word : words) {
            Map<String, Double> next = new HashMap<>();
            for (String[] arc : lines) {
                if (arc.length > 2 && arc[2].equals(word) && reached.containsKey(arc[0])) {
                    next.merge(
                            arc[1],
                            reached.get(arc[0]) + (arc.length > 4 ? Double.parseDouble(arc[4]) : 0),
                            semiring::plus);
                }
            }
            reached = next;
        }
        double cost = NO_PATH;
        for (String[] end : lines) {
            if (end.length <= 2 && reached.containsKey(end[0])) {
                cost = semiring.plus(cost, reached.get(end[0]) + (end.length > 1 ? Double.parseDouble(end[1]) : 0));
            }
        }
        return cost;
    }

    private static String lines(Stream<List<String>> strings) {
        return strings.map(words -> String.join(" ", words) + "\n").collect(Collectors.joining());
    }

    @Test
    void generatingExportingAndFilteringAgreeWithBruteForce() throws IOException {
        int weighed = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            var example = RandomCase.of(seed);
            String message = "seed " + seed + example;
            Path grammar = Files.writeString(folder.resolve("g.pcfg"), example.grammarText());
            String rules = "--rules=" + Files.writeString(folder.resolve("r.fsig"), example.rulesText());
            String lexicon = "--lexicon=" + Files.writeString(folder.resolve("l.tsv"), example.lexiconText());
            String all = Run.fsig("generate", grammar, "--max-length", RandomCase.LONGEST)
                    .output();
            Map<List<String>, Double> costs = new LinkedHashMap<>();
            all.lines().map(Hypothesis::split).forEach(words -> costs.put(words, example.ruleCost(words)));
            costs.values().removeIf(cost -> cost == NO_PATH);
            String expected = lines(costs.keySet().stream());

            assertEquals(
                    expected,
                    Run.fsig("generate", grammar, rules, lexicon, "--no-model", "--max-length", RandomCase.LONGEST)
                            .output(),
                    message);
            assertEquals(
                    expected,
                    Run.piped(all, "filter", rules, lexicon, "--no-model").output(),
                    message);
            String plain = Run.fsig("approximate", grammar, rules, lexicon, "--no-model", "--no-weights")
                    .output();
            assertEquals(
                    expected,
                    lines(RandomCase.strings().stream().filter(words -> costIn(plain, words, Semiring.TROPICAL) == 0)),
                    message);

            Run export = Run.fsig("approximate", grammar, rules, lexicon, "--no-model");
            assertEquals(0, export.exitCode(), export.err() + message);
            boolean isExact = !Components.anySelfEmbedding(example.grammar());
            Semiring semiring = isExact && example.grammar().isWeighted() ? Semiring.LOG : Semiring.TROPICAL;
            Semiring reading = export.err().contains("cheapest path") ? Semiring.TROPICAL : semiring;
            for (List<String> words : RandomCase.strings()) {
                double cost = costIn(export.out(), words, reading);
                assertEquals(costs.containsKey(words), cost != NO_PATH, words + message);
                if (cost != NO_PATH) {
                    double sum = example.grammarCost(words, semiring) + costs.get(words);
                    assertTrue(
                            isExact ? Math.abs(cost - sum) < 1e-4 : cost <= sum + 1e-4,
                            cost + " for " + sum + words + message);
                    weighed += isExact && sum > 0 ? 1 : 0;
                }
            }
        }
        assertTrue(weighed > SEEDS, weighed + " weights were compared");
    }

    @Test
    void theSearchFindsTheCheapestReading() {
        for (long seed = 0; seed < SEEDS; seed++) {
            var example = RandomCase.of(seed);
            var slots = new TerminalSlots(example.rules(), word -> example.analyse(RandomCase.WORDS.get(word)));
            for (List<String> words : RandomCase.strings().subList(0, 40)) {
                IntList labels = IntArrayList.toList(words.stream().mapToInt(RandomCase.WORDS::indexOf));
                assertEquals(
                        example.ruleCost(words),
                        ReadingSearch.cost(slots, slots.rules, labels, Budget.unlimited()),
                        1e-6,
                        words + " " + example);
            }
        }
    }

    /** A bound of 0 makes every state wide. */
    @ParameterizedTest
    @ValueSource(ints = {0, 6, ConstrainedDfa.MAX_SET_WORK})
    void theNextWordsAreThoseOfTheWholeAutomaton(int maxSetWork) {
        for (long seed = 0; seed < 2 * SEEDS; seed++) {
            var example = RandomCase.of(seed);
            Cfg grammar = example.grammar();
            Budget budget = Budget.unlimited();
            var approximation = new CfgApproximation(
                    grammar, seed % 2 == 0 ? List.of(new Rtn(1)) : List.of(new Rtn(2), new Ngram(2)), budget);
            Dfa whole = new Constraints(example.rules(), example::analyse)
                    .intersect(approximation.toMinimalDfa(budget), grammar, budget);
            var lazy = new ConstrainedDfa(
                    approximation.expand(budget),
                    () -> new TerminalSlots(example.rules(), word -> example.analyse(grammar.name(word))),
                    maxSetWork,
                    budget);
            assertSameContinuations(whole, new NextWords(grammar, lazy), example);
        }
    }

    @Test
    void withoutRulesNoNextWordIsADeadEnd() {
        for (long seed = 0; seed < 2 * SEEDS; seed++) {
            var example = RandomCase.of(seed);
            Budget budget = Budget.unlimited();
            for (Method method : List.of(new Rtn(1), new Subset(0), new LeftCorner(2))) {
                var approximation = new CfgApproximation(example.grammar(), List.of(method), budget);
                TrimmableDfa lazy = Constraints.NONE.restrict(approximation.expand(budget), example.grammar(), budget);
                Dfa whole = approximation.toMinimalDfa(budget);
                assertEquals(
                        AcyclicDfa.of(whole).isPresent(),
                        LongestSentence.of(lazy, budget).isPresent(),
                        example.toString());
                assertSameContinuations(whole, new NextWords(example.grammar(), lazy), example);
            }
        }
    }

    private static void assertSameContinuations(Dfa whole, NextWords next, RandomCase example) {
        Cfg grammar = example.grammar();
        for (List<String> prefix : RandomCase.strings().subList(0, 40)) {
            int state = whole.run(START, grammar.terminals(prefix));
            assertEquals(
                    new NextWords.Continuation(
                            RandomCase.WORDS.stream()
                                    .filter(word ->
                                            state != NO_STATE && whole.step(state, grammar.terminal(word)) != NO_STATE)
                                    .toList(),
                            state != NO_STATE && whole.isFinal(state)),
                    next.after(prefix, Budget.unlimited()),
                    prefix + " " + example);
        }
    }

    @Test
    void theTagsAreThoseOfABestDerivation() {
        for (long seed = 0; seed < SEEDS; seed++) {
            var example = RandomCase.of(seed);
            Cfg.Builder builder = example.grammar().withSameSymbols();
            for (Production rule : example.grammar().productions()) {
                var right = new IntArrayList(rule.right());
                right.add(TaggedGrammar.addTag(builder, Double.toString(-Math.log(rule.probability()))));
                builder.add(new Production(rule.left(), right, rule.probability(), 0));
            }
            var tagged = new TaggedGrammar(builder.build(example.grammar().start()));
            for (List<String> words : RandomCase.strings()) {
                double cost = tagged.tagsOf(words, Budget.unlimited())
                        .map(tags ->
                                tags.stream().mapToDouble(Double::parseDouble).sum())
                        .orElse(NO_PATH);
                assertEquals(example.grammarCost(words, Semiring.TROPICAL), cost, 1e-6, words + " " + example);
            }
        }
    }
}
