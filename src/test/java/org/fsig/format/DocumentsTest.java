package org.fsig.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.fsig.document.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sentences and words in the kinds of text that people have. In each case, ¦ marks where a sentence ends. */
class DocumentsTest {
    private static List<String> sentences(String text) {
        return Streams.read(Format.TEXT, text).stream()
                .map(sentence -> sentence.text().strip().replaceAll("\\s+", " "))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Prior work (Lee et al., 2019; cf. Figs. 2 and 3) was weak. ¦It was done by Wu et al. ¦Later it grew.",
                "See Hill v. Dale, 347 U.S. 483 and Fed. R. Civ. P. 12. ¦The answer was no. ¦No. 5 was struck out.",
                "The mtg. is at 9 a.m. Monday with Asst. Prof. Wu. ¦We sell nails etc. ¦Shops are shut.",
                "She left the U.S. ¦Her son joined the U.S. Army. ¦Acme Corp. Chairman J. R. Hill objected.",
                "K. Dale likes vitamin D. ¦Sunlight helps. ¦So did I. ¦Bob did not. ¦We grew E. coli.",
                "\"Where to?\" Mrs. Dale asked sharply. ¦\"Why?\" ¦She frowned. ¦He asked, \"Who?\" ¦Tom said nothing.",
                "It helps.¹ ¦It is old.[5, 6] ¦Studies disagree.12 ¦Nobody knows.",
                "**Do not unplug it.** ¦Updates are slow. ¦_It was late._ ¦We left.¦Then we called list.sort() twice.",
                "You need:\n¦- the first of two long items, which fills its line\n¦- a second that is\n  wrapped",
                "iv. Read the brief and then write down a plan of the work\n¦v. Send it\n\n¦- [ ] Another item",
                "## 2. Building the manual on very old systems\n¦Compilers are needed.\n¦-----\n¦| a |\n¦| b |",
                "Council Approves Plan for the Old Harbour Wall After Debate\n¦Voting took place on Monday.",
                "From: Ann Lee of the finance department\n¦To: Bob\n\n¦Best regards,\n¦Ann Lee\n¦Head of Sales",
                "> Could you look at it before it goes to the\n> Board? ¦I cannot.\n¦>\n>> Ask Mr.\n>> Hill.\n¦Sure",
                "We thank Drs. Wu and Li. ¦Farmers helped. ¦See id. at 495. ¦She watched Jeopardy! at seven.",
                "Water boils at 100 °C.² ¦Ice melts. ¦So good 😀 ¦Thanks to pythonX.Y.Z too.",
                "open      opens a file in the usual program\n¦email     sends mail with the usual program",
                "This file is subject to the terms of the License, v.\n2.0. ¦If you lack a copy, ask for one.",
                "Costs rose.(3) ¦Wages fell.^1 ¦**Note:** He got a C. ¦Teachers were upset.",
                "Step 1: Open the box and take out the small parts\n¦Step 2: Sort them by size on a table",
                ">> Did you get the parcel that I sent to your office last\n>> Monday?\n¦> Yes, it came.\n¦Good.",
                "Fix the parser\n¦Add a flag for colours to the command line tool\n¦Remove old code",
                "The commit-\ntee met in a well-\nknown hall in Saint-\nDenis."
            })
    void findsSentences(String marked) {
        List<String> expected = List.of(marked.replaceAll("\\s+", " ").split(" ?¦", -1));
        assertEquals(withoutMarks(expected), withoutMarks(sentences(marked.replace("¦", ""))));
    }

    /** Marks of emphasis and of quoted mail are no words, so they may lie on either side of the end of a sentence. */
    private static List<String> withoutMarks(List<String> sentences) {
        return sentences.stream()
                .map(sentence ->
                        sentence.replaceAll("[*_>]", "").replaceAll(" +", " ").strip())
                .toList();
    }

    /** A bar marks a cut with no space. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "I|'d|'ve gone|, but they ca|n't|'ve known|, and you should|nt|.",
                "I do|n´t think she|`s here|…|or there|—|is she|?",
                "We 've gone and they 're here|, so '|we left|' is true",
                "The Bakers and the Millers met on Tuesday|'s walk|.",
                "Ping @dev_team or @ann|'s list at mail-1.example.co.uk:8080/x|.",
                "It needs C++17|, C#|, g++|, .NET|, ~/.config/a.toml|, my-file.tar.gz and --dry-run|.",
                "Set $HOME|, call std::sort -> localhost:8080|, pay 5|€ for 1/2 of ~~|it|~~",
                "Reach my-host.local by 11|a.m. today",
                "It took 40|ms to send 3.2|GB over 12|km to a 3DS|.",
                "Since covid19|, user123 sells r2d2 toys and an sx40 for Rs|100|.",
                "Commit 3f9c2e1 draws a 4x4 at 1920x1080|.",
                "Of >|100,000 seeds|, <|5 or ≈|30 grew ...|70 did not",
                "Try Amazon.Com or Wikipedia.Org|, then example.com|.",
                "Call `|open|`|, as ``|AS IS|''|.",
                "The staﬀ|'s ﬁles are govern\u00adment|'s|.",
                "访问|https://example.org/a|了解"
            })
    void findsWords(String marked) {
        assertEquals(
                marked.replace('|', ' '),
                Streams.read(Format.TEXT, marked.replace("|", "")).stream()
                        .flatMap(sentence -> sentence.forms().stream())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aZeroWidthSpaceSeparatesWords() {
        assertEquals(
                List.of("dogs", "bark"),
                Streams.read(Format.TEXT, "dogs\u200bbark").get(0).forms());
    }

    @Test
    void wrappingChangesNoSentence() {
        String text = """
                The Harbour Trust (the "Trust") met Mr. Hill of the Northern Water Board in March - as section 7. \
                requires. Nobody from the Ministry of Transport came, although I had written twice. You may (1) copy \
                the Report, or (2) lend it to Any Member.

                3. Protecting Members' Legal Rights From Unfair Charges.

                THERE IS NO WARRANTY FOR THE WALL, TO THE EXTENT PERMITTED BY LOCAL LAW. THE WHOLE RISK OF FLOODING \
                STAYS WITH EACH OWNER WHO MOORS A BOAT HERE.
                """;
        for (int width = 35; width <= 100; width++) {
            String wrapped =
                    text.replaceAll("(.{1," + width + "})(?: |(?=\n))", "$1\n").replace("\n\n\n", "\n\n");
            assertEquals(sentences(text), sentences(wrapped), wrapped);
        }
    }

    @Test
    void anyMixtureIsRebuiltExactly() {
        String[] pieces =
                ("Dr.|U.S.|etc.|The|dog|I'd've|n`t|>|>>|-|1.|##|```|\"|?|.|[|]|¹|**|@a|C++|5km|…|ﬁ|\u200b|\u00ad|\u200f"
                                + "|😀|\0| | | | |\t|\n|\n|\n\n|\r\n|http://a.b/c|asked|'s|A.")
                        .split("\\|", -1);
        for (long seed = 0; seed < 1500; seed++) {
            var random = new Random(seed);
            String text = "a"
                    + random.ints(random.nextInt(40), 0, pieces.length)
                            .mapToObj(piece -> pieces[piece])
                            .collect(Collectors.joining());
            List<Sentence> sentences = Streams.read(Format.TEXT, text);
            assertEquals(text, Streams.write(Format.TEXT, sentences), "seed " + seed);
        }
    }
}
