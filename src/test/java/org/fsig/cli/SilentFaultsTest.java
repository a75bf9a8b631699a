package org.fsig.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes with files and formats that must not pass without a word. */
class SilentFaultsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text, ISO_8859_1);
    }

    @Test
    void anOutputIsRedoneIfItsSourceOrAListIsAnotherFile() throws IOException {
        Path out = folder.resolve("out");
        Path first = file("a/x.txt", "Dogs bark.");
        Path second = Files.setLastModifiedTime(file("b/x.txt", "Cats purr."), FileTime.fromMillis(0));
        Path lexicon = file("words.tsv", "Cats cat NOUN\n");
        fsig("convert", first, "--output-dir", out, "--lexicon", lexicon).output();
        assertEquals(
                "",
                fsig("convert", second, "--output-dir", out, "--lexicon", lexicon)
                        .err());
        assertTrue(Files.readString(out.resolve("x.cg")).contains("Cats"));
        assertTrue(fsig("convert", second, "--output-dir", out, "--lexicon", lexicon)
                .err()
                .contains("already"));
        file("words.tsv", "purr. purr VERB\n");
        fsig("convert", second, "--output-dir", out, "--lexicon", lexicon).output();
        assertTrue(Files.readString(out.resolve("x.cg")).contains("<purr.>"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "\"<grin>\" he wrote.|It was late.",
                "It looks like this:|\"<a>\"|~\"a\" N|A word has a line.|So has each reading.|That is all of it.",
                "A unit looks like this one.|See ^a/a<n>$ for it.|That is all of it."
            })
    void proseThatQuotesAFormatIsText(String lines) throws IOException {
        Path text = file("note.txt", lines.replace('|', '\n').replace('~', '\t'));
        assertEquals(
                fsig("convert", text, "--from=text").output(),
                fsig("convert", text).output());
    }

    @Test
    void aFailingCheckFailsAfterItsPipeHasClosed() throws IOException {
        String rules = "verb: $V ;\n%accept a{N}\n";
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        Path corpus = file("corpus.cg", "\"<a>\"\n\t\"a\" V\n\n".repeat(3000));
        String[] args = {"check", file("g.fsig", rules).toString(), "--no-model", "--corpus=" + corpus};
        assertEquals(1, Main.run(args, InputStream.nullInputStream(), closed, OutputStream.nullOutputStream()));
    }

    @Test
    void aFaultOfFsigHasAnExitCodeOfItsOwn() {
        var faulty = new InputStream() {
            @Override
            public int read() {
                throw new IllegalStateException("a bug");
            }
        };
        OutputStream nowhere = OutputStream.nullOutputStream();
        assertEquals(70, Main.run(new String[] {"convert"}, faulty, nowhere, nowhere));
    }

    @Test
    void theEncodingOptionLeavesALexiconAlone() throws IOException {
        Path text = Files.writeString(folder.resolve("a.txt"), "cafés", Charset.forName("windows-1252"));
        Path lexicon = Files.writeString(folder.resolve("words.tsv"), "cafés\tbistro\tNOUN Number=Plur\n");
        assertTrue(fsig("tag", text, "--encoding=windows-1252", "--lexicon", lexicon)
                .output()
                .contains("bistro"));
    }

    @Test
    void aLexiconWhoseHeaderHasAnotherOrderIsRefused() throws IOException {
        Path lexicon = file("words.csv", "Lemma,Form,Tags\ngoose,geese,NOUN\n");
        piped("geese", "tag", "--lexicon", lexicon).assertFails(1, "words.csv:1:", "form, lemma, tags");
    }

    @Test
    void aCg3GrammarThatIsNestedTooDeeplyReachesALimit() throws IOException {
        Path grammar = file("g.cg3", "SELECT (a) IF (1 (a)" + " LINK 1 (a)".repeat(1000) + ") ;");
        fsig("cg", "-g", grammar).assertFails(3, "g.cg3:1:", "nested or linked more than");
    }

    @Test
    void anInputIsNeverTheOutput() throws IOException {
        Path text = file("f.txt", "Dogs bark.");
        Path link = Files.createSymbolicLink(folder.resolve("link"), text);
        fsig("tag", text, "-o", text).assertFails(2, "both an input and the output");
        fsig("convert", text, "-o", link).assertFails(2, "both an input and the output");
        piped("Go.", "tag", "--lexicon", text, "-o", text).assertFails(2, "both an input and the output");
        assertEquals("Dogs bark.", Files.readString(text));
        Path rules = file("g.fsig", "$V ;");
        fsig("compile", rules, "-o", rules).assertFails(2, "both an input and the output");
    }

    @Test
    void theExtensionOfTheOutputNamesItsFormat() throws IOException {
        piped("Go.", "tag", "-o", folder.resolve("x.conllu.gz")).output();
        fsig("convert", folder.resolve("x.conllu.gz"), "-o", folder.resolve("x.jsonl"))
                .output();
        fsig("convert", folder.resolve("x.jsonl"), "-o", folder.resolve("x.txt"))
                .output();
        assertEquals("Go.", Files.readString(folder.resolve("x.txt")));
        piped("Go.", "tag", "-o", folder.resolve("tagged.txt")).output();
        piped("Go.", "tag", "--to=cg", "-o", folder.resolve("named.conllu")).output();
        assertTrue(Files.readString(folder.resolve("tagged.txt")).startsWith("\"<Go>\""));
        assertTrue(Files.readString(folder.resolve("named.conllu")).startsWith("\"<Go>\""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "%PDF-1.7%\u00e2 :: a PDF file",
                "{\\rtf1\\ansi Hello} :: an RTF document",
                "PK\3\4 [Content_Types].xml :: docx",
                "BZh91AY&SY\u00c1 :: bzip2",
                "\u00fd7zXZ :: an xz file"
            })
    void aFileThatIsNotTextIsNamedBeforeAnyOutput(String head, String kind) throws IOException {
        Path text = file("a.txt", "Dogs bark.");
        Path other = file("b", head);
        Run run = fsig("convert", text, other);
        run.assertFails(1, other + ": this is", kind);
        assertFalse(run.err().contains("--encoding"));
        assertEquals("", run.out());
        assertEquals(
                fsig("convert", text).output(),
                fsig("convert", text, other, "--keep-going").output());
    }

    @Test
    void otherBinaryDataIsNotTaken() throws IOException {
        byte[] noise = new byte[4000];
        new Random(1).nextBytes(noise);
        fsig("convert", Files.write(folder.resolve("noise"), noise)).assertFails(1, "binary data");
    }

    @Test
    void inputThatGivesNothingIsExplained() throws IOException {
        piped("{\"w\":\"We\",\"rs\":[]}\n", "tag").assertFails(1, "<stdin>:1:", "of CG-3");
        piped("{\"id\": 1, \"body\": \"Hi\"}\n", "tag").assertFails(1, "no column 'text', but only 'id', 'body'");
        assertTrue(fsig("tag", folder).err().contains("has no files"));
    }

    @Test
    void theNextRunRemovesTheDraftOfOneThatWasKilled() throws IOException {
        Path abandoned = file(".fsig-1.part", "half");
        Path live = file(".fsig-2.part", "half");
        try (var writer = FileChannel.open(live, StandardOpenOption.WRITE)) {
            writer.lock();
            piped("Go.", "convert", "-o", folder.resolve("x.cg")).output();
        }
        assertTrue(Files.exists(live) && !Files.exists(abandoned));
    }

    @Test
    void helpAndLimitsAreAsDocumented() throws IOException {
        assertEquals(fsig("tag", "--help").output(), fsig("help", "tag").output());
        fsig("tga").assertFails(2, "did you mean tag?");
        fsig("help", "trian").assertFails(2, "did you mean train?");
        for (int i = 0; i < 102; i++) {
            file(i + ".fsig", i < 101 ? "%include \"" + (i + 1) + ".fsig\" ;\n" : "$V ;\n");
        }
        fsig("compile", folder.resolve("0.fsig")).assertFails(3, "nested more than 100");
    }

    /** As a shell gives for {@code <(command)}. */
    @Test
    void aNamedPipeIsReadLikeAFile() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        OutsideTool.run("mkfifo", pipe);
        Process writer = new ProcessBuilder("sh", "-c", "echo Dogs bark. > \"$0\"", pipe.toString()).start();
        try {
            assertEquals("Dogs bark.\n", fsig("convert", pipe, "--to=text").output());
        } finally {
            writer.destroy();
        }
    }
}
