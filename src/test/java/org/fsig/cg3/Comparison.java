package org.fsig.cg3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fsig.cg3.Dice.Feature;
import org.fsig.cli.Main;
import org.fsig.cli.OutsideTool;
import org.jspecify.annotations.Nullable;

/** One random grammar and stream, run by the installed CG-3 and by fsig's stand-in. */
final class Comparison {
    private final Path folder;
    private final boolean apertium;

    /** Whether the order of the readings in a cohort is a known difference. */
    private final boolean sorts;

    private final RandomCg3 grammar;
    private final List<String> flags;
    private final List<String> rules;
    private final List<String> cohorts;

    Comparison(long seed, Set<Feature> features, Path folder) {
        this.folder = folder;
        var dice = new Dice(seed, features);
        apertium = dice.has(Feature.APERTIUM);
        grammar = new RandomCg3(dice);
        flags = grammar.flags();
        rules = grammar.rules();
        cohorts = new RandomStream(dice).cohorts(60);
        sorts = (dice.has(Feature.MAPPINGS) && (apertium || grammar.traces()))
                || rules.toString().contains("APPEND");
    }

    /** Whether the two agree, or null if CG-3 crashes, refuses the grammar or does not settle. */
    @Nullable
    Boolean agrees() {
        String expected = theirs(rules, cohorts);
        return expected == null ? null : expected.equals(ours());
    }

    /** Makes a case that differs as small as possible, and describes it. */
    String shrunk() {
        shrink(rules, fewer -> differs(fewer, cohorts));
        shrink(cohorts, fewer -> differs(rules, fewer));
        shrink(rules, fewer -> differs(fewer, cohorts));
        return flags + " " + rules + "\ninput: " + oneLine(String.join("", cohorts)) + "\nCG-3:  "
                + oneLine(theirs(rules, cohorts)) + "\nfsig:  " + oneLine(ours());
    }

    private static String oneLine(@Nullable String stream) {
        return String.valueOf(stream)
                .replace("\n\t\t", " + ")
                .replace("\n\t", " /")
                .replace('\n', '~')
                .replace("\"", "")
                .replace('\0', '␀');
    }

    /** Takes out ever shorter runs of items for as long as the rest still fails. */
    private static void shrink(List<String> items, Predicate<List<String>> fails) {
        for (int length = items.size() / 2; length > 0; length /= 2) {
            for (int at = items.size() - length; at >= 0; at -= length) {
                List<String> fewer = new ArrayList<>(items);
                fewer.subList(at, at + length).clear();
                if (!fewer.isEmpty() && fails.test(fewer)) {
                    items.subList(at, at + length).clear();
                }
            }
        }
    }

    private boolean differs(List<String> someRules, List<String> someCohorts) {
        String expected = theirs(someRules, someCohorts);
        return expected != null && !expected.equals(ours());
    }

    /** Runs fsig on the files that CG-3 was last given. */
    private String ours() {
        var out = new ByteArrayOutputStream();
        List<String> args = new ArrayList<>(List.of("cg", "--as"));
        args.addAll(command("grammar"));
        int code = Main.run(
                args.toArray(new String[0]),
                new ByteArrayInputStream(new byte[0]),
                out,
                OutputStream.nullOutputStream());
        return code == 0 ? normalised(out.toString(UTF_8)) : "exit code " + code;
    }

    private List<String> command(String grammarFile) {
        List<String> command = new ArrayList<>(List.of(apertium ? "cg-proc" : "vislcg3"));
        command.addAll(flags);
        command.addAll(
                apertium
                        ? List.of(file(grammarFile), file("input"))
                        : List.of("-g", file(grammarFile), "-I", file("input")));
        return command;
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    /** Hides known differences: repeated relations, the order of readings, and an empty window's blank line. */
    private String normalised(String given) {
        String stream = given;
        for (String longer = ""; !longer.equals(stream); ) {
            longer = stream;
            stream = longer.replaceAll("(<R:[a-z]+:[0-9]+>)([^/$]*)\\1", "$1$2");
        }
        if (sorts) {
            stream = Pattern.compile(apertium ? "(?<=/)[^$]*" : "(?m)(^;?\t.*\n)+")
                    .matcher(stream)
                    .replaceAll(readings -> Matcher.quoteReplacement(
                            Arrays.stream(readings.group().split(apertium ? "/" : "(?m)^(?=;?\t\")", -1))
                                    .sorted()
                                    .collect(Collectors.joining(apertium ? "/" : ""))));
        }
        boolean removes = rules.stream().anyMatch(rule -> rule.contains("REMCOHORT"));
        return removes && !apertium ? stream.replaceAll("(?m)^\n", "") : stream;
    }

    private @Nullable String theirs(List<String> someRules, List<String> someCohorts) {
        try {
            Files.writeString(folder.resolve("grammar"), grammar.source(someRules));
            Files.writeString(folder.resolve("input"), String.join("", someCohorts));
            boolean finished = (!apertium || run(List.of("cg-comp", file("grammar"), file("binary"))))
                    && run(command(apertium ? "binary" : "grammar"));
            return finished ? normalised(Files.readString(folder.resolve("output"))) : null;
        } catch (IOException e) {
            return OutsideTool.missing("CG-3 cannot be run: " + e.getMessage());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private boolean run(List<String> command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("output").toFile())
                .redirectError(errors.toFile())
                .start();
        boolean finished = process.waitFor(3, TimeUnit.SECONDS) && process.exitValue() == 0;
        process.destroyForcibly().waitFor();
        return finished && !Files.readString(errors).contains("Endless loop");
    }
}
