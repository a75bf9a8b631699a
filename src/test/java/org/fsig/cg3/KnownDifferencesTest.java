package org.fsig.cg3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Shows each of the manual's known differences in a small case, with what the installed CG-3 and fsig give. */
class KnownDifferencesTest {
    @TempDir
    Path folder;

    /** An input is an Apertium stream, a CG stream with ~ for line breaks, or in {@link Cg3RulesTest}'s notation. */
    static Cg3Case caseOf(String flags, String rules, String input) {
        boolean apertium = input.startsWith("^");
        return new Cg3Case(
                apertium,
                flags.equals("-") ? List.of() : List.of(flags.split(" ", -1)),
                "DELIMITERS = \"<.>\" ; LIST NUM = sg pl ;\n",
                rules.replace("SECTION ", "SECTION\n"),
                apertium ? input : input.contains("~") ? input.replace('~', '\n') : Cg3RulesTest.stream(input));
    }

    @ParameterizedTest(name = "{1}")
    @CsvFileSource(resources = "/cg3/differences.txt", delimiterString = " | ", quoteCharacter = '`')
    void bothGiveWhatTheManualSays(String flags, String rules, String input, String theirs, String ours) {
        Cg3Case given = caseOf(flags, rules, input);
        assertNotEquals(theirs, ours);
        assertEquals(ours, Cg3Case.oneLine(given.ours(folder)).strip());
        assertEquals(theirs, Cg3Case.oneLine(given.theirs(folder)).strip());
    }
}
