package org.fsig.format.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.fsig.format.Format.HTML;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fsig.base.Utf8Builder;
import org.fsig.format.Format;
import org.fsig.format.Streams;
import org.fsig.format.common.ReadingOptions;
import org.fsig.run.Quiet;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HtmlTest {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html><head><title>Fish &amp; chips</title>
            <style>
            @media print { p > b { color: red } }
            </style>
            <script>if (a < b) say("<p>Not this.</p>");</script></head>
            <body><h1>The <b>m</b>enu</h1>
            <p>We don&rsquo;t sell
               caf&eacute; <a href="a.html">food</a>. <!-- Nor this. --><i>Come</i> in<p>Tea<br>is free</p>
            </body></html>
            """;

    private static String sentences(String page) {
        return Streams.read(HTML, page).stream()
                .map(sentence -> String.join(" ", sentence.forms()))
                .collect(Collectors.joining(" ¦ "));
    }

    private static String unchanged(String page) {
        var out = new Utf8Builder();
        Streams.read(HTML, page).forEach(sentence -> HTML.write(sentence, out));
        return out.toString();
    }

    @Test
    void findsTheTextOfAPage() {
        assertEquals("Fish & chips ¦ The menu ¦ We do n’t sell café food . ¦ Come in ¦ Tea is free", sentences(PAGE));
        assertEquals(
                List.of(2, 7, 8, 9, 9),
                Streams.read(HTML, PAGE).stream()
                        .map(sentence -> sentence.place().line())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "<ul><li>one<li>two</ul>three :: one ¦ two ¦ three",
                "<table><tr><td>a<td>b</tr>stray</table> :: a ¦ b ¦ stray",
                "<b>bold <i>both</b> slanted</i> a < b &copy 1 &nosuch :: bold both slanted a < b © 1 & nosuch",
                "one<img src=x>two<svg><title>no</title></svg>three<br><br>four :: one two three ¦ four",
                "<p>It helps.<sup>[1]</sup> It is old.<p>cut <a href= :: It helps . [ 1 ] ¦ It is old . ¦ cut",
                "text<script>never closed :: text",
                "a&nbsp;b&#32;&lt;STREAMCMD:FLUSH&gt; :: a b < STREAMCMD : FLUSH >"
            })
    void readsBrokenPagesAsABrowserDoes(String page, String expected) {
        assertEquals(expected, sentences(page));
        assertEquals(page, unchanged(page));
    }

    @Test
    void startTagsGoWithTheSentenceThatTheyOpen() {
        assertEquals(
                "<p>\n\"<Go>\"\n</p>\n:\\n\\n\n\n<h2>\n\"<Stop>\"\n<b>\n\"<now>\"\n</b>\n</h2>\n:\\n\n\n",
                Streams.convert(HTML, Format.CG, "<p>Go</p><h2>Stop <b>now</b></h2>"));
    }

    @ParameterizedTest
    @EnumSource(names = {"CG", "CONLLU", "JSONL", "APERTIUM"})
    void theMarkupPassesThroughEveryFormat(Format format) {
        String page =
                PAGE.replace("<b>m</b>enu", "<b>menu</b>").replace("</script>", "\nx();".repeat(5000) + "</script>");
        String written = Streams.convert(HTML, format, page.replace("<title>Fish &amp; chips</title>", ""));
        assertEquals(format, Format.guess(Quiet.FILES.open(written, "in")));
        String back = Streams.convert(format, HTML, Streams.convert(HTML, format, page));
        assertEquals(
                Jsoup.parse(page).html().replaceAll("\\s", ""),
                Jsoup.parse(back).html().replaceAll("\\s", ""));
    }

    @Test
    void anySoupComesBackAndHasTheLettersThatItsTreeHas() {
        String[] pieces = ("<p>|</p>|<b>|</b>|<table>|<td>|</table>|<pre>|<br>|<script>|</script>|<!--|-->|<|&|&amp;"
                        + "|&#x1f600;|&nbsp;|The|dog|can't|. | |\n|\r\n|<title>|</title>|<a href='|'>|</body>")
                .split("\\|", -1);
        for (long seed = 0; seed < 1500; seed++) {
            var random = new Random(seed);
            String page = random.ints(random.nextInt(25), 0, pieces.length)
                    .mapToObj(piece -> pieces[piece])
                    .collect(Collectors.joining());
            assertEquals(page, unchanged(page), "seed " + seed);
            assertEquals(letters(Jsoup.parse(page).text()), letters(sentences(page)), "seed " + seed + ": " + page);
        }
    }

    private static List<Integer> letters(String text) {
        return text.chars().filter(Character::isLetter).sorted().boxed().toList();
    }

    @Test
    void eachRequestIsAPage() {
        assertEquals("a ¦ b", sentences("<p>a<script>\0<p>b\0"));
        assertEquals("<p>a\0\0<p>b", unchanged("<p>a\0\0<p>b"));
    }

    @Test
    void aPageMayDeclareItsEncoding() {
        var bytes = "<meta charset=koi8-r><p>\u00c4\u00c1".getBytes(ISO_8859_1);
        assertEquals(
                List.of("да"),
                Streams.read(HTML, Quiet.FILES.open(bytes, "in"), ReadingOptions.DEFAULT)
                        .get(0)
                        .forms());
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "a.htm :: plain :: HTML",
                "a.txt :: <!-- saved --> <!doctype HTML><p>a :: TEXT",
                "in :: <div class=a>b</div> :: HTML",
                "README.md :: <p align=center>a</p> :: MARKDOWN",
                "in :: <ann> hello there :: TEXT",
                "in :: Write <p> for a paragraph. :: TEXT"
            })
    void isGuessedFromTheNameOrTheStart(String name, String start, Format expected) {
        assertEquals(expected, Format.guess(Quiet.FILES.open(start, name)));
    }
}
