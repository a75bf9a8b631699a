package org.fsig.rules.compile;

import static org.fsig.rules.RandomRules.compile;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.fsig.automata.Language;
import org.fsig.document.Symbol;
import org.fsig.rules.RandomRules;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSetFile;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleCompilerTest {
    @TempDir
    Path folder;

    private static Language<Symbol> language(String source) {
        return compile(source + " ;").get(0).language();
    }

    private static void assertMeansItsDefinition(Function<Random, RandomRules.Sample> generator) {
        int accepted = 0;
        for (long seed = 0; seed < 300; seed++) {
            var random = new Random(seed);
            RandomRules.Sample sample = generator.apply(random);
            Language<Symbol> compiled = language(sample.source());
            for (int trial = 0; trial < 25; trial++) {
                List<String> string = RandomRules.string(random, 5);
                boolean found =
                        compiled.accepts(string.stream().map(Symbol::parse).toList());
                assertEquals(sample.holds(string), found, "seed " + seed + ": " + sample.source() + " on " + string);
                accepted += found ? 1 : 0;
            }
        }
        assertTrue(accepted > 750 && accepted < 6750, "both verdicts should be common: " + accepted);
    }

    @Test
    void expressionsMeanTheirDefinitions() {
        assertMeansItsDefinition(random -> RandomRules.expression(random, 3));
    }

    @Test
    void restrictionsMeanTheirDefinition() {
        assertMeansItsDefinition(random -> RandomRules.restriction(random, 1));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " == ", quoteCharacter = '`', textBlock = """
            a b | c d == [a b] | [c d]
            a | b & c == a | [b & c]
            ? - a & b == [? - a] & b
            ? - a - b == [? - a] - b
            ~a* == ~[a*]
            $a b == [$a] b
            [a]+b == a a* b
            a+ == 'a+'
            a + == a a*
            a -(b) == a - [b | []]
            a -> b _ == a => b _ []
            [? - a]+ => b _ c == a*
            clause(X) == \\[[@@ | @/ | @<] [~X & ..] [@> | @/ | @@]]
            f(X, Y) = Y X ; f(a, b c) == b c a
            x ; x = y == y
            X = b ; f(X) = X ; g(Y) = f(Y) X ; g(a) == a b
            . = a ; .. == [\\[@@ | @/ | @< | @>] | @< \\[@@ | @< | @>] @>]*
            “a” ‘b’ == "a" b
            "a\\"b" == "a\\"\\b"
            é == é
            """)
    void readsAsDocumented(String written, String meant) {
        assertEquals(language(meant), language(written));
    }

    @Test
    void keepsTheKindsOfSymbolApart() {
        assertNotEquals(language("run"), language("\"run\""));
        assertNotEquals(language("<run>"), language("\"<run>\""));
        for (Symbol symbol : List.of(Symbol.lemma("<a>"), Symbol.form("\"\\"), Symbol.tag("a, 'b'"), Symbol.tag("-"))) {
            assertEquals(Language.symbol(symbol), language(symbol.toSource()));
        }
    }

    @Test
    void readsLabelsPhasesCostsAndExamples() {
        List<Rule> rules = compile("""
                %phase coarse
                first: UNIQUE(@SUBJ) %cost 2.5 ;
                  %reject We{@SUBJ} @/ are{"be" AUX} # a comment
                %phase main
                a ;
                """);
        assertEquals(
                List.of("first", "test.fsig:5"), rules.stream().map(Rule::name).toList());
        assertTrue(
                rules.get(0).coarse() && !rules.get(1).coarse() && rules.get(1).isHard());
        assertEquals(2.5, rules.get(0).cost());
        Rule.Example example = rules.get(0).examples().get(0);
        assertFalse(example.accepted());
        assertEquals(
                "[@@, \"<We>\", \"we\", @SUBJ, @/, \"<are>\", \"be\", AUX, @@]",
                example.reading().toString());
    }

    @Test
    void includesSourceOnceAndCompiledRulesAndAutomata() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.writeString(folder.resolve("sub/names.fsig"), "!x = a | b ;\n%phase coarse\ninner: !x !y ;");
        Files.writeString(
                folder.resolve("one.att"), "0\t1\t\"a\"\t\"a\"\n1\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n1\n");
        Files.writeString(folder.resolve("old.fsig"), "old: c ;");
        Files.write(folder.resolve("old.fsg"), RuleSetFile.write(Quiet.COMPILER.load(folder.resolve("old.fsig"))));
        Path main = Files.writeString(folder.resolve("main.fsig"), """
                %include "sub/names.fsig"
                %include "sub/../sub/names.fsig" ;
                %include "old.fsg"
                %include "one.att"
                !y = c ;
                outer: !x ;
                """);
        List<Rule> rules = Quiet.COMPILER.load(main).rules();
        assertEquals(
                List.of("inner", "old", "one.att", "outer"),
                rules.stream().map(Rule::name).toList());
        assertEquals(
                List.of(language("[a | b] c"), language("c"), language("\"a\" [? - \"a\"]*"), language("a | b")),
                rules.stream().map(Rule::language).toList());
        assertFalse(rules.get(3).coarse());
    }
}
