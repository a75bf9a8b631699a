package org.fsig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fsig.cli.Run.fsig;
import static org.fsig.cli.Run.piped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** fsig between the tools that its users have. Each test is skipped where its tools are not installed. */
class PeerToolsTest {
    private static final String APERTIUM = "/usr/share/apertium/apertium-eng-cat/eng-cat.";

    @TempDir
    Path folder;

    /** The output of a tool that must succeed with no complaint. */
    private String tool(String input, String... command) throws IOException, InterruptedException {
        OutsideTool.require(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, command[0]))),
                command[0]);
        var builder = new ProcessBuilder(command)
                .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(List.of(0, ""), List.of(process.waitFor(), Files.readString(folder.resolve("err"))));
        return output;
    }

    private String analysed(String text) throws IOException, InterruptedException {
        OutsideTool.require(Files.exists(Path.of(APERTIUM + "automorf.bin")), "apertium-eng-cat");
        return tool(tool(text, "apertium-destxt"), "lt-proc", APERTIUM + "automorf.bin");
    }

    @Test
    void standsInAnApertiumPipe() throws IOException, InterruptedException {
        String tagged = piped(
                        analysed("We watch the \"watch\" and they watch us"),
                        "tag",
                        "--from=apertium",
                        "--to=apertium",
                        "--rules=rules/apertium-example.fsig")
                .output();
        assertTrue(tagged.contains("^watch/watch<vblex><pres>$") && tagged.contains("^watch/watch<n><sg>$"), tagged);
        String translated = tool(
                tool(tool(tagged, "apertium-tagger", "-g", APERTIUM + "prob"), "apertium-pretransfer"),
                "lt-proc",
                "-b",
                APERTIUM + "autobil.bin");
        assertTrue(translated.contains("/mirar<vblex><pres>"), translated);
    }

    @Test
    void givesBackWhatTheyWrite() throws IOException, InterruptedException {
        String stream = analysed(Files.readString(Path.of("corpus/sample.txt")));
        assertEquals(stream, piped(stream, "convert", "--to=apertium").output());
        String cg = tool(stream, "cg-conv", "-a");
        assertEquals(cg, piped(cg, "convert", "--to=cg").output());
    }

    @Test
    void vislcg3LoadsTheCgOutput() throws IOException, InterruptedException {
        String tagged = piped(Files.readString(Path.of("corpus/sample.txt")) + " A \\ \"b\".", "tag")
                .output();
        Path grammar = Files.writeString(
                folder.resolve("g.cg3"), "DELIMITERS = \"<.>\" ;\nSECTION\nSUBSTITUTE (NOUN) (NOUN seen) (NOUN) ;\n");
        String result = tool(tagged, "vislcg3", "-g", grammar.toString());
        assertEquals(
                tagged.lines().filter(line -> line.matches("\t\".*\" NOUN .*")).count(),
                result.lines().filter(line -> line.matches(".* seen\\b.*")).count());
        assertEquals(
                tagged.lines().filter(line -> line.equals("@/")).count(),
                result.lines().filter(line -> line.equals("@/")).count());
    }

    @Test
    void fomaAndOpenFstLoadTheParses() throws IOException, InterruptedException {
        Path table = folder.resolve("symbols");
        String att = fsig("parse", "corpus/paper.regex", "--rules=rules/paper.fsig", "--to=att", "--symbols", table)
                .output()
                .split("--\n")[1];
        Path file = Files.writeString(folder.resolve("parses.att"), att);
        assertTrue(tool("", "foma", "-e", "read att " + file, "-s").contains(" 6 paths"));

        Path fst = folder.resolve("parses.fst");
        tool("", "fstcompile", "--isymbols=" + table, "--osymbols=" + table, file.toString(), fst.toString());
        assertEquals(
                att.lines().count(),
                tool("", "fstprint", fst.toString()).lines().count());
    }

    @Test
    void openFstTakesADigitAsAWord() throws IOException, InterruptedException {
        Path grammar = Files.writeString(folder.resolve("digits.cfg"), "S -> '0' '1' | '<eps>'\n");
        Path table = folder.resolve("symbols");
        String att = fsig("approximate", grammar, "--symbols", table).output();
        Path fst = folder.resolve("digits.fst");
        tool(att, "fstcompile", "--isymbols=" + table, "--osymbols=" + table, "-", fst.toString());
        assertTrue(tool("", "fstinfo", fst.toString()).matches("(?s).*# of arcs +3\n.*# of input epsilons +0\n.*"));
    }

    @Test
    void cg3ReadsTheTagsOfTheApertiumOutput() throws IOException, InterruptedException {
        String text = "The dog that sat in it sleeps, and we work.";
        String stream = piped(text, "tag", "--to=apertium", "--boundaries").output();
        assertEquals(
                piped(text, "tag")
                        .output()
                        .lines()
                        .filter(line -> line.startsWith("\t"))
                        .map(line -> line.split(" ", 3)[0])
                        .toList(),
                tool(stream, "cg-conv", "-a")
                        .lines()
                        .filter(line -> line.startsWith("\t"))
                        .map(line -> line.split(" ", 3)[0])
                        .toList());
        assertEquals(piped(text, "tag").output(), piped(stream, "convert").output());
    }

    @Test
    void takesThePlaceOfCgProcInATranslation() throws IOException, InterruptedException {
        Path mode = Path.of("/usr/share/apertium/modes/eng-cat.mode");
        OutsideTool.require(Files.exists(mode), "apertium-eng-cat");
        String[] steps = Files.readString(mode).strip().split(" \\| ", 3);
        String analysed =
                tool(tool("We work, and they sleep. THE DOG SLEEPS.", "apertium-destxt"), "sh", "-c", steps[0]);
        String tagged = piped(
                        analysed,
                        "tag",
                        "--rules=rules/apertium-example.fsig",
                        "--to=apertium",
                        "-w",
                        "--no-boundaries")
                .output();
        assertEquals("Treballem, i dormen. EL GOS DORM..[]", tool(tagged, "sh", "-c", steps[2], "sh", "-g"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-w", "-n", "-1", "-wn1"})
    void hasTheOutputOptionsOfCgProc(String option) throws IOException, InterruptedException {
        String stream = "^The/the<det>$ ^WATCH/watch<n>/watch<vblex>$ ^I/prpers<prn>$"
                + " ^Can't/can<vbmod>+not<adv>$ ^Zz/*Zz$^./.<sent>$";
        Path grammar = Files.writeString(folder.resolve("g.cg3"), "DELIMITERS = sent ;\nSECTION\nREMOVE (none) ;\n");
        Path compiled = folder.resolve("g.bin");
        OutsideTool.run("cg-comp", grammar, compiled);
        assertEquals(
                tool(stream, "cg-proc", option, compiled.toString()),
                piped(stream, "convert", "--to=apertium", option).output());
    }

    @Test
    void readsBothLayoutsOfHfstTokenise() throws IOException, InterruptedException {
        Path tokeniser = folder.resolve("words.pmhfst");
        String script = """
                Define TOP [ {we}:[{we} " Pron"] | {watch}:[{watch} [" N" | " V" " Pres"]]
                    | {.}:[{.} " CLB"] ] EndTag(w) ;
                """;
        tool(script, "hfst-pmatch2fst", "-o", tokeniser.toString());
        String spaced = tool("we watch . we watch .\n", "hfst-tokenise", "--cg", tokeniser.toString());
        Path rules = Files.writeString(folder.resolve("g.fsig"), "Pron => _ . @ . V ;\n");
        assertEquals(
                2,
                piped(spaced, "tag", "--rules", rules)
                        .output()
                        .lines()
                        .filter("\t\"watch\" V Pres"::equals)
                        .count());
        String text = "(we zork watch) we watch .\n";
        assertEquals(
                text,
                piped(tool(text, "hfst-tokenise", "--giella-cg", tokeniser.toString()), "convert", "--to=text")
                        .output());
    }
}
