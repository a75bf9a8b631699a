package org.fsig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pipes, folders, limits and malformed records. */
class PipelineTest {
    @TempDir
    Path folder;

    /** What had been written by the time that the command asked for more than the request. */
    private static String answerTo(String request, String... args) {
        var out = new ByteArrayOutputStream();
        List<String> answers = new ArrayList<>();
        InputStream waiting = new InputStream() {
            @Override
            public int read() {
                answers.add(out.toString(UTF_8));
                return -1;
            }
        };
        var in = new SequenceInputStream(new ByteArrayInputStream(request.getBytes(UTF_8)), waiting);
        assertEquals(0, Main.run(args, in, out, new ByteArrayOutputStream()));
        return answers.get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " :: ",
            value = {
                "text :: Dogs bark~",
                "cg :: \"<Dogs>\"|\"<bark>\"~",
                "cg :: \"<Dogs>\"|\"<bark>\"|<STREAMCMD:FLUSH>|",
                "apertium :: ^Dogs$ ^bark$~",
                "jsonl :: {\"words\":[{\"form\":\"bark\"}]}~",
                "conllu :: 1;bark;_;_;_;_;_;_;_;_|~"
            })
    void answersAFlushBeforeItReadsOn(String format, String written) {
        String request = written.replace('|', '\n').replace('~', '\0').replace(';', '\t');
        String answer = answerTo(request, "tag", "--from", format);
        assertTrue(answer.contains("\t\"bark\" ") && answer.matches("(?s).*(\0|FLUSH>\n)"), answer);
        assertEquals(
                answer + answer,
                piped(request + request, "tag", "--from", format).output());
    }

    @Test
    void answersEachLineIfLineBreaksEndSentences() {
        assertTrue(answerTo("Dogs bark\n", "tag", "--line-breaks=always").contains("\t\"bark\" "));
    }

    private static Run failingWith(String reason) {
        var err = new ByteArrayOutputStream();
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        int exitCode =
                Main.run(new String[] {"convert", "corpus/tiny.conllu"}, InputStream.nullInputStream(), out, err);
        return new Run(exitCode, "", err.toString(UTF_8));
    }

    @Test
    void aClosedPipeIsQuietAndAFullDiskIsNot() {
        assertEquals(new Run(0, "", ""), failingWith("Broken pipe"));
        failingWith("No space left on device").assertFails(1, "cannot write: no space left");
    }

    @Test
    void aMalformedRecordStopsTheRunOrPassesThrough() throws IOException {
        String bad = "\"<a>\"\n\t\"cut\n\n";
        String input = "\"<Go>\"\n\n" + bad + "\"<Stop>\"\n\n";
        Path old = Files.writeString(folder.resolve("out"), "as it was");
        piped(input, "tag", "-o", old).assertFails(1, "<stdin>:4: the lemma has no closing quote");
        assertEquals("as it was", Files.readString(old));
        Run lenient = piped(input, "tag", "--keep-going");
        assertTrue(lenient.output().contains("\n\n" + bad + "\"<Stop>\"\n\t\"stop\""), lenient.out());
        assertTrue(lenient.err().endsWith("1 malformed record was passed on untouched\n"), lenient.err());
    }

    @Test
    void aFolderIsResumedUnlessTheOptionsChange() throws IOException {
        Path in = Files.createDirectories(folder.resolve("in/deep")).getParent();
        Path out = folder.resolve("out");
        Files.writeString(in.resolve("a.txt"), "Dogs bark.");
        Files.writeString(in.resolve("deep/b.cg"), "\"<cut\n\t\"cut\" N\n");
        fsig("tag", in, "--output-dir", out).assertFails(1, "b.cg:1:");
        assertFalse(Files.exists(out.resolve("deep/b.cg")));
        Files.setLastModifiedTime(out.resolve("a.cg"), FileTime.fromMillis(0));
        Path abandoned = Files.writeString(out.resolve("deep/.fsig-1.part"), "half");
        Files.writeString(in.resolve("deep/b.cg"), "\"<Go>\"\n");
        assertTrue(fsig("tag", in, "--output-dir", out).err().contains("1 of 2 files were finished already"));
        assertEquals(0, Files.getLastModifiedTime(out.resolve("a.cg")).toMillis());
        assertTrue(Files.readString(out.resolve("deep/b.cg")).contains("\"go\" VERB") && !Files.exists(abandoned));
        fsig("tag", in, "--output-dir", out, "--no-rules").output();
        assertTrue(Files.readString(out.resolve("a.cg")).contains("\"dog\" NOUN"));
        fsig("tag", in, "--output-dir", in).assertFails(2, "both an input and the output");
    }

    @Test
    void limitsAreNamed() {
        piped("\"<" + "a".repeat(20_000) + ">\"\n", "convert", "--from=cg")
                .assertFails(3, "<stdin>:1: a token has more than 10000 characters");
        piped("\"<a>\"\n" + "\t\"a\" N\n".repeat(20_000), "convert").assertFails(3, "more than 10000 readings");
        piped("^a" + "/a<n>".repeat(20_000) + "$", "convert", "--from=apertium").assertFails(3, "10000 readings");
        piped("^a/a" + "<n>+a".repeat(200) + "$", "convert", "--from=apertium").assertFails(3, "more than 100 parts");
        piped("{\"words\":" + "[".repeat(100_000), "convert").assertFails(3, "nested more than 200 deep");
    }
}
