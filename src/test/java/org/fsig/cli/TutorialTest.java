package org.fsig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial: puts its rules into the file, runs its commands, and compares what they print. */
class TutorialTest {
    private static final String FOLDER = "tutorial";

    @TempDir
    Path root;

    private final Map<String, String> lines = new LinkedHashMap<>();
    private int runs;

    @Test
    void everyCommandPrintsWhatThePageShows() throws IOException {
        Matcher block = Pattern.compile("```(fsig|console)\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/tutorial.md")));
        while (block.find()) {
            if (block.group(1).equals("fsig")) {
                // A rule takes the place of an earlier one with its label.
                block.group(2).lines().forEach(line -> lines.put(line.split(":")[0], line));
                Files.write(root.resolve(FOLDER).resolve("my.fsig"), lines.values());
                continue;
            }
            Matcher step = Pattern.compile("^\\$ (.*)\n((?:(?!\\$ ).*\n)*)", Pattern.MULTILINE)
                    .matcher(block.group(2));
            while (step.find()) {
                assertEquals(step.group(2).strip(), run(step.group(1)).strip(), step.group(1));
            }
        }
        assertTrue(runs >= 10, runs + " runs");
    }

    private String run(String command) throws IOException {
        List<String> words = Arrays.stream(command.split(" "))
                .map(word -> word.startsWith(FOLDER) ? root + "/" + word : word)
                .toList();
        switch (words.get(0)) {
            case "mkdir" -> Files.createDirectory(Path.of(words.get(1)));
            case "touch" -> Files.createFile(Path.of(words.get(1)));
            case "cp" -> Files.copy(Path.of(words.get(1)), Path.of(words.get(2)));
            default -> {
                assertEquals("./fsig", words.get(0));
                runs++;
                return Run.fsig(words.subList(1, words.size()).toArray())
                        .output()
                        .replace(root + "/", "");
            }
        }
        return "";
    }
}
