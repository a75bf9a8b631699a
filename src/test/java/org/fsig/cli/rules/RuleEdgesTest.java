package org.fsig.cli.rules;

import static org.fsig.cli.Run.fsig;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fsig.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules that came from another tool, or that meet a stream from one. */
class RuleEdgesTest {
    private static final String THE_RUN = "^the/the<det>$ ^run/run<v>/run<n>$\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void noHiddenBoundaryEscapesARule() throws IOException {
        Path rules = write("g.fsig", "\\[{det} @ {v}] ; $v %cost 1 ;");
        for (String option : new String[] {"--no-boundaries", "--no-model"}) {
            assertEquals(
                    "^the/the<det>$ ^run/run<n>$\n",
                    Run.piped(THE_RUN, "tag", "--rules", rules, "--to=apertium", option)
                            .output());
        }
        String shown = Run.piped(THE_RUN, "tag", "--rules", rules, "--to=apertium", "--no-model", "--boundaries")
                .output();
        assertTrue(shown.contains("run<v>"), shown);
    }

    @Test
    void aGrammarOfClausesKeepsItsBoundariesUnlessAsked() throws IOException {
        Path rules = write("g.fsig", "\\[det .. v] ; $v %cost 1 ;");
        assertEquals(
                "^the/the<det>$ ^run/run<v>$\n",
                Run.piped(THE_RUN, "tag", "--rules", rules, "--to=apertium", "--no-model")
                        .output());
        assertEquals(
                "^the/the<det>$ ^run/run<n>$\n",
                Run.piped(THE_RUN, "tag", "--rules", rules, "--to=apertium", "--no-model", "--no-boundaries")
                        .output());
    }

    @Test
    void aTransducerOverNumbersIsRefused() throws IOException {
        fsig("compile", write("r.att", "0 1 1 2\n1\n")).assertFails(1, "r.att:1", "maps label number 1 to 2");
        fsig("compile", write("r.att", "0 1 1 0.5\n1 1 2 2\n1\n")).output();
    }

    @Test
    void anInfiniteWeightIsNoArcAndNoFinalState() throws IOException {
        Path rules =
                write("r.att", "0 1 @@ @@\n1 2 A A\n1 2 B B Infinity\n1 3 C C\n2 4 @@ @@\n3 5 @@ @@\n4\n5 Infinity\n");
        assertEquals(
                "3\t1\n",
                fsig("parse", write("s.regex", "@@ [A | B | C] @@ ;"), "--rules", rules, "--to=count")
                        .output());
    }

    @Test
    void anAutomatonThatLostItsOnlySymbolGetsAWarning() throws IOException {
        write("r.att", "0\t0\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n0\n");
        String report = fsig("check", write("g.fsig", "%include \"r.att\""), "--no-model")
                .output();
        assertTrue(report.contains("can never fail; AT&T text does not name"), report);
    }
}
