package org.fsig.cli.cfg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fsig.ContextFreeGrammar;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tags of speech grammars, their start rules, and the corners of their notations. */
class SpeechTagsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> tagsIn(Run run) {
        return run.output()
                .lines()
                .map(line -> line.replaceAll(".*\"tags\": ?(\\[.*?]).*", "$1")
                        .replace("\"", "")
                        .replace(", ", ","))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#JSGF V1.0; grammar g; public <c> = <d> {dev} (/1/ on {low} | /3/ on {high})+; <d> = (the fan) {fan};",
                "#ABNF 1.0; root $c; {header}; $c = $d {dev} (/1/ on {low} | /3/ on {!{high}!})<1->;"
                        + " $d = the fan {fan};",
                """
        <grammar root="c"><tag>header</tag><rule id="c"><ruleref uri="#d"/><tag>dev</tag>
        <item repeat="1-"><one-of>
        <item weight="1">on<tag>low</tag></item>
        <item weight="3">on<tag><![CDATA[high]]></tag></item></one-of></item></rule>
        <rule id="d">the fan<tag>fan</tag></rule></grammar>"""
            })
    void everyHypothesisGetsAnObjectWithTheTagsOfItsBestDerivation(String source) throws IOException {
        Path grammar = file("g.gram", source);
        assertEquals(
                List.of("[fan,dev,high,high]", "[]", "[]"),
                tagsIn(Run.piped("the fan on on\nthe fan\nhello\n", "filter", "--grammar", grammar, "--to=jsonl")));
        assertEquals(
                List.of("[fan,dev,high]"),
                tagsIn(Run.piped(
                        "u\n0 1 The\n1 2 fan\n2 3 on\n3\n",
                        "filter",
                        "--grammar",
                        grammar,
                        "--to=jsonl",
                        "--from=kaldi",
                        "--nbest=1",
                        "--loose")));
    }

    @Test
    void aTagNeitherMakesAGrammarSelfEmbeddingNorLosesToGarbage() throws IOException {
        Path recursive = file("r.gram", "#JSGF V1.0; grammar g; public <a> = x <a> {more} | y {first} | y {second};");
        assertEquals(
                "y\nx y\n",
                Run.fsig("generate", recursive, "--method=exact", "--max-length=2")
                        .output());
        assertEquals(
                List.of("first", "more"), ContextFreeGrammar.load(recursive).tags(List.of("x", "y")));
        Path garbage = file("g.abnf", "#ABNF 1.0; root $a; $a = $GARBAGE [stop {halt}] $GARBAGE;");
        assertEquals(List.of("halt"), ContextFreeGrammar.load(garbage).tags(List.of("um", "stop", "now")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            `#ABNF 1.0; root $go; meta "author" is~  "A; Writer"; lexicon~<a.pls>; $go = open;`       @ open
            `#ABNF 1.0; root $go; meta "base" is "parts/"; $go = call $<names.abnf>;`                @ call kim
            /* lamps */~// more~#JSGF V1.0; grammar g; public <a> = lamp on;                       @ lamp on
            `#ABNF 1.0; mode dtmf; root $pin; $pin = 1 pound star;`                                  @ 1 # *
            <grammar mode="dtmf" root="a"><rule id="a">star 9</rule></grammar>                     @ * 9
            `#ABNF 1.0; mode voice; root $a; $a = one pound;`                                        @ one pound
            `#JSGF V1.0; grammar g; public <a> = "na\\u00efve" caf\\u00e9 <\\u00e9>; <é> = x;`       @ naïve café x
            """)
    void readsWhatTheStandardsAllow(String source, String sentence) throws IOException {
        file("parts/names.abnf", "#ABNF 1.0; root $name; public $name = kim;");
        assertEquals(
                sentence + "\n",
                Run.fsig("generate", file("g.gram", source.replace('~', '\n'))).output());
    }

    @Test
    void aSpecialRuleCannotBeDefined() throws IOException {
        Run.fsig("generate", file("g.abnf", "#ABNF 1.0; root $a;\n$a = say $GARBAGE;\n$GARBAGE = um;"))
                .assertFails(1, ":3:", "special rule");
        Run.fsig("generate", file("g.gram", "#JSGF V1.0; grammar g; public <a> = <NULL>; <NULL> = um;"))
                .assertFails(1, "special rule");
    }

    @Test
    void anyRuleCanBeTheStart() throws IOException {
        Path speech = file("g.abnf", "#ABNF 1.0; root $go; public $go = go left; public $help = help me;");
        assertEquals(
                "help me\n",
                Run.piped("go left\nhelp me\n", "filter", "--grammar", speech, "--start=$help")
                        .output());
        Run.fsig("generate", speech, "--start=hepl").assertFails(1, "did you mean 'help'");
        Run.fsig("generate", "rules/home.fcfg", "--start=NMU").assertFails(1, "gives the start category NMU");
        Run.fsig("generate", "rules/home.fcfg", "--start=S[").assertFails(1, "the root category:1:3");
        assertEquals(
                "b\n",
                Run.piped("S -> 'a' B\nB -> 'b'", "generate", "-", "--start=B").output());
        assertEquals(
                "fifty\nten\ntwenty\n",
                Run.fsig("generate", "rules/home.fcfg", "--start=NUM").output());
    }
}
