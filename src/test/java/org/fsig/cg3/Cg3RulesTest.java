package org.fsig.cg3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** What single rules do, where {@link DifferentialTest} does not reach or CG-3 1.3.9 cannot be the judge. */
class Cg3RulesTest {
    private static final String HEADER = "DELIMITERS = \"<.>\" ; LIST NUM = sg pl ;\n";

    /** In {@code w: x a / y b + z c, v: x}, the word w has two readings, and the second has a subreading. */
    static String stream(String compact) {
        var stream = new StringBuilder();
        for (String cohort : compact.split(", ", -1)) {
            String[] formAndReadings = cohort.split(": ", 2);
            stream.append("\"<").append(formAndReadings[0]).append(">\"\n");
            for (String reading : formAndReadings[1].split(" / ", -1)) {
                int depth = 1;
                for (String part : reading.split(" \\+ ", -1)) {
                    stream.append("\t".repeat(depth++))
                            .append(part.replaceFirst("\\S+", "\"$0\""))
                            .append('\n');
                }
            }
        }
        return stream.toString();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cg3/rules.txt", delimiterString = " | ", quoteCharacter = '`')
    void rule(String rules, String input, String expected) {
        String output = Cg3Runs.run(Cg3Runs.grammar(HEADER + rules), stream(input), false);
        assertEquals(stream(expected), output.replace("\n\n", "\n"));
    }

    @Test
    void aJumpIntoASectionThatIsNotRunningIsIgnored() {
        rule("SECTION\nJUMP (next) (a) ; ADD (k) (a) ;\nSECTION next ;\nADD (m) (a) ;", "w: x a", "w: x a k m");
    }

    @Test
    void aRemovedCohortAloneDoesNotReopenEarlierRules() {
        String rules = "SECTION\nSELECT (a) IF (1 (c)) ; REMCOHORT (z) ;";
        String first = stream("u: x a / x b") + stream("v: x z") + stream("w: x c");
        assertEquals(
                stream("u: x a / x b") + stream("w: x c") + "\n", Cg3Runs.run(Cg3Runs.grammar(rules), first, false));
        assertEquals(
                stream("u: x a") + stream("w: x c") + "\n",
                Cg3Runs.run(Cg3Runs.grammar(rules + " REMOVE (d) ;"), first + "\t\"x\" d\n", false));
    }

    @Test
    void anEmptySectionIsSweptOnlyIfRulesFollowIt() {
        rule("SECTION\nADD (k) (a) ;\nSECTION\nSECTION\nADD (m) (a) ;\nSECTION\n", "w: x a", "w: x a k k k m");
    }

    @Test
    void aTraceShowsTheTwinsOfAMappedReadingAsRemovedOnce() {
        Cg3Grammar grammar = Cg3Runs.grammar("PROTECT (@p) ;", List.of("-t"));
        assertEquals(
                "\"<w>\"\n\t\"x\" @p PROTECT:1\n;\t\"x\"\n\n", Cg3Runs.run(grammar, stream("w: x @p / x / x"), false));
    }

    @Test
    void variablesAreWrittenInTheOrderOfTheirHashes() {
        assertEquals(
                "<STREAMCMD:SETVAR:c>\n<STREAMCMD:SETVAR:a>\n<STREAMCMD:SETVAR:b=2>\n" + stream("w: x") + "\n",
                Cg3Runs.run(Cg3Runs.grammar("REMOVE (z) ;"), "<STREAMCMD:SETVAR:a,b=2,c>\n" + stream("w: x"), false));
    }

    @Test
    void apertiumStreamsKeepTheirBlanksAndJoinTails() {
        Cg3Grammar grammar = Cg3Runs.grammar("SELECT (\"take# out\") ; REMOVE SUB:1 (x) ;");
        assertEquals(
                "[<b>]^a/take# out<v>$ \\^[[t]]^b/m<y>+h<n>$\0^c/*c$",
                Cg3Runs.run(grammar, "[<b>]^a/take<v># out/t<n>$ \\^[[t]]^b/m<x>+h<n>/m<y>+h<n>$\0^c/*c$", true));
    }

    @Test
    void longWindowsAreCutAtSoftDelimitersAndAtTheHardLimit() {
        Cg3Grammar grammar = Cg3Runs.grammar("SOFT-DELIMITERS = \"<,>\" ; REMOVE (z) ;");
        String word = stream("w: x");
        String output = Cg3Runs.run(grammar, word.repeat(9) + "\"<,>\"\n" + word.repeat(600), false);
        List<Long> sizes = new ArrayList<>();
        for (String window : output.strip().split("\n\n", -1)) {
            sizes.add(window.lines().filter(line -> line.startsWith("\"<")).count());
        }
        assertEquals(List.of(10L, 500L, 100L), sizes);
    }

    @Test
    void rulesThatNeverSettleAreCutOffByName() {
        for (String rules : List.of(
                "SECTION\nADD:grow ITERATE (k) (a) ;",
                "SECTION\nAPPEND (\"y\" b) (a) ;\nREMOVE:grow (b) ;",
                "ADDCOHORT (\"<n>\" \"n\") AFTER (a) ;\nDELIMIT:grow (a) ;",
                "TEMPLATE T = 0 (a) LINK T:T ;\nADD:grow (k) (a) IF (T:T) ;")) {
            List<String> warnings = new ArrayList<>();
            Cg3Grammar grammar = Cg3Runs.grammar(rules + "\nAFTER-SECTIONS\nADD (done) (a) ;");
            String output = Cg3Runs.run(grammar, stream("w: x a"), new Cg3Options(false, warnings::add), false);
            assertTrue(warnings.get(0).matches("test.cg3:\\d.* the rule \\w+:\\d:grow .*"), warnings.get(0));
            assertTrue(output.contains(" done"), rules);
        }
    }
}
