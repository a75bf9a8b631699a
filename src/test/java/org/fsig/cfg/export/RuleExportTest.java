package org.fsig.cfg.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.fsig.automata.Budget;
import org.fsig.automata.Dfa;
import org.fsig.automata.Language;
import org.fsig.automata.Recognizer;
import org.fsig.base.Place;
import org.fsig.cfg.Cfg;
import org.fsig.cfg.Grammars;
import org.fsig.cfg.approximation.CfgApproximation;
import org.fsig.cfg.approximation.Method;
import org.fsig.cfg.approximation.Ngram;
import org.fsig.cfg.approximation.Rtn;
import org.fsig.document.Boundary;
import org.fsig.document.Lattice;
import org.fsig.document.SentenceAutomaton;
import org.fsig.document.Symbol;
import org.fsig.parse.RandomLattices;
import org.fsig.parse.exact.ExactParser;
import org.fsig.parse.exact.Strategy;
import org.fsig.parse.search.BestFirstParser;
import org.fsig.parse.search.Parse;
import org.fsig.rules.GrammarScope;
import org.fsig.rules.RandomRules;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RuleExportTest {
    private static final Budget BUDGET = Budget.unlimited();
    private static final List<String> TEXTS = List.of("a", "a", "a", "b", "b", "b", "c");

    private static Dfa automaton(Cfg grammar) {
        return new CfgApproximation(grammar, List.of(new Rtn(1)), BUDGET).toMinimalDfa(BUDGET);
    }

    private static List<Symbol> randomWord(Random random) {
        List<Symbol> word = new ArrayList<>();
        for (Symbol.Kind kind : List.of(Symbol.Kind.FORM, Symbol.Kind.LEMMA, Symbol.Kind.TAG, Symbol.Kind.TAG)) {
            word.add(new Symbol(kind, TEXTS.get(random.nextInt(TEXTS.size()))));
        }
        return word;
    }

    /** Tries every choice of one symbol of the kind from each word. */
    private static boolean matches(Dfa dfa, Cfg grammar, Symbol.Kind kind, List<List<Symbol>> words) {
        Set<Integer> states = Set.of(Recognizer.START);
        for (List<Symbol> word : words) {
            states = states.stream()
                    .flatMap(state -> word.stream()
                            .filter(symbol -> symbol.kind() == kind)
                            .map(symbol -> dfa.step(state, grammar.terminal(symbol.text()))))
                    .filter(state -> state != Recognizer.NO_STATE)
                    .collect(Collectors.toSet());
        }
        return states.stream().anyMatch(dfa::isFinal);
    }

    @ParameterizedTest
    @EnumSource(Symbol.Kind.class)
    void aSentenceRuleReadsEveryWordAndIgnoresTheBoundaries(Symbol.Kind kind) {
        for (long seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            Cfg grammar = Grammars.random(random);
            Dfa dfa = automaton(grammar);
            Language<Symbol> rule = RuleExport.readings(dfa, grammar, kind, GrammarScope.SENTENCE, BUDGET);
            for (int round = 0; round < 50; round++) {
                List<List<Symbol>> words = new ArrayList<>();
                List<Symbol> reading = new ArrayList<>(List.of(Boundary.SENTENCE.symbol()));
                for (int left = random.nextInt(5); left > 0; left--) {
                    words.add(randomWord(random));
                    reading.addAll(words.get(words.size() - 1));
                    reading.add((left == 1 ? Boundary.SENTENCE : Boundary.INNER.get(random.nextInt(4))).symbol());
                }
                assertEquals(matches(dfa, grammar, kind, words), rule.accepts(reading), seed + ": " + reading);
            }
        }
    }

    @Test
    void aClauseRuleIsTheRuleLanguagesOwnClause() {
        Cfg grammar = Grammars.parse("S -> 'N' 'V' | S 'N'");
        String byHand = "clause(. N . [@ | @<>] . V . [[@ | @<>] . N .]*) ;";
        assertEquals(
                Quiet.COMPILER.compile(byHand, Path.of("x.fsig")).get(0).language(),
                RuleExport.readings(automaton(grammar), grammar, Symbol.Kind.TAG, GrammarScope.CLAUSE, BUDGET));
    }

    /** Any string at all, with a good share of well-formed readings. */
    private static List<Symbol> randomString(Random random) {
        List<Symbol> string = new ArrayList<>();
        boolean wild = random.nextInt(4) == 0;
        for (int left = random.nextInt(7); left >= 0; left--) {
            boolean end = string.isEmpty() || left == 0;
            int boundary = wild ? random.nextInt(5) : end ? 4 : Math.max(0, random.nextInt(7) - 3);
            string.add(Boundary.values()[boundary].symbol());
            if (wild ? random.nextInt(5) > 0 : left > 0) {
                string.addAll(randomWord(random));
            }
        }
        return string;
    }

    @ParameterizedTest
    @EnumSource(Symbol.Kind.class)
    void theCompactFormAcceptsWhatTheWholeAutomatonDoes(Symbol.Kind kind) {
        int accepted = 0;
        for (long seed = 0; seed < 60; seed++) {
            var random = new Random(seed);
            Cfg grammar = Grammars.random(random);
            GrammarScope scope = GrammarScope.values()[(int) seed % 2];
            List<Method> methods = kind == Symbol.Kind.TAG ? List.of(new Rtn(1)) : List.of(new Rtn(1), new Ngram(2));
            var approximation = new CfgApproximation(grammar, methods, BUDGET);
            Language<Symbol> whole =
                    RuleExport.readings(approximation.toMinimalDfa(BUDGET), grammar, kind, scope, BUDGET);
            Rule made = GrammarRules.compact(approximation, grammar, kind, scope, BUDGET)
                    .asRule("g", new Place("g"));
            Rule rule = RuleSetFile.read(RuleSetFile.write(RuleSet.of(List.of(made))), "g.fsg")
                    .rules()
                    .get(0);
            assertEquals(made, rule);
            for (int round = 0; round < 100; round++) {
                List<Symbol> string = randomString(random);
                assertEquals(whole.accepts(string) ? 0 : 1, rule.violations(string), seed + ": " + string);
                accepted += whole.accepts(string) && string.size() > 10 ? 1 : 0;
            }
        }
        assertTrue(accepted > 50, "only " + accepted + " were accepted");
    }

    @Test
    void bothParsersTreatTheCompactFormAsTheWholeAutomaton() {
        List<String> sources = List.of("S -> 'N' S 'V' | 'N' | '@SUBJ' S", "S -> 'V' | S 'N' | S S '@SUBJ'");
        for (long seed = 0; seed < 80; seed++) {
            var random = new Random(seed);
            Cfg grammar = Grammars.parse(sources.get(random.nextInt(2)));
            GrammarScope scope = GrammarScope.values()[random.nextInt(2)];
            float cost = random.nextBoolean() ? Rule.HARD : 2;
            var approximation = new CfgApproximation(grammar, List.of(new Rtn(1)), BUDGET);
            var place = new Place("g");
            Rule whole = GrammarRules.of(place, approximation, grammar, Symbol.Kind.TAG, scope, BUDGET);
            assertTrue(whole.isFullyExpanded());
            Rule compact = GrammarRules.compact(approximation, grammar, Symbol.Kind.TAG, scope, BUDGET)
                    .asRule("g", place);
            RuleSet others = RuleSet.of(RandomRules.compile("\\[{\"<n>\"i V} @ {V}] %cost 1 each ;"));
            Lattice lattice = RandomLattices.lattice(random);
            List<List<Object>> results = new ArrayList<>();
            for (Rule rule : List.of(whole, compact)) {
                RuleSet rules = RuleSet.join(List.of(others, RuleSet.of(List.of(rule.withCost(cost)))));
                List<Object> result = new ArrayList<>();
                for (Strategy strategy : List.of(Strategy.B, Strategy.C, Strategy.D, Strategy.E, Strategy.F)) {
                    result.add(new ExactParser(rules, strategy)
                            .parse(SentenceAutomaton.of(lattice, BUDGET), BUDGET)
                            .parses()
                            .count());
                }
                for (Parse parse : new BestFirstParser(rules, 1_000_000).parse(lattice, 3)) {
                    result.add(List.of(
                            Math.round(parse.cost() * 100), parse.dropped().size()));
                }
                results.add(result);
            }
            assertEquals(results.get(0), results.get(1), "seed " + seed);
        }
    }
}
