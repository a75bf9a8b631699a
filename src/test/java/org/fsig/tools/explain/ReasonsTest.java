package org.fsig.tools.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.fsig.document.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an explanation understands of a question, and what it says of costs. */
class ReasonsTest {
    @TempDir
    Path folder;

    private String explain(String rules, String stream, String... options) throws IOException {
        Object[] arguments = new Object[4 + options.length];
        arguments[0] = "explain";
        arguments[1] = "--no-model";
        arguments[2] = "--rules";
        arguments[3] = Files.writeString(folder.resolve("g.fsig"), rules);
        System.arraycopy(options, 0, arguments, 4, options.length);
        return Run.piped(stream, arguments).output();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            {NOUN @SUBJ} :: NOUN @SUBJ
            noun subj :: NOUN @SUBJ
            <n><pl> :: n pl
            <SVO> <svo> :: <SVO> <SVO>
            plur PronType=Rel :: Number=Plur PronType=Int,Rel
            dog "cat" :: "dog" "cat"
            Ind ADJ @/ :: Ind ADJ @/
            """)
    void aQuestionIsUnderstood(String written, String meant) {
        Set<Symbol> offered = Set.copyOf(
                Stream.of("NOUN @SUBJ n pl <SVO> Number=Plur PronType=Int,Rel Mood=Ind Definite=Ind \"dog\"".split(" "))
                        .map(Symbol::parse)
                        .toList());
        assertEquals(meant, Symbol.spell(WantedSymbols.parse(written, offered)));
    }

    @Test
    void everyOccurrenceIsCountedAndBlamed() throws IOException {
        String stream = "^a/a<x>$ ^b/b<x>$ ^c/c<x>$ ^d/d<y>$ ^e/e<x>$\n";
        String report = explain(
                "pair: \\[{x} [@ | @/ | @< | @>] {x}] %cost 1 each ; one: {x} => _ ? {y} %cost 1 each ;", stream);
        assertTrue(report.contains("cost 1.0) 2 times at 1 a x, 2 b x, 3 c x\n"), report);
        assertTrue(report.contains("cost 1.0) 3 times at 1 a x, 2 b x, 5 e x\n"), report);
    }

    @Test
    void aMarginIsSplitBetweenRulesAndWeights() throws IOException {
        String stream = "\"<a>\"\n\t\"a\" N\n\"<b>\"\n\t\"b\" V\n\t\"b\" N <W:1.5>\n";
        String report = explain("nouns: \\{N} %cost 2 each ;", stream, "--word=2", "--as=n", "--to=jsonl");
        assertTrue(report.contains("\"margin\":3.5,\"ruleMargin\":2.0"), report);
        assertTrue(report.contains("\"times\":2"), report);
    }
}
