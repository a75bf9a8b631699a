package org.fsig.cli.rules;

import static org.fsig.cli.Run.fsig;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fsig.cli.ConformanceTest;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleErrorsTest {
    private static final String EXPLOSIVE = "big: ?* a" + " ?".repeat(40) + " ;";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            !noun = N ; !nuon ; :: 1:13: '!nuon' is not defined; did you mean '!noun'?
            unique(A) ; :: 1:1: 'unique' is not defined; did you mean 'UNIQUE'?
            a = b ; b = c a ; :: 1:15: 'a' is recursive: a -> b -> a
            f(X, Y) = X ; f(A) ; :: 1:15: 'f' takes 2 arguments, not 1; write f(X, Y)
            UNIQUE (A) ; :: 1:1: 'UNIQUE' takes 1 argument, not 0; write UNIQUE(X), with no space
            a = b ; a = c ; :: 1:9: 'a' is already defined at
            f(X, X) = X ; :: 1:1: the parameters must be different names
            a [b c ; :: 1:3: this bracket is not closed; add ']'
            a (b] ; :: 1:3: this bracket is not closed; add ')'
            a ] ; :: 1:3: ']' closes nothing
            a | ; :: 1:3: an expression must follow '|'
            a => b c ; :: 1:9: this context has no '_'
            a => b _ c d => e _ ; :: 1:14: a restriction is CENTRE => LEFT _ RIGHT
            a b :: 1:4: a ';' is missing
            "a ; :: 1:1: this quote is not closed
            a \u201d b ; :: 1:3: the character U+201D means nothing here
            %inclde "a" :: 1:1: unknown directive '%inclde'; did you mean '%include'?
            %phase fine :: 1:1: a phase is
            a %cost -1 ; :: 1:3: a cost is a number
            %accept a :: 1:1: an example belongs right after its rule
            %include "none.fsig" :: 1:10: cannot include this file
            """)
    void namesThePlaceAndAMend(String source, String message) throws IOException {
        fsig("compile", write("a.fsig", source)).assertFails(1, "a.fsig:" + message, "\n    " + source + "\n");
    }

    @Test
    void reportsSeveralMistakesAndNoEchoes() throws IOException {
        Run run = fsig("compile", write("a.fsig", "!a = [x ;\nfirst: !a b\nsecond: !bcd ;\n"));
        run.assertFails(1, "a.fsig:1:6:", "a.fsig:2:12: a ';' is missing", "a.fsig:3:9:");
        assertEquals(9, run.err().lines().count(), run.err());
    }

    @Test
    void namesAnIncludeCycle() throws IOException {
        write("b.fsig", "\n%include \"a.fsig\"");
        fsig("compile", write("a.fsig", "%include \"b.fsig\""))
                .assertFails(1, "b.fsig:2:10: the includes form a cycle: a.fsig -> b.fsig -> a.fsig");
    }

    @Test
    void namesARuleThatOutgrowsItsBudgetAndKeepsTheOldOutput() throws IOException {
        Path output = write("a.fsg", "as it was");
        fsig("compile", write("a.fsig", "\n" + EXPLOSIVE), "-o", output, "--compile-budget=1e5")
                .assertFails(3, "a.fsig:2: rule 'big' outgrew", "--compile-budget");
        assertEquals("as it was", Files.readString(output));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    @Test
    void refusesEndlessNesting() throws IOException {
        fsig("compile", write("a.fsig", "(".repeat(100_000) + "a" + ")".repeat(100_000) + ";"))
                .assertFails(3, "a.fsig:1:1: expressions are nested more than 500 deep");
        fsig("compile", write("a.fsig", "[".repeat(100_000))).assertFails(1, "this bracket is not closed");
    }

    @Test
    void refusesADamagedOrNewerCompiledFile() throws IOException {
        Path compiled = folder.resolve("a.fsg");
        fsig("compile", write("a.fsig", "UNIQUE(a) ;"), "-o", compiled).output();
        byte[] good = Files.readAllBytes(compiled);
        for (int at = 0; at < good.length; at++) {
            byte[] flipped = good.clone();
            flipped[at] ^= 2;
            fsig("compile", Files.write(compiled, flipped)).assertFails(1, "a.fsg: ");
            fsig("compile", Files.write(compiled, Arrays.copyOf(good, at))).assertFails(1, "a.fsg: ");
        }
        good[9] = 4;
        fsig("compile", Files.write(compiled, good)).assertFails(1, "a.fsg: ", "format version 4", "newer fsig");
    }

    @Test
    void theSameSourceGivesTheSameBytesAnywhere() throws IOException {
        Path source = ConformanceTest.CASES.resolve("english.fsig");
        fsig("compile", source, "-o", folder.resolve("a.fsg")).output();
        fsig("compile", Files.copy(source, folder.resolve("english.fsig")), "-o", folder.resolve("b.fsg"))
                .output();
        fsig("compile", folder.resolve("b.fsg"), "-o", folder.resolve("c.fsg")).output();
        assertArrayEquals(Files.readAllBytes(folder.resolve("a.fsg")), Files.readAllBytes(folder.resolve("b.fsg")));
        assertArrayEquals(Files.readAllBytes(folder.resolve("a.fsg")), Files.readAllBytes(folder.resolve("c.fsg")));
    }
}
