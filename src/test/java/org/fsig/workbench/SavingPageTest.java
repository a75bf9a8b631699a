package org.fsig.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fsig.base.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** No edit is lost, and the page never claims a save that did not happen. */
@ExtendWith(SharedBrowser.class)
class SavingPageTest {
    private final Browser browser;

    @TempDir
    Path folder;

    SavingPageTest(Browser browser) {
        this.browser = browser;
    }

    private void open(Served served) throws Exception {
        browser.open(served.address, 1360, 860);
        browser.awaitText("#status", "finding");
    }

    @Test
    void aRefusalStaysUntilItIsDealtWith() throws Exception {
        Path rules = Files.writeString(folder.resolve("g.fsig"), "one: \\V ;\n");
        try (var served = new Served(rules, "--no-model")) {
            open(served);
            browser.type("#source", "mine: \\N ;\nmore: \\A ;\n");
            Files.writeString(rules, "theirs: \\A ;\n");
            browser.press("s");
            browser.awaitText("#notices pre", "theirs");
            browser.awaitText("#status", "2 rules, 0 findings");
            assertEquals("", browser.text("#saved"));
            browser.photograph("conflict");
            open(served);
            assertTrue(browser.text("#notices").contains("changed on the disk"));
            assertEquals("theirs: \\A ;\n", Files.readString(rules));
            browser.click("#notices button");
            browser.awaitText("#saved", "Saved g.fsig");
            assertEquals("mine: \\N ;\nmore: \\A ;\n", Files.readString(rules));
            assertEquals("", browser.text("#notices"));
        }
    }

    @Test
    void allFilesAreSavedAndAnErrorIsStillSaid() throws Exception {
        Path main = Files.writeString(folder.resolve("g.fsig"), "%include \"part.fsig\"\n");
        Path part = Files.writeString(folder.resolve("part.fsig"), "one: \\V ;\n");
        try (var served = new Served(main, "--no-model")) {
            open(served);
            browser.choose("#file", part.toRealPath().toString());
            browser.type("#source", "two: \\N ;\n");
            browser.choose("#file", main.toRealPath().toString());
            browser.type("#source", "broken: [ ;\n");
            browser.awaitText("#status", "do not compile");
            browser.click("#save");
            browser.awaitText("#saved", "part.fsig and g.fsig");
            browser.awaitText("#status", "do not compile");
            assertEquals("two: \\N ;\nbroken: [ ;\n", Files.readString(part) + Files.readString(main));
        }
    }

    @Test
    void savingTwiceOrAtOnceMovesNothing() throws Exception {
        Path rules = Files.writeString(folder.resolve("g.fsig"), "");
        try (var served = new Served(rules, "--no-model")) {
            open(served);
            browser.type("#source", "a: \\V ; b: \\N ;");
            browser.evaluate("document.getElementById('source').setSelectionRange(1, 1)");
            for (String key : new String[] {"x", "y"}) {
                browser.insert(key);
                browser.press("s");
                browser.press("s");
            }
            browser.awaitText("#save:disabled", "Save");
            browser.awaitText("#status", "2 rules");
            assertEquals("axy: \\V ; b: \\N ;", Files.readString(rules));
            assertEquals("", browser.text("#notices"));
            assertEquals("3", browser.evaluate("document.getElementById('source').selectionStart"));
        }
    }

    @Test
    void draftsOutliveARestartAndTabsKeepTheirOwnText() throws Exception {
        Path rules = Files.writeString(folder.resolve("g.fsig"), "one: \\V ;\n");
        int port;
        try (var free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        try (var served = new Served(rules, "--no-model", "--port", port)) {
            open(served);
            // A draft as release 0.1.0 kept it.
            var draft = Json.object();
            draft.putObject("files")
                    .putObject("../x/g.fsig")
                    .put("text", "old: \\A ;")
                    .put("base", "one: \\V ;\n");
            browser.evaluate("localStorage.setItem('fsig " + folder.toRealPath() + " ../x/g.fsig', JSON.stringify("
                    + draft + "))");
            open(served);
            assertEquals("old: \\A ;", browser.text("#source"));
            browser.type("#source", "draft: \\N ;\n");
            browser.type("#text", "first");
            browser.evaluate("globalThis.tab = open(location.href)");
            browser.awaitTrue("tab.document.getElementById('status').textContent.includes('finding')");
            browser.evaluate("[tab.document.getElementById('text')].map(text => [text.value = 'second',"
                    + " text.dispatchEvent(new Event('input'))])");
            browser.evaluate("tab.close()");
        }
        Path otherwise = Files.createDirectory(folder.resolve("sub")).resolve("../g.fsig");
        try (var served = new Served(otherwise, "--no-model", "--port", port)) {
            open(served);
            assertEquals("first draft: \\N ;\n", browser.text("#text, #source"));
        }
    }
}
