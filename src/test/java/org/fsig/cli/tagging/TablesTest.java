package org.fsig.cli.tagging;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and JSON Lines of texts come in as documents, and tables of words go out. */
class TablesTest {
    private static final String CLEAN = "id,genre,text\nd1,novel,\"Go, she said.\"\nd2,mail,We can't.\n";

    @TempDir
    Path folder;

    private static List<String> columns(Run run, int... indexes) {
        return run.output()
                .lines()
                .map(line -> line.split("\t", -1))
                .map(cells -> IntStream.of(indexes).mapToObj(i -> cells[i]).collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aRowForEachWordHasItsDocumentAndItsOwnOffsets() {
        Run run = piped(CLEAN, "tag", "--to=tsv");
        assertTrue(run.output()
                .startsWith("doc\tgenre\tsentence\tword\tform\tlemma\tupos\txpos\tfeats\tfunction\t"
                        + "head\tdeprel\tstart\tend\n"));
        assertEquals(
                List.of("d2 mail 1 1 We 0 2", "d2 mail 1 2 ca 3 5", "d2 mail 1 3 n't 5 8", "d2 mail 1 4 . 8 9"),
                columns(run, 0, 1, 2, 3, 4, 12, 13).subList(6, 10));
        assertEquals(
                run.output(),
                piped(piped(CLEAN, "tag", "--to=conllu").output(), "convert", "--to=tsv")
                        .output());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;genre;text\r\nd1;novel;Go, she said.\r\nd2;mail;We can't.\r\n",
                "\ufeffsep=;\nMy texts;;\n;;\nID;Genre;Text\n\nd1;novel;Go, she said.\n;;\nd2;mail;We can't.",
                "id\tgenre\ttext\nd1\tnovel\tGo, she said.\nd2\tmail\tWe can't.\n",
                ",id,genre,text,,\n0,d1,novel,\"Go, she said.\",,\n1,d2,mail,We can't.\n",
                "id, genre, text\nd1, novel, \"Go, she said.\"\nd2, mail, We can't.\n",
                "\"text\"|\"id\"|\"genre\"\n\"Go, she said.\"|d1|novel\n\"text\"|\"id\"|\"genre\"\nWe can't.|d2|mail\n",
                "\n{\"ID\":\"d1\",\"Genre\":\"novel\",\"Text\":\"Go, she said.\"}\n\n{\"text\":\"We "
                        + "can't.\",\"id\":\"d2\",\"genre\":\"mail\"}"
            })
    void aFileAsPeopleSaveItIsTheCleanOne(String saved) {
        assertEquals(
                piped(CLEAN, "convert", "--to=jsonl").output(),
                piped(saved, "convert", "--to=jsonl", "--from", saved.contains("{") ? "jsonl" : "csv")
                        .output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cg", "apertium", "conllu", "jsonl"})
    void idsMetadataAndParagraphsSurvive(String format) {
        String table = "id,the genre,text\nd 1,\"a\nb\",\"One. Two.\n\nThree.\"\nd2,,Four.\n";
        String stored = piped(table, "convert", "--from=csv", "--to", format).output();
        for (String target : List.of("tsv", "html")) {
            assertEquals(
                    piped(table, "convert", "--from=csv", "--to", target).output(),
                    piped(stored, "convert", "--from", format, "--to", target).output());
        }
    }

    @Test
    void aSentenceKeepsItsOwnMembers() {
        String line = "{\"id\":\"s1\",\"genre\":\"novel\",\"year\":1.50,\"words\":[{\"form\":\"Go\"}]}";
        assertTrue(piped(line, "tag", "--to=jsonl")
                .output()
                .startsWith("{\"id\":\"s1\",\"genre\":\"novel\",\"year\":1.50,"));
        assertTrue(piped(line, "convert", "--to=conllu").output().startsWith("# sent_id = s1\n# genre = novel\n"));
    }

    @Test
    void metadataThatComesLateGetsItsColumn() {
        String lines = "{\"text\":\"a \\\"\"}\n{\"text\":\"b\",\"form\":\"x\"}\n{\"text\":\"c\",\"year\":7}\n";
        assertEquals(
                List.of("doc meta_form year sentence form", "1   1 a", "1   1 \"\"\"\"", "2 x  1 b", "3  7 1 c"),
                columns(piped(lines, "convert", "--to=tsv"), 0, 1, 2, 3, 5));
    }

    @Test
    void aCellIsNeverAFormulaInCsvAndIsUnchangedInTsv() {
        String table = "id,=a,score,text\n@b, +c,-1.5,=SUM\n";
        String csv =
                piped(table, "convert", "--from=csv", "--to=csv", "--tokenised").output();
        assertTrue(csv.startsWith("doc,'=a,score,") && csv.contains("\n'@b,'+c,-1.5,1,1,'=SUM,"), csv);
        assertTrue(piped(table, "convert", "--from=csv", "--to=tsv", "--tokenised")
                .output()
                .contains("\n@b\t+c\t-1.5\t1\t1\t=SUM\t"));
    }

    @Test
    void aQuoteInTsvThatProgramsWroteIsText() {
        assertEquals(
                "\"Go,\" she said.\n\n\"Why\n\nNo.\n",
                piped("id\ttext\n1\t\"Go,\" she said.\n2\t\"Why\n3\tNo.\n", "convert", "--to=text")
                        .output());
    }

    @Test
    void aJsonArrayIsNamedForWhatItIs() {
        piped("[\n{\"text\": \"Go.\"}\n]\n", "convert", "--from=jsonl").assertFails(1, "<stdin>:1:", "a JSON array");
    }

    @Test
    void aMissingColumnIsNamedWithThoseThatExist() {
        piped("Title\nkey;body\n1;Go.\n", "convert", "--from=csv")
                .assertFails(1, "<stdin>:2:", "no column 'text', but only 'key', 'body'", "--text-column");
        piped(CLEAN, "convert", "--id-column=key").assertFails(1, "no column 'key'", "--id-column");
        assertTrue(piped("key;body\nk;Go.\n", "convert", "--from=csv", "--text-column=body", "--id-column=key")
                .output()
                .startsWith("# newdoc id = k\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2,\"never closed", "2,one, two", "2", "2,\"a\" b"})
    void aBrokenRowHasItsLineAndCostsNoOther(String broken) {
        String table = "id,text\n1,\"One\nline\"\n" + broken + "\n3,\"Three\"\n4,Four\n";
        piped(table, "convert").assertFails(1, "<stdin>:4:");
        Run run = piped(table, "convert", "--keep-going", "--to=tsv");
        assertEquals(List.of("doc", "1", "1", "3", "4"), columns(run, 0));
        assertTrue(run.err().contains("1 document was skipped"), run.err());
    }

    @Test
    void aBadFileOrRequestCostsNoOther() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "key,body\n1,No.\n");
        Files.writeString(
                folder.resolve("b.jsonl"), "{\"a\":" + "[".repeat(300) + "\n{\"text\":\"One\"}\n{\"text\":\n");
        Files.write(folder.resolve("c.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0});
        Files.writeString(folder.resolve("d.txt"), "Two");
        Run run = fsig("convert", folder, "--keep-going", "--to=text");
        assertEquals("One\n\nTwo", run.output());
        assertTrue(run.err().contains("4 documents were skipped"), run.err());
        assertEquals(
                "a \0\0b \0",
                piped(
                                "\"<a>\"\n\0\"<" + "x".repeat(20_000) + ">\"\n\"<y>\"\n\0\"<b>\"\n\0",
                                "convert",
                                "--keep-going",
                                "--to=text")
                        .output());
    }
}
