package org.fsig.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the workbench in a real browser. */
class PageTest {
    private static final String MARKUP = "<script>document.title=1</script><img/src=x>";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void launch(@TempDir Path profile) throws Exception {
        browser = new Browser(profile);
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void tagsEnglishAndTellsWhyReadingsLost() throws Exception {
        try (var served = new Served()) {
            browser.open(served.address, 1360, 860);
            browser.awaitText("#status", "rules,");
            browser.type("#text", "The woman who wrote the book said that she likes dogs.");
            browser.awaitText(".clause .clause b", "who wrote the book");
            browser.click(".word:nth-child(2)");
            browser.awaitText("#word-title", "woman \"woman\" NOUN");
            browser.awaitText("#rivals", "indicative-has-subject");
            browser.click("#rivals .link");
            assertNotEquals("english.fsig", browser.text("#file"));
            assertEquals("source", browser.evaluate("document.activeElement.id"));
            browser.evaluate("scrollTo(0, 0)");
            browser.photograph("workbench");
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
            for (String key : List.of("Tab", "ArrowRight", "Enter")) {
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
