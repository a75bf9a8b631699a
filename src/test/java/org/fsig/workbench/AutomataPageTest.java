package org.fsig.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Reads the pictures on the page as a person would. */
@ExtendWith(SharedBrowser.class)
class AutomataPageTest {
    /** A function that follows a picture's captions, as its legend says. */
    private static final String ACCEPTS = """
            ((panel, string) => {
              const all = selector => [...document.querySelectorAll(`${panel} ${selector}`)];
              const symbolsOf = caption =>
                (all('dt').find(name => name.textContent === caption)?.nextSibling.textContent ?? caption).split(' | ');
              const end = string.split(' ').reduce((state, symbol) => {
                const edgeFor = wanted => all(`.edge[data-from="${state}"]`)
                  .find(edge => symbolsOf(edge.querySelector('text').textContent).includes(wanted));
                return (edgeFor(symbol) ?? edgeFor('else'))?.dataset.to;
              }, 0);
              return all(`.state.final[data-state="${end}"]`).length > 0;
            })""";

    private final Browser browser;

    @TempDir
    Path folder;

    AutomataPageTest(Browser browser) {
        this.browser = browser;
    }

    private String verdicts(String panel, String... strings) throws Exception {
        var verdicts = new StringBuilder();
        for (String string : strings) {
            verdicts.append(browser.evaluate(ACCEPTS + "('" + panel + "', `" + string + "`)"))
                    .append(' ');
        }
        return verdicts.toString().strip();
    }

    @Test
    void aPictureRejectsWhatItsRuleDoes() throws Exception {
        Path rules = Files.writeString(
                folder.resolve("g.fsig"), "first: \\[INF | {DET} @ {VERB}] ;\nflat: \\[@< | @> | else] ;\n");
        try (var served = new Served(rules, "--no-model")) {
            browser.open(served.address, 1360, 1400);
            browser.awaitText("#status", "2 rules");
            browser.click("#rule-panel summary");
            browser.awaitText("#automaton .legend", "if none does");
            assertEquals(
                    "true false false true",
                    verdicts("#automaton", "@@ N @@", "@@ INF @@", "@@ DET @ VERB @@", "@@ DET @/ VERB @@"));
            browser.photograph("rejections");
            browser.choose("#rule", "flat");
            browser.awaitText("#automaton .edge text", "'else'");
            assertEquals("true false", verdicts("#automaton", "@@ N @/ N @@", "@@ N @< N @@"));
        }
    }

    @Test
    void anApproximationNamesItsMethodAndTriesSentences() throws Exception {
        try (var served = new Served(folder.resolve("g.fsig"), "--no-model")) {
            browser.open(served.address, 1360, 1400);
            browser.awaitText("#status", "0 rules");
            browser.click("#cfg-panel summary");
            browser.click("#approximate");
            browser.awaitText("#approximation .method", "By rtn, which is a superset");
            assertTrue(browser.text("#approximation td").endsWith("a a c b accepts rejects"));
            browser.photograph("approximation");
            browser.choose("#method", "subset");
            browser.awaitText("#approximation .method", "By subset, which is a subset");

            approximate("S -> 'a' '?' | 'a' 'b' | 'b'", ".edge text", "'?'");
            assertEquals("true false", verdicts("#approximation", "'a' '?'", "'a' 'a'"));
            approximate("S -> 'a' S", ".warning", "accepts nothing");
            approximate(
                    "S -> N[NUM=?n] V[NUM=?n]\nN[NUM=sg] -> 'it'\nV[NUM=sg] -> 'is'\nV[NUM=pl] -> 'are'",
                    "li",
                    "it is");
            assertEquals("it is", browser.text("#approximation li"));
        }
    }

    private void approximate(String grammar, String selector, String expected) throws Exception {
        browser.type("#cfg", grammar);
        browser.click("#approximate");
        browser.awaitText("#approximation:not(.stale) " + selector, expected);
    }
}
