package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fsig.ApproximationMethod;
import org.fsig.ContextFreeGrammar;
import org.fsig.Filter;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarNotationsTest {
    private static final String JSGF = "#JSGF V1.0;\ngrammar test;\n";
    private static final String ABNF = "#ABNF 1.0 UTF-8;\nlanguage en-GB; mode voice; root $main;\n";
    private static final String XML = "<grammar xmlns='http://www.w3.org/2001/06/grammar' root='main'>\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> sentences(Path grammar) {
        return Run.fsig("generate", grammar, "--max-length", 6)
                .output()
                .lines()
                .sorted()
                .toList();
    }

    /** One expression in the three notations, and as a regular expression over the letters that are its words. */
    private record Spellings(String jsgf, String abnf, String xml, String regex) {}

    private static Spellings random(Random random, int depth) {
        if (depth == 0) {
            String word = random.nextBoolean() ? "a" : "b";
            return new Spellings(word, word, " " + word + " ", word);
        }
        Spellings x = random(random, depth - 1);
        Spellings y = random(random, random.nextInt(depth));
        return switch (random.nextInt(6)) {
            case 0 ->
                new Spellings(
                        "(/2/ " + x.jsgf + " | /1/ " + y.jsgf + ")",
                        "(" + x.abnf + " | /0.5/ " + y.abnf + ")",
                        "<one-of><item>" + x.xml + "</item><item weight='2'>" + y.xml + "</item></one-of>",
                        "(" + x.regex + "|" + y.regex + ")");
            case 1 -> repeated(x, "[" + x.jsgf + "]", "0-1", "?");
            case 2 -> repeated(x, "(" + x.jsgf + ")+", "1-", "+");
            case 3 -> repeated(x, "(" + x.jsgf + " [" + x.jsgf + " [" + x.jsgf + "]])", "1-3", "{1,3}");
            case 4 -> repeated(x, "(" + x.jsgf + ")*", "0-", "*");
            default ->
                new Spellings(
                        x.jsgf + " {tag \\} } <NULL> " + y.jsgf,
                        x.abnf + " {!{ } }!} $NULL " + y.abnf,
                        x.xml + "<tag>out</tag><ruleref special='NULL'/>" + y.xml,
                        x.regex + y.regex);
        };
    }

    private static Spellings repeated(Spellings x, String jsgf, String range, String operator) {
        return new Spellings(
                jsgf,
                "(" + x.abnf + ") <" + range + ">",
                "<item repeat='" + range + "'>" + x.xml + "</item>",
                "(" + x.regex + ")" + operator);
    }

    @Test
    void eachNotationAgreesWithARegularExpression() {
        for (long seed = 0; seed < 60; seed++) {
            Spellings rule = random(new Random(seed * 7919), 3);
            for (String source : List.of(
                    JSGF + "public <main> = " + rule.jsgf + ";",
                    ABNF + "$main = " + rule.abnf + ";",
                    XML + "<rule id='main'>" + rule.xml + "</rule></grammar>")) {
                Filter filter = Filter.of(ContextFreeGrammar.parse(source).approximate(ApproximationMethod.exact()));
                for (int bits = 1; bits < 64; bits++) {
                    List<String> words = new ArrayList<>();
                    for (int rest = bits; rest > 1; rest >>= 1) {
                        words.add(rest % 2 == 0 ? "a" : "b");
                    }
                    assertEquals(String.join("", words).matches(rule.regex), filter.accepts(words), words + source);
                }
            }
        }
    }

    @Test
    void jsgfImportsByPackageAndSpeaksEveryPublicRule() throws IOException {
        write("com/acme/sizes.gram", "#JSGF V1.0; grammar com.acme.sizes; public <size> = big | <own>; <own> = wee;");
        Path main = write("com/acme/order.gram", """
                #JSGF V1.0 UTF-8 en;
                grammar com.acme.order;
                import <com.acme.sizes.*>;
                /** The order. */
                public <order> = <size> "iced tea"; // two words
                public <again> = <sizes.size> | no <VOID> | /0/ never;
                """);
        assertEquals(List.of("big", "big iced tea", "wee", "wee iced tea"), sentences(main));
        Run.fsig("generate", write("a.gram", JSGF + "public <a> = <com.acme.sizes.own>;"), "--max-length", 1)
                .assertFails(1, "a.gram:3:14: the rule 'own' is private");
    }

    @Test
    void theTwoFormsOfSrgsImportEachOther() throws IOException {
        write("my words.grxml", XML + "<rule id='main'>red</rule><rule id='b' scope='public'>blue</rule></grammar>");
        Path main = write("main.abnf", ABNF + "$main = $<my%20words.grxml> | $<my%20words.grxml#b>!en-US sky;");
        assertEquals(List.of("blue sky", "red"), sentences(main));
    }

    @Test
    void garbageMatchesAnyWords() throws IOException {
        Path grammar = write("g.abnf", ABNF + "$main = $GARBAGE stop;");
        assertEquals(
                "stop\noh please stop stop\n",
                Run.piped("stop\noh please stop stop\nstop it\n", "filter", "--grammar", grammar)
                        .output());
    }

    @Test
    void weightsBecomeProbabilities() throws IOException {
        Path grammar = write("w.gram", JSGF + "public <a> = /3/ yes | /1/ no;");
        assertEquals(
                "u\t0.2877\tyes\nu\t1.3863\tno\n",
                Run.piped(
                                "u-1 no\nu-2 yes\n",
                                "filter",
                                "--from=nbest",
                                "--method=tree-yields",
                                "--rescore=1",
                                "--grammar",
                                grammar)
                        .output());
    }

    @Test
    void theDeclaredEncodingIsUsed() throws IOException {
        Path grammar = folder.resolve("ru.gram");
        Files.writeString(
                grammar, "#JSGF V1.0 KOI8-R ru;\ngrammar ru;\npublic <a> = привет;", Charset.forName("KOI8-R"));
        assertEquals(List.of("привет"), sentences(grammar));
    }

    @Test
    void xmlExpandsNoEntityAndOpensNoDtd() throws IOException {
        Path secret = write("secret.txt", "hidden");
        String rest = XML + "<rule id='main'>say &it;</rule></grammar>";
        Path entity = write("e.grxml", "<!DOCTYPE grammar [<!ENTITY it SYSTEM '" + secret.toUri() + "'>]>\n" + rest);
        Run run = Run.fsig("generate", entity, "--max-length", 3);
        run.assertFails(1, "e.grxml:3:");
        assertFalse((run.out() + run.err()).contains("hidden"));

        String missing = folder.resolve("missing.dtd").toUri().toString();
        Path typed = write("d.grxml", "<!DOCTYPE grammar SYSTEM '" + missing + "'>" + rest.replace("&it;", "&lt;"));
        assertEquals(List.of("say <"), sentences(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            J¦public <a> = <grett>; <greet> = hi;¦1¦g:3:14: the rule 'grett' is not defined; did you mean 'greet'?
            J¦public <a> = (hi | ho;¦1¦g:3:22: expected ')' to close the bracket on line 3, found ';'
            J¦public <a> = hi; <a> = ho;¦1¦g:3:18: the rule 'a' is already defined on line 3
            J¦<a> = hi;¦1¦no root and no public rule
            J¦import <other.*>; public <a> = <b>;¦1¦g:3:8: cannot import 'other'
            A¦$main = $<http://grammars.invalid/g.grxml#a>;¦1¦g:3:9: 'http://grammars.invalid/g.grxml' is not a local
            A¦$main = hi*;¦1¦g:3:11: ABNF writes *, + and ? as
            A¦$main = hi <3-1>;¦1¦g:3:12: the repeat count 3-1 runs backwards
            A¦$main = hi <0-99999999999999999999>;¦3¦g:3:12: the repeat counts outgrew their budget
            A¦$main = ((hi <9999>) <9999>) <9999>;¦3¦outgrew its budget
            X¦<rule id='main'><item>hi</rule></grammar>¦1¦g:2:27: malformed XML
            X¦<rule id='main'><one-of>hi</one-of></rule></grammar>¦1¦expected <item> here
            -¦cmd = "on", ["off"] ;¦1¦this looks like EBNF
            -¦root ::= "on" " off"?¦1¦this looks like GBNF
            -¦$sw = on | off; ( $sw )¦1¦this looks like an HParse grammar
            -¦S -> 'turn' ('on' | 'off')¦1¦g:1:13: this looks like EBNF
            -¦S -> 'turn' ['the']¦1¦g:1:14: this looks like EBNF
            -¦S -> 'o\\'clock'¦1¦as in "o'clock"
            """)
    void mistakesAreNamedWithTheirPlace(char kind, String body, int exitCode, String message) throws IOException {
        String head = kind == 'J' ? JSGF : kind == 'A' ? ABNF : kind == 'X' ? XML : "";
        Run.fsig("approximate", write("g", head + body), "--budget=1e6").assertFails(exitCode, message);
    }

    @Test
    void aFirstRuleThatIsNotTheTopAndWeightsOverOneGetWarnings() throws IOException {
        Run run = Run.piped(
                "u-1 she\n",
                "filter",
                "--from=nbest",
                "--method=tree-yields",
                "--rescore=1",
                "--grammar",
                write("g.pcfg", "N -> 'she' [30] | 'he' [10]\nS -> N 'runs' [1]"));
        assertEquals("u\t0.2877\tshe\n", run.out());
        assertTrue(run.err().contains("g.pcfg:2: S cannot be reached from N"), run.err());
        assertTrue(run.err().contains("g.pcfg:1: a weight is more than 1"), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            {p, q}¦{q, p, q}¦true
            {p, q}¦{p}¦false
            (p, q)¦(q, p)¦false
            <\\x.dog(x)>¦<\\y.dog(y)>¦true
            <\\x y.see(x,y)>¦<\\a.\\b.see(a,b)>¦true
            <\\x y.see(x,y)>¦<\\x y.see(y,x)>¦false
            <exists x.(dog(x) & -cat(x))>¦<some z.((dog(z)) and not cat(z))>¦true
            <big(kim) & red(kim) | old(kim)>¦<big(kim) & (red(kim) | old(kim))>¦false
            <big(kim) -> red(kim)>¦<(big(kim) implies red(kim))>¦true
            <dog(x)>¦<dog(y)>¦false
            """)
    void termsAreEqualAsInNltk(String one, String other, boolean equal) throws Exception {
        Path grammar = write("t.fcfg", "S -> A[F=?x] B[F=?x]\nA[F=" + one + "] -> 'a'\nB[F=" + other + "] -> 'b'\n");
        assertEquals(
                equal ? "a b\n" : "",
                Run.piped("a b\n", "filter", "--grammar", grammar).out());
    }
}
