package org.fsig.cli.tagging;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the prose of a document is tagged, and its parts stay apart in every format. */
class ProseTest {
    private static final String XHTML = "<html xmlns=\"http://www.w3.org/1999/xhtml\">";

    @TempDir
    Path folder;

    private static String words(String input, Object... options) {
        Object[] arguments = Stream.concat(Stream.of("convert", "--to=conllu"), Stream.of(options))
                .toArray();
        return piped(input, arguments)
                .output()
                .lines()
                .map(line -> line.startsWith("# newdoc")
                        ? "§"
                        : line.equals("# newpar") ? "¶" : line.matches("[0-9]+\t.*") ? line.split("\t", -1)[1] : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            quoteCharacter = '¬',
            value = {
                "markdown :: Call `foo()` first; see [the guide](https://a.org/g).~~```sh~git log~``` :: ¶ "
                        + "Call first ; see the guide .",
                "markdown :: ---~title: A~---~# Big **dogs**~- [x] one~- two <https://a.org> ![a "
                        + "cat](c.png)~~|a|b|~|-|-|~|c|d\\*| :: § ¶ Big dogs ¶ one ¶ two ¶ a ¶ b ¶ c ¶ d *",
                "text :: So \u001b[32mthe \u001b[1mboat\u001b[0m leaks.\u001b[0m :: ¶ So the boat leaks .",
                "text :: It is 5 % off~%~Dogs bark~~%~~Cats purr :: § ¶ It is 5 % off § ¶ Dogs bark § ¶ Cats purr",
                "text :: _Her_ mind was _in two_, **yes**. :: ¶ Her mind was in two , yes .",
                "text :: > We sent the patch to the~> list.~>~> It broke. :: ¶ We sent the patch to the "
                        + "list . ¶ It broke .",
                "html :: <nav>Home</nav><p>We <code>x</code> agree<pre><code>y</code></pre><p "
                        + "hidden>a<dialog>b</dialog><p style='display: none'>c :: ¶ We agree",
                "html :: <p>Press <button>Save</button> for 10<sup>6</sup> on the 4<sup>th</sup>.<sup><a "
                        + "href=#n>1</a></sup> :: ¶ Press Save for 10 6 on the 4th .",
                "html :: <?xml version='1.0'?>" + XHTML
                        + "<head><title/></head><body><p>Write <![CDATA[a < b]]> &amp; c</p></body></html> "
                        + ":: ¶ Write a < b & c",
                "html :: " + XHTML + "<head><script src='a.js'/></head><body>Lamps</body></html> :: ¶ Lamps"
            })
    void onlyProseBecomesWordsAndTheRestPassesThrough(String format, String written, String expected) {
        String input = written.replace('~', '\n');
        assertEquals(expected, words(input, "--from", format));
        for (String stored : format.equals("html") ? List.<String>of() : List.of("cg", "conllu", "jsonl")) {
            assertEquals(
                    input,
                    piped(
                                    piped(input, "convert", "--from", format, "--to", stored)
                                            .output(),
                                    "convert",
                                    "--from",
                                    stored,
                                    "--to=text")
                            .output(),
                    stored);
        }
    }

    @Test
    void aSelectorChoosesTheText() {
        String page = "<nav><a>Home</a> <a>Shop</a></nav><p>Menu<main><p>We <b>agree</b></main>";
        assertEquals("¶ We agree", words(page, "--select=main p", "--from=html"));
        assertEquals("¶ Home ¶ Shop", words(page, "--select=nav a", "--from=html"));
        assertTrue(piped(page, "convert", "--select=article").err().contains("selects no text"));
        piped(page, "convert", "--select=p[").assertFails(2, "no CSS selector");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>Hi.</p><script>\n// a Promise<void>\nrun();\n</script><p>Bye.</p>",
                "<p>Hi.</p><!-- a ->\n@todo fix\nmore --><p>Bye.</p>",
                "<p>Open <b\n>notes</b\n> and <code>x</code> read.</p>"
            })
    void markupOfSeveralLinesComesBackFromCg(String page) {
        assertEquals(
                page,
                piped(piped(page, "convert").output(), "convert", "--to=html")
                        .output()
                        .replace("</p>\n\n", "</p>")
                        .strip());
    }

