package org.fsig.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.fsig.base.InputException;
import org.fsig.cli.options.Console;
import org.fsig.run.files.OverwriteException;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/**
 * Prepares the files of every command before it starts. Those that its arguments name are noted as inputs or outputs,
 * so that a clash costs no work. Without {@code --to}, the extension of {@code -o} names the format.
 */
record OutputChecks(Console console) implements IExecutionStrategy {
    private static final String OUTPUT = "--output";
    private static final String TO = "--to";
    private static final Set<String> OUTPUT_FILES = Set.of(OUTPUT, "--symbols", "--checkpoint", "--plot");

    @Override
    public int execute(ParseResult parsed) {
        ParseResult command = parsed.subcommand();
        if (command != null && !command.isUsageHelpRequested()) {
            try {
                noteFiles(command);
            } catch (InputException | OverwriteException e) {
                throw new ExecutionException(command.commandSpec().commandLine(), e.toString(), e);
            }
            if (command.hasMatchedOption(OUTPUT)
                    && command.matchedOption(OUTPUT).getValue() instanceof Path output) {
                chooseFormat(command, output);
            }
        }
        return new RunLast().execute(parsed);
    }

    private void noteFiles(ParseResult command) {
        // An argument is matched once for each of its values, and has them all each time.
        for (ArgSpec argument : new LinkedHashSet<>(command.matchedArgs())) {
            boolean isOutput = argument instanceof OptionSpec option && OUTPUT_FILES.contains(option.longestName());
            Object value = argument.getValue();
            for (Object each : value instanceof Collection<?> several ? several : Collections.singleton(value)) {
                if (each instanceof Path file && isOutput) {
                    console.run().willWrite(file);
                } else if (each instanceof Path file) {
                    console.run().willRead(file);
                }
            }
        }
        if (console.in() == System.in) {
            console.run().willUseStandardStreams();
        }
    }

    private static void chooseFormat(ParseResult command, Path output) {
        OptionSpec to = command.commandSpec().findOption(TO);
        if (to == null || command.hasMatchedOption(TO) || !to.type().isEnum()) {
            return;
        }
        String extension =
                output.toString().toUpperCase(Locale.ROOT).replaceFirst(".*?\\.([^./\\\\]*?)(\\.GZ)?$", "$1");
        String name =
                switch (extension) {
                    case "TXT" -> "TEXT";
                    case "MD" -> "MARKDOWN";
                    case "HTM" -> "HTML";
                    case "FSG" -> "RULE";
                    default -> extension;
                };
        // Text and pages have no place for an analysis, and any result may be saved as a .txt file.
        boolean dropsAnalysis = name.equals("TEXT") || name.equals("HTML") || name.equals("MARKDOWN");
        for (Object format : to.type().getEnumConstants()) {
            if (((Enum<?>) format).name().equals(name)
                    && (!dropsAnalysis || command.commandSpec().name().equals("convert"))) {
                to.setValue(format);
            }
        }
    }
}
