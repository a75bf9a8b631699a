package org.fsig.cli.cg3;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fsig.cli.Main;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CgCommandTest {
    private static final String UNITS = "^The/the<det>$ ^CAT/cat<v>/cat<n>/cat<adj>$^./.<sent>$";
    private static final String RULES = "DELIMITERS = (sent) ;\nREMOVE (v) IF (-1 (det)) ;\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void takesTheFlagsOfCgProc() throws IOException {
        Path grammar = file("g.rlx", RULES);
        assertEquals(
                "^The/the<det>$ ^CAT/cat<n>/cat<adj>$^./.<sent>$",
                Run.piped(UNITS, "cg", "-g", grammar).output());
        assertEquals(
                "^The<det>$ ^CAT<n>$^.<sent>$",
                Run.piped(UNITS, "cg", "-w", "-n", "-1", "-z", "-g", grammar).output());
    }

    @Test
    void capitalsFollowTheFormButLeaveUnknownWordsAlone() throws IOException {
        assertEquals(
                "^TV-show/TV-<n>+show<n>$ ^McNeil/*McNeil$ ^NATOs/Nato<np>$",
                Run.piped(
                                "^TV-show/Tv-<n>+show<n>$ ^McNeil/*McNeil$ ^NATOs/Nato<np>$",
                                "cg",
                                "-w",
                                "-g",
                                file("g", RULES))
                        .output());
    }

    @Test
    void grammarsRunInOrderAndMappingsCanStayApart() throws IOException {
        Path first = file("first.cg3", "INCLUDE sets.cg3 ;\nMAP (@a @b @c) N ;");
        file("sets.cg3", "LIST N = n ;");
        Path second = file("second.cg3", "REMOVE (@c) ;");
        String input = "\"<w>\"\n\t\"w\" n\ntext\n";
        assertEquals(
                "\"<w>\"\n\t\"w\" n @c @a @b\ntext\n\n",
                Run.piped(input, "cg", "-g", second, "-g", first).output());
        assertEquals(
                "\"<w>\"\n\t\"w\" n @a\n\t\"w\" n @b\ntext\n\n",
                Run.piped(input, "cg", "-g", first, "-g", second, "--split-mappings")
                        .output());
    }

    @Test
    void theOutputIsTheSameOnAnyNumberOfThreads() throws IOException {
        var input = new StringBuilder();
        for (int i = 0; i < 2000; i++) {
            input.append(UNITS.replace("CAT", "w" + i)).append("[").append(i).append("]");
        }
        Path grammar = file("g", RULES);
        String expected = input.toString().replace("/cat<v>", "");
        for (int threads : new int[] {1, 3}) {
            assertEquals(
                    expected,
                    Run.piped(input.toString(), "cg", "-g", grammar, "--threads", threads)
                            .output());
        }
    }

    /** The grammar looks ahead into the next window, but must not wait for one. */
    @ParameterizedTest
    @CsvSource({"apertium, '^a/a<n>$\0'", "cg, '\"<a>\"\n\t\"a\" n\n<STREAMCMD:FLUSH>\n'"})
    void answersAtAFlushMarkBeforeItReadsOn(String format, String request) throws IOException {
        var out = new ByteArrayOutputStream();
        List<String> answered = new ArrayList<>();
        InputStream in = new InputStream() {
            private boolean sent;

            @Override
            public int read() {
                throw new AssertionError("input is read in blocks");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                if (sent) {
                    answered.add(out.toString(UTF_8));
                    return -1;
                }
                sent = true;
                System.arraycopy(request.getBytes(UTF_8), 0, buffer, offset, request.length());
                return request.length();
            }
        };
        String grammar = file("g", "ADD (last) (n) IF (NOT *1W (n)) ;").toString();
        String[] args = {"cg", "-g", grammar, "--from", format};
        assertEquals(0, Main.run(args, in, out, OutputStream.nullOutputStream()));
        assertTrue(answered.get(0).contains("last"), answered.get(0));
        assertEquals(out.toString(UTF_8), answered.get(0));
    }

    @Test
    void oneRunReportsEveryMistakeWithItsPlaceAndAFix() throws IOException {
        Path grammar = file("bad.cg3", """
                LIST Noun = n ;
                REMOVE (v) IF (-1 Nuon) ;
                SELCT Noun ;
                REMOVE (v) IF (-1 Noun ;
                REMOVE ("a(b"r) ;
                EXTERNAL ONCE /bin/true (*) ;
                EXECUTE (a) (b) Noun ;
                REMOVE DETACH Noun IF (1 T:none) ;
                INCLUDE bad.cg3 ;
                """);
        Run.piped("", "cg", "-g", grammar)
                .assertFails(
                        1,
                        "bad.cg3:2:19: unknown set 'Nuon'; did you mean 'Noun'?",
                        "bad.cg3:3:1: 'SELCT' starts no statement; did you mean SELECT?",
                        "bad.cg3:4:24: a ')' is missing",
                        "bad.cg3:5:9: this regular expression is malformed",
                        "bad.cg3:6:1: EXTERNAL is refused",
                        "bad.cg3:7:1: EXECUTE is not supported",
                        "bad.cg3:8:8: the rule option DETACH is not supported",
                        "bad.cg3:8:26: unknown template 'none'",
                        "includes itself");
        Run.piped("", "cg", "-g", file("g.bin", "CG3B\0\0")).assertFails(1, "give its source");
    }

    @Test
    void warnsOfRulesThatCanDoNothing() throws IOException {
        assertTrue(Run.piped(UNITS, "cg", "-g", file("g", "")).err().contains("has no rule"));
        assertTrue(Run.piped(UNITS, "cg", "-g", file("g", "LIST A = a b ; REMOVE &&A ;"))
                .err()
                .contains("g:1:23: &&A matches nothing"));
    }

    @Test
    void aRegularExpressionCannotHangTheRun() throws IOException {
        Run.piped(
                        "\"<w>\"\n\t\"" + "a".repeat(60) + "\" n\n",
                        "cg",
                        "-g",
                        file("g", "ADD (k) (\"(.*)*(.*)*\\\\1\\\\d.\"r) ;"))
                .assertFails(3, "g:1:10", "too many steps");
    }

    @Test
    void theWindowsBeforeBadInputAreWritten() throws IOException {
        Run run = Run.piped(UNITS + " ^" + "long".repeat(100_000) + "/x<n>$", "cg", "-g", file("g", RULES));
        run.assertFails(3, "<stdin>:1");
        assertTrue(run.out().contains("^CAT/cat<n>/cat<adj>$^./.<sent>$"), run.out());
    }
}
