package org.fsig.cli.cg3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fsig.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandInsTest {
    private static final String UNITS = "^a/a<n>/a<v>$";
    private static final String COHORT = "\"<a>\"\n\t\"a\" n\n\t\"a\" v\n";

    @TempDir
    Path folder;

    private Path source;
    private Path compiled;

    @BeforeEach
    void writeGrammar() throws IOException {
        Files.writeString(folder.resolve("sets.cg3"), "LIST V = v ;\n");
        source = Files.writeString(folder.resolve("g.rlx"), "INCLUDE sets.cg3 ;\nREMOVE V ;\n");
        compiled = folder.resolve("g.bin");
    }

    @Test
    void aCompiledGrammarNeedsNoSourceAndKeepsItsLineNumbers() throws IOException {
        Run.fsig("cg", "--as", "cg-comp", source, compiled).output();
        Files.delete(source);
        Files.delete(folder.resolve("sets.cg3"));
        assertEquals(
                "^a/a<n>$",
                Run.piped(UNITS, "cg", "--as", "cg-proc", "-z", compiled, "-dw").output());
        assertTrue(Run.piped(COHORT, "cg", "--as", "vislcg3", "-t", "-g", compiled)
                .output()
                .contains(";\t\"a\" v REMOVE:2\n"));
        assertTrue(Files.readString(compiled).contains("\n#LIST V = v ;\n"));
    }

    @Test
    void aCompiledGrammarThatIsCutShortIsRefused() throws IOException {
        Run.fsig("cg", "--as", "cg-comp", source, compiled).output();
        String whole = Files.readString(compiled);
        for (int length = whole.indexOf('\n'); length < whole.length() - 1; length++) {
            Files.writeString(compiled, whole.substring(0, length));
            Run.piped(UNITS, "cg", "--as", "cg-proc", compiled).assertFails(1, "compile it again");
        }
    }

    @Test
    void aBundleOfTheFirstVersionOpens() throws IOException {
        Files.writeString(compiled, """
                #fsig CG-3 bundle, version 1
                #flags --prefix %
                #file 2 old/g.rlx
                INCLUDE sets.cg3 ;
                MAP (%x %y) V ;
                #file 1 old/sets.cg3
                #LIST V = v ;
                #end
                """);
        assertEquals(
                "^a/a<n>/a<v><%x>/a<v><%y>$",
                Run.piped(UNITS, "cg", "--as", "cg-proc", compiled).output());
    }

    @Test
    void theCompilerReplacesOnlyCompiledGrammarsAndWritesNothingOnAMistake() throws IOException {
        Path other = Files.writeString(folder.resolve("other.rlx"), "REMOVE Verb ;\n");
        Run.fsig("cg", "--as", "cg-comp", source, other).assertFails(1, "would be lost");
        Run.fsig("cg", "--as", "cg-comp", other, compiled).assertFails(1, "other.rlx:1:8: unknown set");
        assertFalse(Files.exists(compiled));
        Files.writeString(compiled, "CG3B\0\0");
        Run.piped(UNITS, "cg", "--as", "cg-proc", compiled).assertFails(1, "give its source", "cg-comp");
        Run.fsig("cg", "--as", "cg-comp", source, compiled).output();
    }

    @Test
    void flagsThatAreNotSupportedAreRefusedByName() {
        Run.fsig("cg", "--as", "vislcg3", "-g", source, "--dep-no-crossing")
                .assertFails(253, "--dep-no-crossing is not supported");
        Run.fsig("cg", "--as", "vislcg3", "--wrong").assertFails(255, "--wrong");
        Run.fsig("cg", "--as", "cg-proc", "-f", 2, source).assertFails(1, "-f 2 is not supported");
    }

    @Test
    void flagsOverrideThoseOfTheGrammarUnlessItInsists() throws IOException {
        String rules = " += --sections 1 ;\nSECTION\nSECTION\nREMOVE (v) ;\n";
        Files.writeString(source, "CMDARGS" + rules);
        assertEquals(
                COHORT + "\n",
                Run.piped(COHORT, "cg", "--as", "vislcg3", "-g", source).output());
        assertFalse(Run.piped(COHORT, "cg", "--as", "vislcg3", "-s", 2, "-g", source)
                .output()
                .contains(" v"));
        Files.writeString(source, "CMDARGS-OVERRIDE" + rules);
        assertEquals(
                COHORT + "\n",
                Run.piped(COHORT, "cg", "--as", "vislcg3", "-s", 2, "-g", source)
                        .output());
    }

    @Test
    void strictTagsAreEnforced() throws IOException {
        Files.writeString(source, "STRICT-TAGS += v ;\nREMOVE v IF (1 (\"a\" <b> /c/r)) (2 (vv)) ;\n");
        Run.fsig("cg", "--as", "cg-comp", source, compiled).assertFails(1, "g.rlx:2:36: the tag vv is not among");
    }

    @Test
    void scriptsReplaceOnlyEarlierOnes() throws IOException {
        Path bin = folder.resolve("bin");
        Run.fsig("cg", "--stand-ins", bin).output();
        Run.fsig("cg", "--stand-ins", bin).output();
        for (String name : StandIns.NAMES) {
            assertTrue(Files.isExecutable(bin.resolve(name)));
            assertTrue(Files.readString(bin.resolve(name)).endsWith(" cg --as " + name + " \"$@\"\n"));
        }
        Files.writeString(bin.resolve("cg-proc"), "the real program");
        assertTrue(Run.fsig("cg", "--stand-ins", bin).err().contains("would be lost"));
        assertEquals("the real program", Files.readString(bin.resolve("cg-proc")));
    }

    @Test
    void apertiumMayPutItsFlagBeforeTheCommand() {
        assertEquals(
                "^a/a<n>$\0", Run.piped(UNITS + "\0", "-z", "cg", "-g", source).output());
    }
}
