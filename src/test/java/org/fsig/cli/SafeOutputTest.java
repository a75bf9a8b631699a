package org.fsig.cli;

import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fsig.run.RunContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No run writes to a file that it read, or to one in an output folder that it did not make. */
class SafeOutputTest {
    @TempDir
    Path folder;

    private Path text;
    private Path out;

    @BeforeEach
    void writeFiles() throws IOException {
        text = Files.writeString(Files.createDirectory(folder.resolve("d")).resolve("a.txt"), "Dogs bark.");
        out = folder.resolve("out");
        Files.copy(Path.of("corpus/tiny.conllu"), folder.resolve("t.conllu"));
        Files.writeString(folder.resolve("g.cfg"), "S -> 'a'");
        Files.writeString(folder.resolve("list.txt"), "cat");
        Files.writeString(folder.resolve("inner.fsig"), "\\{%forms \"list.txt\"} ;");
        Files.writeString(folder.resolve("outer.fsig"), "%include \"inner.fsig\"");
        Files.writeString(folder.resolve("sets.cg3"), "LIST V = VERB ;");
        Files.writeString(folder.resolve("g.cg3"), "INCLUDE sets.cg3 ;\nREMOVE V ;");
        Files.writeString(folder.resolve("part.gram"), "#JSGF V1.0;\ngrammar part;\npublic <a> = a;");
        Files.writeString(folder.resolve("g.gram"), "#JSGF V1.0;\ngrammar g;\nimport <part.a>;\npublic <s> = <a>;");
        Files.createLink(folder.resolve("twin"), text);
        Files.createSymbolicLink(folder.resolve("alias"), folder);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new HashMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    /** A slash starts a path in the folder, and an underscore is a space. */
    private Run run(String command) {
        return fsig(Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("/") ? folder + word.replace('_', ' ') : word)
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tag /d -o /d/a.txt",
                "find {} /d -o /alias/d/a.txt",
                "convert /d/a.txt -o /twin",
                "train /t.conllu --checkpoint /t.conllu -o /m",
                "approximate /g.cfg --symbols /g.cfg",
                "approximate /g.cfg --symbols /new -o /alias/new",
                "approximate /g.gram -o /part.gram",
                "compare /g.cfg /list.txt --plot /list.txt",
                "tag /d --rules /g.cfg_%cost_3 -o /g.cfg",
                "tag /d --rules /outer.fsig -o /list.txt",
                "compile /outer.fsig -o /inner.fsig",
                "cg -g /g.cg3 -o /sets.cg3"
            })
    void noFileThatIsReadIsWritten(String command) throws IOException {
        Map<Path, String> before = contents();
        Run run = run(command);
        run.assertFails(
                2,
                Path.of(command.contains("train") ? "t.conllu" : command.split(".*/")[1])
                        .toString());
        assertEquals(before, contents());
        assertEquals("", run.out());
    }

    @Test
    void anOutputThatCannotBeWrittenIsRefusedBeforeAnyWork() {
        Run run = run("train /t.conllu --checkpoint /missing/c -o /m");
        run.assertFails(1, "missing/c: cannot write: no such file or folder");
        assertFalse(run.err().contains("learning"), run.err());
    }

    @Test
    void aLongNameIsWritten() throws IOException {
        Path file = folder.resolve("n".repeat(252));
        piped("Go.", "convert", "--to=text", "-o", file).output();
        assertEquals("Go.", Files.readString(file));
    }

    @Test
    void theDraftOfAPrivateFileIsPrivate() throws IOException {
        var mode = PosixFilePermissions.fromString("rw-------");
        Files.setPosixFilePermissions(text, mode);
        new RunContext(warning -> {}).write(text, bytes -> {
            try (Stream<Path> files = Files.list(text.getParent())) {
                List<Path> both = files.toList();
                assertEquals(2, both.size());
                for (Path file : both) {
                    assertEquals(mode, Files.getPosixFilePermissions(file));
                }
            }
        });
        assertEquals(mode, Files.getPosixFilePermissions(text));
    }

    @Test
    void aFolderKeepsWhatFsigDidNotMake() throws IOException {
        Files.writeString(text.resolveSibling("b.txt"), "Go.");
        Path gold = Files.writeString(Files.createDirectory(out).resolve("b.cg"), "gold");
        run("convert /d --output-dir /out").assertFails(2, gold + " was not made by fsig");
        assertEquals("gold", Files.readString(gold));
        assertFalse(Files.exists(out.resolve("a.cg")));
    }

    @Test
    void anEmptiedOutputIsMadeAgainAndAnEditedOneIsKept() throws IOException {
        run("convert /d --output-dir /out").output();
        Path output = out.resolve("a.cg");
        String made = Files.readString(output);
        Files.writeString(output, "");
        assertEquals("", run("convert /d --output-dir /out").err());
        assertEquals(made, Files.readString(output));
        Files.writeString(output, made.replace("Dogs", "Cats"));
        run("convert /d --output-dir /out").assertFails(2, output + " has been changed");
        assertTrue(Files.readString(output).contains("Cats"));
    }

    @Test
    void aSecondRunOnAFolderIsRefused() throws IOException {
        run("convert /d --output-dir /out").output();
        try (var first = FileChannel.open(out.resolve(".fsig-options"), StandardOpenOption.WRITE)) {
            first.lock();
            run("tag /d --output-dir /out").assertFails(2, "another run is writing");
        }
        assertEquals("", run("tag /d --output-dir /out").err());
        assertEquals("", run("convert /d --output-dir /out").err());
        assertFalse(Files.readString(out.resolve("a.cg")).contains("NOUN"));
    }

    @Test
    void theOutputsThatAJournalOfVersion1ListsAreFsigs() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("a.cg"), "old");
        Files.writeString(
                out.resolve(".fsig-options"),
                "tag\n8946534d 1766631520000\n17\n\na.cg\t/texts/a.txt\t10\t2026-12-25T02:58:40Z\n");
        run("convert /d --output-dir /out").output();
        assertTrue(Files.readString(out.resolve("a.cg")).contains("Dogs"));
    }

    @Test
    void aFolderMayHoldItsOwnOutputs() {
        run("convert /d --output-dir /d").output();
        assertTrue(run("convert /d --output-dir /d").err().contains("1 of 1 files were finished already"));
    }

    @Test
    void aLoopOfLinksIsNamedAndSkipped() throws IOException {
        Path loop = Files.createSymbolicLink(text.resolveSibling("loop"), text.getParent());
        Path broken = Files.createSymbolicLink(text.resolveSibling("broken"), text.resolveSibling("broken"));
        Run run = run("convert /d --to text");
        assertEquals("Dogs bark.", run.output());
        assertTrue(run.err().contains(loop + ": this link") && run.err().contains(broken + ": this link"), run.err());
    }
}
