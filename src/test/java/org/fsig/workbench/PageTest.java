package org.fsig.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Uses the workbench in a real browser. */
@ExtendWith(SharedBrowser.class)
class PageTest {
    private static final String MARKUP = "<script>document.title=1</script><img/src=x>";

    /** The files in which the editor's text area and the coloured copy behind it have different numbers of rows. */
    private static final String FILES_THAT_WRAP_APART = """
            [...document.getElementById('file').options].map(option => option.value).filter(file => {
              const [list, source, lines] = ['file', 'source', 'lines'].map(id => document.getElementById(id));
              list.value = file;
              list.dispatchEvent(new Event('change'));
              source.style.height = '0';
              const copy = [...lines.children].reduce((sum, line) => sum + line.getBoundingClientRect().height, 16);
              return Math.abs(source.scrollHeight - copy) > 8;
            })""";

    private final Browser browser;

    @TempDir
    Path folder;

    PageTest(Browser browser) {
        this.browser = browser;
    }

    @Test
    void tagsEnglishAndTellsWhyReadingsLost() throws Exception {
        try (var served = new Served()) {
            browser.open(served.address, 1360, 860);
            browser.awaitText("#status", "rules,");
            assertEquals(
                    "@DN> @SUBJ @SUBJ @+FMAINV @DN> @OBJ @+FMAINV @CS @SUBJ @+FAUXV @-FMAINV @OBJ @PUNCT",
                    browser.text(".word .role"));
            browser.awaitText(".clause .clause b", "who wrote the book");
            browser.click(".word:nth-child(2)");
            browser.awaitText("#word-title", "woman \"woman\" NOUN");
            browser.awaitText("#rivals:not(.stale)", "in other features");
            assertFalse(browser.text("#rivals > li:first-child > code").contains("NOUN"));
            browser.awaitTrue("document.querySelector('#word-title abbr').title === 'common noun'");
            browser.click("#rivals .link");
            browser.awaitTrue("document.activeElement.id === 'source'");
            assertNotEquals("english.fsig", browser.text("#file"));
            browser.evaluate("scrollTo(0, 0)");
            browser.photograph("workbench");
            assertEquals("", browser.evaluate(FILES_THAT_WRAP_APART));
        }
    }

    @Test
    void aNewFileCanExtendEnglishAndOutdatedResultsAreDimmed() throws Exception {
        try (var served = new Served(folder.resolve("new.fsig"))) {
            browser.open(served.address, 1360, 860);
            browser.awaitText("#status", "0 rules,");
            browser.click("#extend");
            browser.awaitText("#source", "%include \"english\"");
            browser.awaitText("#rule option", "my-rule");
            browser.awaitText("#status", "rules, 0 findings");
            browser.type(
                    "#text", Files.readString(Path.of("corpus/tiny.conllu")).split("\n\n", -1)[0] + "\n\n");
            browser.awaitText(".links .relation", "nsubj");
            browser.type("#source", "%include \"english\"\nbroken: [");
            browser.awaitText("#status", "do not compile");
            assertEquals("1", browser.evaluate("document.querySelectorAll('#analysis.stale').length"));
        }
    }

    @Test
    void noLabelOrStateCoversAnotherInAnAutomatonOfOverTwentyStates() throws Exception {
        Path rules = Files.writeString(
                folder.resolve("g.fsig"),
                "dense: {DET Number=Sing} => _ [@ {ADJ}]* @ {NOUN Number=Sing} , {ADV} @ _ ;");
        try (var served = new Served(rules, "--no-model")) {
            browser.open(served.address, 1800, 1400);
            browser.awaitText("#status", "1 rule,");
            browser.click("#rule-panel summary");
            browser.awaitTrue("document.querySelectorAll('#automaton .state').length > 20");
            String overlaps = """
                    (boxes => boxes.flatMap((a, i) => boxes.slice(0, i).filter(b =>
                        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)).length)
                    ([...document.querySelectorAll('#automaton .edge text, #automaton g:not(.edge)')]
                        .map(e => e.getBoundingClientRect()))""";
            assertEquals("0", browser.evaluate(overlaps));
            browser.click("#automaton a + button");
            browser.awaitTrue("document.fullscreenElement !== null");
            browser.photograph("automaton");
            browser.evaluate("document.exitFullscreen()");
        }
    }

