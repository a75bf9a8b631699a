package org.fsig.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fsig.cli.OutsideTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The page tells the truth about analyses. */
@ExtendWith(SharedBrowser.class)
class AnalysisPageTest {
    private static final String DICTIONARY = """
            <dictionary>
              <sdefs><sdef n="vblex"/><sdef n="imp"/><sdef n="prn"/><sdef n="enc"/></sdefs>
              <section id="main" type="standard">
                <e><p><l>vete</l><r>ver<s n="vblex"/><s n="imp"/><j/>te<s n="prn"/><s n="enc"/></r></p></e>
                <e><p><l>vete</l><r>ir<s n="vblex"/><s n="imp"/><j/>te<s n="prn"/><s n="enc"/></r></p></e>
              </section>
            </dictionary>
            """;

    private static final String GERMAN = """
            "<Dem>"
            \t"der" DET Case=Dat
            \t"der" PRON Case=Dat
            "<Hund>"
            \t"Hund" NOUN Number=Sing
            "<schmeckt>"
            \t"schmecken" VERB Number=Sing
            """;

    private final Browser browser;

    @TempDir
    Path folder;

    AnalysisPageTest(Browser browser) {
        this.browser = browser;
    }

    private Served open(String rules, Object... options) throws Exception {
        Object[] arguments = new Object[options.length + 1];
        arguments[0] = Files.writeString(folder.resolve("g.fsig"), rules);
        System.arraycopy(options, 0, arguments, 1, options.length);
        var served = new Served(arguments);
        browser.open(served.address, 1360, 860);
        browser.awaitText("#status", "finding");
        return served;
    }

    private void awaitSettled() throws Exception {
        browser.awaitTrue("!document.querySelector('#analysis.stale, #findings.stale')");
    }

    @Test
    void everyPartOfAReadingShowsAndChangesStayTintedUntilTheyAreSaved() throws Exception {
        Path analyser = folder.resolve("es.bin");
        OutsideTool.run("lt-comp", "lr", Files.writeString(folder.resolve("es.dix"), DICTIONARY), analyser);
        try (var served = open("\\\"ir\" ;\n", "--no-model")) {
            browser.type(
                    "#text",
                    OutsideTool.run("lt-proc", analyser, Files.writeString(folder.resolve("in.txt"), "vete\n")));
            browser.awaitText(".word", "ver vblex + te prn");
            browser.type("#source", "\\\"ver\" ;");
            browser.awaitText(".word.changed", "ir vblex + te prn");
            browser.press("Enter");
            awaitSettled();
            browser.click(".word.changed");
            browser.awaitText("#word-title", "\"ir\" vblex imp \"te\" prn enc");
            browser.type("#as", "<prn><enc>");
            browser.press("Enter");
            browser.awaitText("#rivals", "chosenprn enc");
            browser.press("s");
            browser.awaitTrue("!document.querySelector('.changed')");
            browser.type("#source", "\\V %cost 2,5 ;");
            browser.awaitText("#findings", "a decimal point, not a comma");
        }
    }

    @Test
    void theFormatAndTheWeightsAreNamedAndCanBeChanged() throws Exception {
        Path grammar = Files.writeString(folder.resolve("de.cg3"), "SELECT (DET) IF (1 (NOUN)) ;\n");
        try (var served = open("dative: \\{Case=Dat VERB} ;\n")) {
            String stream =
                    OutsideTool.run("vislcg3", "-g", grammar, "-I", Files.writeString(folder.resolve("in.cg"), GERMAN));
            browser.type("#text", stream.indent(4).stripLeading());
            browser.awaitText(".word b", "Dem Hund schmeckt");
            awaitSettled();
            assertEquals("automatic: CG automatic: no model", browser.evaluate(labelsOf("#from, #weights")));
            assertEquals("", browser.text(".word .role").strip() + browser.text("#findings"));
            browser.choose("#weights", "network");
            browser.awaitText(".word .role", "@");
            awaitSettled();
            assertEquals("", browser.text("#findings"));

            browser.type("#text", "<script>x</script> is a tag.");
            browser.awaitText("#from option", "automatic: HTML");
            browser.choose("#from", "text");
            browser.awaitText(".word b", "script");
        }
    }

    private static String labelsOf(String lists) {
        return "[...document.querySelectorAll('" + lists + "')].map(list => list.selectedOptions[0].text).join(' ')";
    }

    @Test
    void aGrammarThatExtendsEnglishShowsItsCostsItsLinksAndItsSources() throws Exception {
        String rules =
                "%include \"english\"\nthe: \\{\"the\"} %cost 0.7 each ;\ntwin: \\X %cost 1 ;\ntwin: \\SYM %cost 1 ;\n";
        try (var served = open(rules)) {
            browser.type(
                    "#text",
                    "The man saw the two dogs in the park. The old woman who lives next door said that"
                            + " she would give us all of the books which nobody has read"
                            + " if we helped her early tomorrow morning. We ran.");
            browser.awaitText(".sentence .reason", "the (cost 2.1: 3 × 0.7) at The @DN>, the @DN>, the @DN>");
            assertTrue(browser.text(".sentence:first-child .total").contains("2.1 from rules"));
            assertEquals(
                    "true",
                    browser.evaluate("[...document.querySelectorAll('.links svg')].every(links =>"
                            + " links.getBoundingClientRect().right < innerWidth / 2"
                            + " && links.getBoundingClientRect().width >= 0.79 * links.viewBox.baseVal.width)"));

            browser.click(".word:nth-child(5)");
            browser.awaitText("#word-title", "NumForm=Word");
            browser.awaitTrue("document.querySelector('.sentence:first-child .words + #word') !== null");
            browser.awaitTrue("[...document.querySelectorAll('#analysis abbr')].every(tag => tag.title)");
            browser.awaitText(".relation title", "nsubj: subject");
            browser.click(".word:nth-child(2)");
            browser.type("#as", "{noun @OBJ}");
            browser.press("Enter");
            browser.awaitText("#rivals:not(.stale) > li > code", "NOUN @OBJ");
            browser.awaitText("#rivals:not(.stale) .shares", "from the weights");
            browser.photograph("costs");

            browser.click("#rule-panel summary");
            browser.awaitText("#rule option:nth-child(-n + 3)", "the twin twin 2");
            browser.choose("#rule", "twin 2");
            browser.awaitText("#automaton .edge text", "SYM");
            browser.type("#search", "clause-starts-afresh");
            browser.awaitTrue("document.getElementById('rule').value === 'clause-starts-afresh'");
            browser.awaitText("#automaton:not(.stale) .legend", "and at ×");
            browser.click("#automaton .comment button");
            browser.awaitText("#source", "clause-starts-afresh:");
            assertEquals("true", browser.evaluate("document.getElementById('source').readOnly"));
            assertFalse(browser.text("#file").contains("g.fsig"));
            browser.evaluate("document.querySelector('#automaton figure').scrollIntoView()");
            browser.photograph("bundled");
        }
    }
}
