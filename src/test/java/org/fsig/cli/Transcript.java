package org.fsig.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs the console blocks of a page, and compares standard output with what they show. It knows quotes, pipes, {@code
 * >} and a few commands. What the page creates goes into a folder; other paths are those of the project.
 */
final class Transcript {
    private static final Pattern STEP = Pattern.compile("^\\$ (.*)\n((?:(?!\\$ ).*\n)*)", Pattern.MULTILINE);
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Set<String> CREATING = Set.of("mkdir", "touch", "-o", "--symbols", ">");

    private final Path folder;
    private final Set<String> created = new HashSet<>();
    private int runs;

    Transcript(Path folder) {
        this.folder = folder;
    }

    /** How often fsig has been run. */
    int runs() {
        return runs;
    }

    void follow(String block) throws IOException {
        Matcher step = STEP.matcher(block);
        while (step.find()) {
            String printed = runLine(step.group(1)).replace(folder + "/", "");
            assertEquals(step.group(2).strip(), printed.strip(), step.group(1));
        }
    }

    private String runLine(String line) throws IOException {
        String piped = "";
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(line);
        while (word.find()) {
            String bare = word.group(3);
            if (bare == null) {
                words.add(word.group(word.group(1) == null ? 2 : 1));
            } else if (bare.equals("|") || bare.equals(">")) {
                piped = run(words, piped);
                words = new ArrayList<>(bare.equals(">") ? List.of(bare) : List.of());
            } else {
                words.add(located(bare, !words.isEmpty() && CREATING.contains(words.get(words.size() - 1))));
            }
        }
        return run(words, piped);
    }

    private String located(String word, boolean creating) {
        String top = word.replaceFirst("/.*", "");
        if (creating) {
            created.add(top);
        }
        return created.contains(top) ? folder + "/" + word : word;
    }

    private String run(List<String> words, String input) throws IOException {
        List<String> arguments = words.subList(1, words.size());
        switch (words.get(0)) {
            case "mkdir" -> Files.createDirectory(Path.of(arguments.get(0)));
            case "touch" -> Files.createFile(Path.of(arguments.get(0)));
            case "cp" -> Files.copy(Path.of(arguments.get(0)), Path.of(arguments.get(1)));
            case ">" -> Files.writeString(Path.of(arguments.get(0)), input);
            case "echo" -> {
                return String.join(" ", arguments) + "\n";
            }
            case "head" -> {
                assertEquals("-n", arguments.get(0));
                return input.lines()
                        .limit(Long.parseLong(arguments.get(1)))
                        .collect(Collectors.joining("\n", "", "\n"));
            }
            case "tail" -> {
                assertEquals("-n", arguments.get(0));
                List<String> lines = input.lines().toList();
                return String.join(
                                "\n",
                                lines.subList(
                                        Math.max(0, lines.size() - Integer.parseInt(arguments.get(1))), lines.size()))
                        + "\n";
            }
            case "fsig", "./fsig" -> {
                runs++;
                return Run.piped(input, arguments.toArray()).output();
            }
            default -> throw new AssertionError("a console block cannot run " + words.get(0) + "; make it an sh block");
        }
        return "";
    }
}
