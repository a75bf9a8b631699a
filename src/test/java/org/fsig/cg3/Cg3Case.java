package org.fsig.cg3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.fsig.cli.Main;
import org.fsig.cli.OutsideTool;
import org.jspecify.annotations.Nullable;

/** A grammar and a stream, for {@code vislcg3} or {@code cg-proc} and for fsig's stand-in. */
record Cg3Case(boolean apertium, List<String> flags, String header, String rules, String input) {
    /** Stands for the output of rules that never settle. */
    static final String ENDLESS = "endless";

    Cg3Case withRules(String newRules) {
        return new Cg3Case(apertium, flags, header, newRules, input);
    }

    Cg3Case withInput(String newInput) {
        return new Cg3Case(apertium, flags, header, rules, newInput);
    }

    /** The output of fsig. The folder is for temporary files. */
    String ours(Path folder) {
        write(folder);
        var out = new ByteArrayOutputStream();
        List<String> args = new ArrayList<>(List.of("cg", "--as"));
        args.addAll(command(folder, "grammar"));
        var errors = new ByteArrayOutputStream();
        int code = Main.run(args.toArray(new String[0]), new ByteArrayInputStream(new byte[0]), out, errors);
        if (errors.toString(UTF_8).contains("sections are cut off")) {
            return ENDLESS;
        }
        return code == 0 ? out.toString(UTF_8) : "exit code " + code;
    }

    /** The output of the installed CG-3, or null if it crashes, refuses the grammar or does not settle. */
    @Nullable
    String theirs(Path folder) {
        write(folder);
        try {
            boolean finished = (!apertium || run(List.of("cg-comp", "grammar", "binary"), folder))
                    && run(command(folder, apertium ? "binary" : "grammar"), folder);
            return finished ? new String(Files.readAllBytes(folder.resolve("output")), UTF_8) : null;
        } catch (IOException e) {
            return OutsideTool.missing("CG-3 cannot be run: " + e.getMessage());
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Whether CG-3's trace shows the hundreds of sweeps after which it may give up without a message. */
    boolean loopsInSilence(Path folder) {
        String trace = new Cg3Case(apertium, List.of("-t"), header, rules, input).theirs(folder);
        return trace != null
                && Pattern.compile(":[0-9]").matcher(trace).results().count() > 900;
    }

    private void write(Path folder) {
        try {
            Files.writeString(folder.resolve("grammar"), header + rules + "\nANCHOR last ;\n");
            Files.writeString(folder.resolve("input"), input);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> command(Path folder, String grammarName) {
        String grammar = folder.resolve(grammarName).toString();
        String stream = folder.resolve("input").toString();
        List<String> command = new ArrayList<>(List.of(apertium ? "cg-proc" : "vislcg3"));
        command.addAll(flags);
        command.addAll(apertium ? List.of(grammar, stream) : List.of("-g", grammar, "-I", stream));
        return command;
    }

    private static boolean run(List<String> command, Path folder) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("output").toFile())
                .redirectError(errors.toFile())
                .start();
        boolean finished = process.waitFor(3, TimeUnit.SECONDS) && process.exitValue() == 0;
        process.destroyForcibly().waitFor();
        return finished && !new String(Files.readAllBytes(errors), UTF_8).contains("Endless loop");
    }

    /** The case with both outputs, each on a line. */
    String describe(Path folder) {
        return flags + " " + rules.strip().replace('\n', ' ').replace("\t", "") + "\ninput: " + oneLine(input)
                + "\nCG-3:  " + oneLine(theirs(folder)) + "\nfsig:  " + oneLine(ours(folder));
    }

    static String oneLine(@Nullable String stream) {
        return String.valueOf(stream)
                .replace("\n\t\t", " + ")
                .replace("\n\t", " /")
                .replace('\n', '~')
                .replace("\"", "")
                .replace('\0', '␀');
    }
}
