package org.fsig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands in the manual's console blocks print what the pages show. Those in sh blocks are not run. */
class ManualTest {
    @TempDir
    Path root;

    private static Matcher blocks(String page, String kinds) throws IOException {
        return Pattern.compile("```(" + kinds + ")\n(.*?)```", Pattern.DOTALL).matcher(Files.readString(Path.of(page)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/approximation.md",
                "docs/cg3.md",
                "docs/commands.md",
                "docs/constraints.md",
                "docs/tutorials/corpus-tutorial.md",
                "docs/debugging.md",
                "docs/filter.md",
                "docs/find.md",
                "docs/formats.md",
                "docs/speech.md",
                "docs/trees.md",
                "docs/typed-grammars.md",
                "docs/unification.md"
            })
    void examples(String page) throws IOException {
        var transcript = new Transcript(root);
        for (Matcher block = blocks(page, "console"); block.find(); ) {
            transcript.follow(block.group(2));
        }
        assertTrue(transcript.runs() > 0, page + " has no example");
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/rules.md"})
    void rulesCompileAndTheirExamplesHold(String page) throws IOException {
        Matcher block = blocks(page, "fsig");
        assertTrue(block.find(), page + " has no rules");
        Path file = Files.writeString(root.resolve("page.fsig"), block.group(2));
        assertTrue(Run.fsig("check", file, "--no-model").output().contains("(0 failed)"));
    }

    /** Its rules go into the file that its commands read. */
    @Test
    void tutorial() throws IOException {
        var transcript = new Transcript(root);
        Map<String, String> rules = new LinkedHashMap<>();
        for (Matcher block = blocks("docs/tutorials/tutorial.md", "fsig|console"); block.find(); ) {
            if (block.group(1).equals("console")) {
                transcript.follow(block.group(2));
            } else {
                // A rule takes the place of an earlier one with its label.
                block.group(2).lines().forEach(line -> rules.put(line.split(":")[0], line));
                Files.write(root.resolve("tutorial/my.fsig"), rules.values());
            }
        }
        assertTrue(transcript.runs() >= 10, transcript.runs() + " runs");
    }

    /** Each whole statement in the right-hand column compiles without a warning about its notation. */
    @Test
    void theEquivalentsAreRules() throws IOException {
        List<String> statements = Files.readAllLines(Path.of("docs/equivalents.md")).stream()
                .filter(line -> line.startsWith("| "))
                .flatMap(row -> Pattern.compile("`([^`]* ;)`")
                        .matcher(row.split(" [|] ", -1)[1])
                        .results())
                .map(code -> code.group(1).replace("\\|", "|"))
                .toList();
        assertTrue(statements.size() > 15, statements.toString());
        for (String statement : statements) {
            Run run = Run.fsig("compile", Files.writeString(root.resolve("page.fsig"), statement));
            assertEquals("", run.err(), statement);
        }
    }

    /** Each of its blocks of rules is the whole file. */
    @Test
    void englishTutorial() throws IOException {
        var transcript = new Transcript(root);
        Path rules = root.resolve("mine/my.fsig");
        for (Matcher block = blocks("docs/tutorials/english-tutorial.md", "fsig|console"); block.find(); ) {
            if (block.group(1).equals("console")) {
                transcript.follow(block.group(2));
            } else {
                Files.writeString(rules, block.group(2));
            }
        }
        assertTrue(Run.fsig("check", rules, "--strict").output().contains("2 examples (0 failed)"));
        String whyNot = Run.fsig("explain", root.resolve("mine/anna.txt"), "--word", 5, "--as", "@SUBJ")
                .output();
        assertTrue(whyNot.contains("@SUBJ is allowed, but costs"), whyNot);
    }
}