    @Test
    void followsEditsAndKeepsThemUntilTheyAreSaved() throws Exception {
        Path rules = Files.writeString(folder.resolve("g.fsig"), "nouns: \\V ;\n");
        try (var served = new Served(rules, "--no-model")) {
            browser.open(served.address, 1360, 860);
            browser.awaitText("#status", "1 rule,");
            browser.type("#text", "\"<bark>\"\n\t\"bark\" N @OBJ\n\t\"bark\" V @MAIN\n");
            browser.awaitText(".word", "@OBJ");
            browser.type("#source", "verbs: \\N ;\n");
            browser.awaitText(".word.changed", "@MAIN");

            browser.type("#source", "verbs: \\N ;\nbroken: [V ;\n");
            browser.awaitText("#findings", "g.fsig:2 error: this bracket is not closed");
            assertEquals("[", browser.text(".has-error .marked"));
            browser.photograph("error");
            browser.open(served.address, 1360, 860);
            browser.awaitText("#findings", "not closed");
            assertEquals("verbs: \\N ;\nbroken: [V ;\n", browser.text("#source"));

            String contradiction = "verbs: \\N ;\nnouns: \\V ;\n";
            browser.type("#source", contradiction);
            browser.awaitText("#analysis", "rejected by:");
            assertEquals("nouns: \\V ;\n", Files.readString(rules));
            browser.click("#save");
            browser.awaitText("#save:disabled", "Save");
            assertEquals(contradiction, Files.readString(rules));

            browser.evaluate("globalThis.tab = open(location.href)");
            browser.awaitTrue("tab.document.getElementById('status').textContent.includes('2 rules')");
            browser.evaluate("tab.document.getElementById('source').value = '# elsewhere'");
            browser.evaluate("tab.document.getElementById('source').dispatchEvent(new Event('input'))");
            browser.awaitText("#source", "# elsewhere");
            browser.evaluate("tab.close()");
        }
    }

    @Test
    void worksByKeyboardOnANarrowScreenAndKeepsMarkupAsText() throws Exception {
        Path rules = Files.writeString(folder.resolve("g.fsig"), "one: UNIQUE('" + MARKUP + "') ;\n");
        try (var served = new Served(rules, "--no-model")) {
            browser.open(served.address, 360, 1500);
            browser.awaitText("#status", "1 rule,");
            browser.type("#text", "\"<a>\"\n\t\"a\" A\n\"<" + MARKUP + ">\"\n\t\"x\" N\n\t\"x\" V\n");
            browser.awaitText(".word b", MARKUP);
            for (String key : List.of("Tab", "Tab", "Tab", "ArrowRight", "Enter")) {
                browser.press(key);
            }
            browser.awaitText("#rivals", "\"x\" V");
            browser.type("#as", "ADJ");
            browser.press("Enter");
            browser.awaitText("#rivals", "no such reading");

            browser.click("#rule-panel summary");
            browser.awaitText("#automaton svg title", MARKUP);
            browser.click("#cfg-panel summary");
            browser.type("#cfg", "S -> '" + MARKUP + "' S 'b' | 'c'");
            browser.click("#approximate");
            browser.awaitText("#approximation li", MARKUP + " c b");
            assertEquals(
                    "0 fsig workbench",
                    browser.evaluate("document.querySelectorAll('body script, img').length + ' ' + document.title"));
            assertEquals("true", browser.evaluate("document.documentElement.scrollWidth <= innerWidth"));
            browser.photograph("narrow");
        }
    }
}
