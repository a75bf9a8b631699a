package org.fsig.cli;

import static org.fsig.cli.Run.fsig;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.run.Quiet;
import org.junit.jupiter.api.Test;

/**
 * Files as a release wrote them, from {@code rules/paper.fsig} and {@code corpus/tiny.conllu}. Users have such files
 * too, so never write these again: add others for a new version.
 */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @Test
    void compiledRulesOfVersion1() {
        assertEquals(
                "320\t1\n21159424\t6\n",
                fsig("parse", "corpus/paper.regex", "--rules", STORED.resolve("version-1.fsg"), "--to=count")
                        .output());
    }

    @Test
    void compiledRulesOfVersion2() {
        String stream = """
                "<dogs>"
                \t"dog" N Pl
                "<bark>"
                \t"bark" V Sg
                "<loudly>"
                \t"loudly" N Sg
                \t"loudly" ADV <W:1>
                "<trees>"
                \t"tree" N Pl
                """;
        Path rules = STORED.resolve("version-2.fsg");
        String tagged = Run.piped(stream, "tag", "--no-model", "--nbest=1", "--rules", rules)
                .output();
        // The adverb costs 1, the two objects 0.5 each, and the grammar 2.
        assertTrue(tagged.contains("cost = 4.000") && tagged.contains("\"dog\" N Pl @OBJ"), tagged);
        Rule first = Quiet.COMPILER.load(rules).rules().get(0);
        assertTrue(first.strict());
        assertEquals("A subject agrees with its verb.", first.comment());
    }

    @Test
    void compiledRulesOfVersion3() {
        String stream = """
                "<dogs>"
                \t"dog" N Acc Pl
                \t"dog" N Acc Pl Prop
                "<don’t>"
                \t"do" V
                \t"do" AUX
                "<who>"
                \t"who" PronType=Int,Rel
                \t"who" PronType=Int
                "<more>"
                \t"much" ADV Cmp Deg
                """;
        String tagged = Run.piped(stream, "tag", "--no-model", "--nbest=1", "--rules", STORED.resolve("version-3.fsg"))
                .output();
        for (String kept : new String[] {"cost = 0.500", "Pl Prop\n", "\"do\" AUX\n", "PronType=Int\n"}) {
            assertTrue(tagged.contains(kept), tagged);
        }
        RuleSet lexical = Quiet.COMPILER.load(STORED.resolve("version-3.fsg")).withoutNetwork();
        assertEquals(2, lexical.rules().get(3).cost());
    }

    @Test
    void aModelOfVersion2() throws IOException {
        String stored = Files.readString(STORED.resolve("version-2.conllu"));
        String tagged = fsig(
                        "tag",
                        STORED.resolve("version-1.txt"),
                        "--to=conllu",
                        "--model",
                        STORED.resolve("version-2.model"))
                .output()
                .replace("# newpar\n", "");
        // The stored trees break UD's guidelines, so their relations and a few heads have changed since.
        String link = "\t[0-9]+\t[a-z:]+\t";
        assertEquals(stored.replaceAll(link, "\tLINK\t"), tagged.replaceAll(link, "\tLINK\t"));
        String relation = "(\t[0-9]+)\t[a-z:]+\t";
        String heads = stored.replaceAll(relation, "$1");
        assertTrue(
                tagged.replaceAll(relation, "$1")
                                .lines()
                                .filter(line -> !heads.contains(line))
                                .count()
                        <= 5,
                tagged);
    }

    /** Its treebank had XPOS, and was its held-out data too. */
    @Test
    void aModelOfVersion3() throws IOException {
        Path text = STORED.resolve("version-1.txt");
        Path model = STORED.resolve("version-3.model");
        List<String> stored = Files.readAllLines(STORED.resolve("version-3.conllu"));
        List<String> lines = fsig("tag", text, "--to=conllu", "--confidence", "--model", model)
                .output()
                .lines()
                .toList();
        assertEquals(stored.size(), lines.size());
        // The weights are rounded in another way than when the output was stored, which may turn a near tie.
        int changed = 0;
        for (int i = 0; i < lines.size(); i++) {
            String[] before = stored.get(i).split("Conf=", -1);
            String[] after = lines.get(i).split("Conf=", -1);
            changed += before[0].equals(after[0]) ? 0 : 1;
            if (before.length > 1) {
                assertEquals(Double.parseDouble(before[1]), Double.parseDouble(after[1]), 0.01, lines.get(i));
            }
        }
        assertTrue(changed <= 1, String.join("\n", lines));
        String lexical = fsig("tag", text, "--to=conllu", "--weights=lexical", "--model", model)
                .output();
        assertTrue(lexical.contains("\twill\twill\tAUX\tMD\t"), lexical);
    }

    @Test
    void anOldModelSaysWhatItLacks() {
        Path model = STORED.resolve("version-2.model");
        Run.piped("Boats leak.", "tag", "--confidence", "--model", model).assertFails(2, "no calibration");
        String messages = Run.piped("Boats leak.", "find", "{}", "--count-by=xpos", "--model", model)
                .err();
        assertTrue(messages.contains("gives no XPOS"), messages);
        assertTrue(
                Run.piped("Boats", "tag", "--to=conllu", "--model", model).err().contains("gives no XPOS"));
        assertFalse(Run.piped("Boats", "tag", "--to=cg", "--model", model).err().contains("XPOS"));
    }

    @Test
    void aModelOfVersion1() throws IOException {
        assertEquals(
                Files.readString(STORED.resolve("version-1.cg")),
                fsig("tag", STORED.resolve("version-1.txt"), "--model", STORED.resolve("version-1.model"))
                        .output());
    }
}
