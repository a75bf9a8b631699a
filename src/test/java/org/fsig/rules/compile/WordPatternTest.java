package org.fsig.rules.compile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fsig.automata.BudgetException;
import org.fsig.base.ErrorCollector;
import org.fsig.base.SourceException;
import org.fsig.document.Symbol;
import org.fsig.rules.RandomPatterns;
import org.fsig.rules.RandomPatterns.Offence;
import org.fsig.rules.RandomPatterns.Sample;
import org.fsig.rules.RandomPatterns.Text;
import org.fsig.rules.RandomRules;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleAutomaton;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.fsig.rules.syntax.StatementReader;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordPatternTest {
    private static Rule rule(String source) {
        return RandomRules.compile(source + " ;").get(0);
    }

    private static List<Symbol> symbols(List<String> written) {
        return written.stream().map(Symbol::parse).toList();
    }

    private static List<Symbol> symbols(String written) {
        return symbols(List.of(written.split(" ")));
    }

    @Test
    void everyOperatorMeansTheSameAroundPatterns() {
        int accepted = 0;
        for (int seed = 0; seed < 400; seed++) {
            var random = new RandomPatterns(new Random(seed), false);
            Sample sample = random.expression(seed % 3);
            // The frame makes the expression match a part of the reading, in which edges of words are not its own.
            Rule rule = rule("$[" + sample.source() + "] & ~[? [" + sample.source() + "] ? ?]");
            for (int i = 0; i < 25; i++) {
                var text = new Text(random.reading(3), "");
                int size = text.symbols().size();
                boolean expected = RandomPatterns.count(text, 0, size, sample.span()) > 0
                        && !(size >= 3 && sample.span().matches(text, 1, size - 2));
                assertEquals(
                        expected,
                        rule.accepts(symbols(text.symbols())),
                        "seed " + seed + ": " + sample.source() + " on " + text);
                accepted += expected ? 1 : 0;
            }
        }
        assertTrue(accepted > 2000 && accepted < 8000, "accepted: " + accepted);
    }

    @Test
    void eachOffendingOccurrenceIsCountedOnceForAllValuesAndConjuncts() {
        int repeated = 0;
        for (int seed = 0; seed < 300; seed++) {
            var random = new RandomPatterns(new Random(seed), true);
            List<Offence> parts = seed % 3 == 0
                    ? List.of(random.restriction(0), random.restriction(0))
                    : List.of(random.restriction(seed % 4 == 1 ? 1 : 0));
            String source =
                    parts.stream().map(part -> "[" + part.source() + "]").collect(Collectors.joining(" & "))
                            + " %cost 2 each %for n in Sg Pl";
            Rule rule = stored(RuleSet.of(List.of(rule(source)))).rules().get(0);
            for (int i = 0; i < 15; i++) {
                List<String> reading = random.reading(4);
                List<Text> texts = List.of(new Text(reading, "Sg"), new Text(reading, "Pl"));
                long expected = RandomPatterns.count(
                        texts.get(0),
                        0,
                        reading.size(),
                        (unused, from, to) -> texts.stream()
                                .anyMatch(text -> parts.stream()
                                        .anyMatch(part ->
                                                part.within(0, reading.size()).matches(text, from, to))));
                assertEquals(
                        expected, rule.violations(symbols(reading)), "seed " + seed + ": " + source + " on " + reading);
                assertEquals(expected == 0, rule.accepts(symbols(reading)));
                repeated += expected > 1 ? 1 : 0;
            }
        }
        assertTrue(repeated > 500, "repeated: " + repeated);
    }

    @Test
    void mergingAndActivationKeepTheVerdictWhenRulesHaveDifferentTests() {
        int merges = 0;
        for (int seed = 0; seed < 100; seed++) {
            var random = new RandomPatterns(new Random(seed), false);
            RuleSet set = stored(
                    RuleSet.of(Stream.generate(() -> rule(random.restriction(0).source()))
                            .limit(6)
                            .toList()));
            merges += set.rules().size() - set.merged().size();
            for (int i = 0; i < 30; i++) {
                List<Symbol> reading = symbols(random.reading(2));
                int[] labels = set.classesOf(reading);
                var present = new BitSet();
                Arrays.stream(labels).forEach(present::set);
                for (RuleAutomaton automaton : set.merged()) {
                    boolean expected = automaton.merge().members().stream().allMatch(rule -> rule.accepts(reading));
                    assertEquals(expected, automaton.accepts(labels), "seed " + seed);
                    assertTrue(expected || automaton.isActive(present), "seed " + seed);
                }
            }
        }
        assertTrue(merges > 50, "merges: " + merges);
    }

    private static RuleSet stored(RuleSet set) {
        return RuleSetFile.read(RuleSetFile.write(set), "test.fsg");
    }

    @Test
    void patternsTakeDefinitionsAndParameters() {
        Rule rule = RandomRules.compile("""
                !noun = NOUN | PROPN ;
                !plural = {!noun Number=Plur} ;
                never(X) = \\{!plural X ~"news"} ;
                never($f) %for f in @SUBJ @OBJ ;
                """).get(0);
        assertFalse(rule.accepts(symbols("@@ \"<a>\" Number=Plur PROPN @OBJ @@")));
        assertTrue(rule.accepts(symbols("@@ \"<a>\" \"news\" Number=Plur PROPN @OBJ @@")));
        assertTrue(rule.accepts(symbols("@@ \"<a>\" Number=Plur PROPN @ \"<b>\" @OBJ @@")));
    }

    private static String joined(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }

    private static Rule cheapRule(String source) {
        return new RuleCompiler(Quiet.FILES, 3_000_000)
                .compile(source + " ;", Path.of("g.fsig"))
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            {[%s]} :: ` | ` :: "<w#>"i :: "<W77>" :: "<w>"
            [%s] :: ` | ` :: {"w#"i} :: "<a>" "W77" :: "<w7>" "w"
            {%s} :: ` | ` :: "<.*x#>"r :: "<ax77>" :: "<x>"
            {%s} :: ` ` :: ~"<w#>"i :: "<w>" :: "<W599>"
            [%s] :: ` | ` :: {A# B#} :: B7 A7 :: A7 B8
            {%s} :: ` ` :: [A# | B] :: B :: A1 A2
            """)
    void aPatternOfHundredsOfConditionsMakesASmallAutomaton(
            String frame, String separator, String item, String word, String other) {
        Rule rule =
                cheapRule("\\[" + frame.formatted(joined(600, separator, i -> item.replace("#", "" + i))) + " @ {V}]");
        RuleSet stored = stored(RuleSet.of(List.of(rule)));
        assertTrue(rule.stateCount() < 12, "states: " + rule.stateCount());
        assertFalse(stored.singles().get(0).accepts(stored.classesOf(symbols("@@ " + word + " @ V @@"))));
        assertTrue(stored.singles().get(0).accepts(stored.classesOf(symbols("@@ " + other + " @ V @@"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "i"})
    void aListOfPhrasesGrowsWithItsLength(String flag) {
        Rule rule = cheapRule(
                "\\[" + joined(40, " | ", i -> "{\"<a%d>\"%s} @ {\"<b%d>\"%s}".formatted(i, flag, i, flag)) + "]");
        assertFalse(rule.accepts(symbols("@@ \"<a7>\" N @ \"<b7>\" V @@")));
        assertTrue(rule.accepts(symbols("@@ \"<a7>\" N @ \"<b8>\" V @@")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            "<n't>" :: "<n’t>" :: true
            {"<n’t>"} :: "<n't>" :: true
            {"O'Clock"i} :: "<a>" "o’clock" :: true
            {"<'>"} :: "<’>" :: true
            {"<’>"} :: "<'>" :: false
            {PronType=Rel} :: PRON PronType=Int,Rel :: true
            {PRON Case=Nom PronType=Int} :: PRON Case=Acc,Nom PronType=Int,Rel :: true
            {PRON ~PronType=Rel} :: PRON PronType=Int,Rel :: false
            {PronType=Re} :: PronType=Int,Rel :: false
            {Case=Rel} :: PronType=Int,Rel :: false
            {PronType=Int,Rel} :: PronType=Int,Neg,Rel :: true
            {PronType=Int,Rel} :: PronType=Int :: false
            [PronType=Int,Rel X] :: PronType=Int,Rel X :: true
            {Number[psor]=Sing} :: Number[psor]=Sing :: true
            {Number[psor]=Sing} :: Number=Sing :: false
            {Gender[psor]=$g} %for g in Neut :: Gender[psor]=Masc,Neut :: true
            [Gender[psor]=$g] %for g in Neut :: Gender[psor]=Neut :: true
            """)
    void apostrophesAndFeaturesMatchAsTheyAreWritten(String pattern, String word, boolean expected) {
        assertEquals(expected, rule("$" + pattern).accepts(symbols("@@ " + word + " @@")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            {"<\\\\p{Lu}+>"r} :: write "<\\p{Lu}+>"r
            {"<[a][:upper:]+>"r} :: write "<[a][[:upper:]]+>"r
            {“while”} :: write "while"
            {"<[a[:upper:]]\\\\>"r} :: ``
            """)
    void aSpellingFromAnotherToolGetsAWarning(String pattern, String advice) {
        var errors = new ErrorCollector();
        StatementReader.read(pattern + " ;", "g.fsig", errors);
        assertEquals(
                advice.isEmpty() ? List.of() : List.of(advice),
                errors.warnings().stream()
                        .map(warning -> warning.message().replaceFirst(".*; ", ""))
                        .toList());
    }

    @Test
    void oldNotationKeepsItsMeaning() {
        assertEquals(rule("'Number=' $[n]").language(), rule("Number=$n").language());
        assertEquals(rule("'A^3' \"<a>\" 'r'").language(), rule("A^3 \"<a>\"r").language());
        assertEquals(rule("A A A").language(), rule("A^{3}").language());
    }

    @Test
    void commentAndStrictnessAreStored() {
        List<Rule> rules = stored(RuleSet.of(RandomRules.compile("""
                # Not this.

                # One subject
                #   in a clause.
                a: UNIQUE(@SUBJ) %strict %cost 1 ;
                b: UNIQUE(@OBJ) %cost 1 ;
                """))).rules();
        assertEquals(
                List.of("One subject in a clause.", ""),
                rules.stream().map(Rule::comment).toList());
        assertEquals(List.of(true, false), rules.stream().map(Rule::strict).toList());
    }

    @Test
    void wordListsAreReadAsPeopleSaveThem(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("l.txt"), "\ufeffalpha\r\n# a comment\r\n\r\n Beta \t12\r\n\"x,y\"\r\n#\r\nn't");
        List<Rule> rules =
                Quiet.COMPILER.compile("${%forms \"l.txt\"i} ; ${%lemmas \"l.txt\"} ;", folder.resolve("g.fsig"));
        for (String form : List.of("ALPHA", "beta", "x,y", "#", "N’t")) {
            assertTrue(rules.get(0).accepts(List.of(Symbol.form(form))), form);
            assertFalse(rules.get(0).accepts(List.of(Symbol.lemma(form))), form);
        }
        assertFalse(rules.get(0).accepts(List.of(Symbol.form("# a comment"))));
        assertTrue(rules.get(1).accepts(List.of(Symbol.lemma("Beta"))));
        assertFalse(rules.get(1).accepts(List.of(Symbol.lemma("beta"))));
    }

    @Test
    void aRegularExpressionThatWouldBacktrackForEverDoesNot() {
        assertFalse(rule("${\"<(a*)*(a|aa)+b>\"r}").accepts(List.of(Symbol.form("a".repeat(50_000)))));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            \\{NOUN "<(a>"r} ; :: 1:8: this regular expression is wrong: missing closing )
            \\{"(a)\\1"r} ; :: there are no back-references
            \\{"((a{999}){999}){999}"r} ; :: 1:3: this regular expression is wrong: it is too large
            \\{"a"x} ; :: 1:6: the flags are
            \\{Number=$n} ; :: 1:10: the variable 'n' has no values; end the rule with
            !x = {Number=$n} ; \\!x %for n in Sing ; :: 1:14: the variable 'n' has no values; a definition
            \\{$n} %for n in !nothing ; :: 1:17: '!nothing' is not defined
            \\{$n} %for n Sing ; :: 1:7: write a variable and its values
            \\{DET @ NOUN} ; :: 1:7: no word can have this
            \\{DET . NOUN} ; :: 1:7: this may be empty
            \\{DET* NOUN} ; :: 1:6: '*' cannot stand here in a word pattern
            \\{DET NOUN ; :: 1:2: this bracket is not closed; add '}'
            \\{%forms "absent.txt"} ; :: 1:10: cannot read this word list
            \\%forms "a.txt" ; :: 1:2: a word list stands in a word pattern
            \\A^{3,2} ; :: 1:3: the smaller count comes first
            $A %cost 2 each ; :: 1:12: 'each' counts the occurrences
            \\A %cost 2 every ; :: 1:12: 'every' cannot follow
            a = A %strict ; :: 1:7: '%strict' stands at the end of a rule
            """)
    void mistakesHaveTheirPlace(String source, String message) {
        var failure = assertThrows(SourceException.class, () -> RandomRules.compile(source));
        assertTrue(failure.getMessage().contains(message), failure.getMessage());
    }

    @Test
    void variablesAndRepetitionCountAgainstTheBudget() {
        String variables = IntStream.range(0, 12)
                .mapToObj(i -> " %for v" + i + " in a b c d e f g h")
                .collect(Collectors.joining());
        assertThrows(BudgetException.class, () -> rule("\\{$v0}" + variables));
        assertThrows(BudgetException.class, () -> rule("\\[[A^{999999}]^{999999}]"));
        assertThrows(BudgetException.class, () -> rule("\\[[A^{99999}]^{99999}]"));
    }

    @Test
    void theLengthOfAWordListDoesNotAffectTheWorkOfCompiling(@TempDir Path folder) throws IOException {
        Files.write(
                folder.resolve("many.txt"),
                IntStream.range(0, 20_000).mapToObj(i -> "w" + i).toList());
        Rule rule = new RuleCompiler(Quiet.FILES, 20_000)
                .compile("\\{%lemmas \"many.txt\"} ;", folder.resolve("g.fsig"))
                .get(0);
        assertFalse(rule.accepts(List.of(Symbol.lemma("w19999"))));
        assertTrue(rule.accepts(List.of(Symbol.lemma("w20000"))));
    }
}
