package org.fsig.cli.tagging;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the rules of Universal Dependencies ask of a whole CoNLL-U file. */
class ConlluOutputTest {
    private static final String ONE =
            "# newdoc id = d\n# sent_id = 1\n# text = Go\n1\tGo\t_\t_\t_\t_\t0\troot\t_\t_\n\n";

    @TempDir
    Path folder;

    /** Checks the ids, the white space, and that each sentence's text is that of its tokens. */
    private static String valid(Run run) {
        String conllu = run.output();
        assertTrue(conllu.endsWith("\n\n"), conllu);
        Set<String> names = new HashSet<>();
        for (String block : conllu.split("\n\n", 0)) {
            var text = new StringBuilder();
            int rangeEnd = 0;
            for (String line : block.lines().toList()) {
                assertFalse(line.matches("(?sU).*\\s") || line.matches("(?sU)[^#].*\\s\\s.*"), line);
                assertTrue(!line.matches("# (sent_id|newdoc id) = .*") || names.add(line), line);
                String[] columns = line.split("\t", -1);
                if (!line.startsWith("#") && Integer.parseInt(columns[0].replaceAll(".*-", "")) > rangeEnd) {
                    rangeEnd = Integer.parseInt(columns[0].replaceAll(".*-", ""));
                    text.append(columns[1]).append(columns[9].contains("SpaceAfter=No") ? "" : " ");
                }
            }
            assertTrue(block.contains("# sent_id = ") && rangeEnd > 0, block);
            assertTrue(
                    block.replaceAll("\\h+", " ")
                            .contains("# text = " + text.toString().strip() + "\n"),
                    block);
        }
        return conllu;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<s>\n\"<Go>\"\n\t\"go\" VERB\n\n</s>\n<s>\n\"<Stop>\"\n\"<.>\"\n\n</s>\n",
                "\"<We>\"\n:\u00a0\n\"<go>\"\n:\u00a0\u00a0\n",
                "^del/de<pr>+el<det>$ ^mar/mar<n>$^./.<sent>$[][<p>\n]",
                "Dogs\u200bdon't\u2028bark.\u00a0\n\nCats do.\n",
                "<html><p>Go</p>\n<p>Stop</p></html>\n"
            })
    void anyInputGivesValidConlluThatHasItsText(String input) {
        String conllu = valid(piped(input, "convert", "--to=conllu"));
        assertEquals(
                piped(input, "convert", "--to=text").output(),
                piped(conllu, "convert", "--to=text").output());
        valid(piped(input, "tag", "--to=conllu", "--nbest=2"));
    }

    @Test
    void markupAfterTheLastSentenceIsKept() {
        assertTrue(valid(piped("\"<Go>\"\n\n</s>\n", "convert", "--to=conllu")).contains("Markup=</s>"));
    }

    @Test
    void idsDifferAcrossFilesAndRanks() throws IOException {
        Path text = Files.writeString(folder.resolve("a.txt"), "Dogs bark. Cats purr.\n");
        assertTrue(valid(fsig("convert", text, Files.copy(text, folder.resolve("b.txt")), "--to=conllu"))
                .contains("# sent_id = 4\n"));
        assertTrue(valid(piped(ONE, "tag", "--nbest=2", "--to=conllu")).contains("# sent_id = 1-rank2\n"));
    }

    @Test
    void spacesAtTheEndsOfLinesAreIgnored() {
        assertEquals(
                piped(ONE, "tag", "--to=conllu").output(),
                piped(ONE.replace("\n", " \n"), "tag", "--to=conllu").output());
    }
}