    @Test
    void aPageDeclaresTheEncodingThatItIsWrittenIn() throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.html"), "<meta charset=\"iso-8859-1\"><p>café", StandardCharsets.ISO_8859_1);
        assertEquals(
                "<meta charset=\"utf-8\"><p>café",
                fsig("convert", page, "--to=html").output());
    }

    @Test
    void paragraphsAndFilesStayApart() throws IOException {
        assertEquals(
                "<!DOCTYPE html><meta charset=\"utf-8\"><p>A &lt; B</p>\n<p>Go. Stop.</p>\n",
                piped("A < B\n\nGo. Stop.\n", "convert", "--to=html").output());
        String word = "# newpar\n1\tGo" + "\t_".repeat(8) + "\n\n";
        assertEquals("Go\n\nGo ", piped(word + word, "convert", "--to=text").output());
        Path first = Files.writeString(folder.resolve("a.txt"), "Go.");
        String both = fsig("convert", first, Files.writeString(folder.resolve("b.txt"), "Stop."), "--to=conllu")
                .output();
        assertTrue(
                both.startsWith("# newdoc id = " + first + "\n")
                        && both.contains("SpacesAfter=\\n|TokenRange=2:3\n\n# newdoc id = "),
                both);
    }

    @Test
    void encodedDataAndLongLinesAreNoError() {
        assertEquals("¶ See below", words("See " + "QUJD".repeat(3000) + " below"));
        String chinese = "他说好，我们走。".repeat(1500);
        assertEquals(chinese, words(chinese).replaceAll("[ ¶]", ""));
    }

    @Test
    void aMultiwordIsFoundAcrossALineBreak() throws IOException {
        Path lexicon = Files.writeString(folder.resolve("words.tsv"), "in spite of\tin spite of\tADP\n");
        assertTrue(piped("He came in spite\r\nof the rain.", "tag", "--lexicon", lexicon)
                .output()
                .contains("\"<in spite of>\""));
    }

    @Test
    void aWordThatAGrammarAddsLeavesTheTextAlone() throws IOException {
        Path grammar =
                Files.writeString(folder.resolve("add.cg3"), "ADDCOHORT (\"<x>\" \"x\" NOUN) AFTER (\"dog\") ;\n");
        String conllu =
                piped("The dog barks.", "tag", "--cg", grammar, "--to=conllu").output();
        assertTrue(conllu.contains("# text = The dog barks.\n") && conllu.contains("\n2-3\tdog\t"), conllu);
    }

    @Test
    void noColumnContradictsAnother() {
        String given = "1\tDogs\tdog\tVERB\tVBZ\t_\t0\troot\t0:root\t_\n2\tbark\tbark\tNOUN\tNN\t_\t1\tobj\t1:obj\t"
                + "_\n3\t.\t.\tPUNCT\t.\t_\t1\tpunct\t1:punct\t_\n";
        Run anew = piped(given, "tag", "--to=conllu");
        assertTrue(anew.output().contains("\tNOUN\t") && anew.out().contains("\t2\tnsubj\t_\t"), anew.out());
        assertFalse(anew.out().contains("VBZ"), anew.out());
        assertTrue(anew.err().contains("--keep-tags"), anew.err());
        assertTrue(piped(given, "tag", "--to=conllu", "--keep-tags")
                .output()
                .contains("\tbark\tNOUN\tNN\tNumber=Sing\t1\tobj\t1:obj\tSyn=@"));
        assertFalse(piped(given, "tag", "--to=conllu", "--keep-tags", "--links")
                .output()
                .contains("0:root"));
    }

    @Test
    void keptTagsGetWhatTheyLeaveOpenFromTheModel() {
        String given = "1\tDogs\t_\tNOUN\t_\t_\t_\t_\t_\t_\n2\tput\t_\tVERB\t%s\t%s\t_\t_\t_\t_\n"
                + "3\tit\t_\tPRON\t_\t_\t_\t_\t_\t_\n";
        for (List<String> xposAndTense : List.of(List.of("VBD", "Past"), List.of("VBP", "Pres"))) {
            String output = piped(given.formatted(xposAndTense.get(0), "_"), "tag", "--to=conllu", "--keep-tags")
                    .output();
            assertTrue(output.contains("\tDogs\tdog\tNOUN\tNNS\tNumber=Plur\t2\tnsubj\t"), output);
            assertTrue(output.matches("(?s).*\tput\tput\tVERB\t[^\n]*Tense=" + xposAndTense.get(1) + ".*"), output);
        }
        String output = piped(given.formatted("_", "Mine=Yes"), "tag", "--to=conllu", "--keep-tags")
                .out();
        assertTrue(output.contains("\tMine=Yes\t") && !output.contains("Number="), output);
    }

    @Test
    void conlluPlusHasItsOwnColumns() {
        assertEquals(
                "# text = We\n1\tWe\t_\tPRON\t_\t_\t_\t_\t_\tMWE=1:x\n\n",
                piped("# global.columns = ID FORM MWE UPOS\n1\tWe\t1:x\tPRON\n", "convert", "--to=conllu")
                        .output());
    }

    @Test
    void anApertiumUnitKeepsItsSpelling() {
        String stream = "^a@b/a@b<n>$ ^x/take<v># C# out$ ^\\@/\\@<n>$\n";
        assertEquals(stream, piped(stream, "tag", "--no-model", "--to=apertium").output());
        assertEquals(
                "^cats/cat<v><W:0.5>$",
                piped("^cats/cat<n>~1.5~/cat<v>~0.5~$", "tag", "--from=apertium", "--no-model", "--to=apertium")
                        .output());
    }
}
