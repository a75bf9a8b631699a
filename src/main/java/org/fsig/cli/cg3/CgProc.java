package org.fsig.cli.cg3;

import java.nio.file.Path;
import java.util.List;
import org.fsig.cg3.Cg3Flag;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.Cg3Grammar;
import org.fsig.cg3.source.Cg3Reader;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.cli.options.ThreadOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.format.Format;
import org.fsig.format.OutputStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The stand-in for {@code cg-proc}. The long options are those of CG-3's other builds. */
@Command(
        name = "cg-proc",
        description = "This is fsig. It runs a constraint grammar on an Apertium stream.",
        sortOptions = false)
final class CgProc {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "GRAMMAR",
            description = "Its source, or what this cg-comp made of it.")
    private @Nullable Path grammar;

    @Parameters(index = "1", arity = "0..1", paramLabel = "INPUT", description = "Default: standard input.")
    private String input = "";

    @Parameters(index = "2", arity = "0..1", paramLabel = "OUTPUT", description = "Default: standard output.")
    private String output = "";

    @Option(
            names = {"-d", "--disambiguation", "-z", "--null-flush"},
            description = "No effect: it always disambiguates, and answers at each NUL.")
    boolean always;

    @Option(
            names = {"-s", "--sections"},
            paramLabel = "N",
            description = "Run the first N sections.")
    private int sections;

    @Option(
            names = {"-f", "--stream-format"},
            paramLabel = "N",
            description = "0 for a CG stream, or 1 for Apertium's.")
    private int format = 1;

    @Option(
            names = {"-r", "--rule"},
            paramLabel = "NAME",
            description = "Run only the rules with this name.")
    private @Nullable String rule;

    @Option(
            names = {"-t", "--trace"},
            description = "Show the rules that touched each reading.")
    private boolean trace;

    @Option(
            names = {"-w", "--wordform-case"},
            description = "Give each lemma the capitals of its word form.")
    private boolean wordformCase;

    @Option(
            names = {"-n", "--no-word-forms"},
            description = "Leave out the word forms.")
    private boolean noWordForms;

    @Option(
            names = {"-g", "--generation"},
            description = "Leave out the tags, and the ^ and $ around units.")
    private boolean generating;

    @Option(
            names = {"-1", "--first"},
            description = "Write only the first reading of each unit.")
    private boolean firstOnly;

    @Option(
            names = {"-v", "--version"},
            description = "Show the version.")
    private boolean version;

    @Option(
            names = {"-h", "--help"},
            description = "Show this help.")
    private boolean help;

    static int run(List<String> args, Console console) {
        var program = new CgProc();
        var commandLine = new CommandLine(program).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            commandLine.parseArgs(args.toArray(new String[0]));
        } catch (ParameterException e) {
            throw new UsageException("cg-proc: " + e.getMessage());
        }
        if (program.version) {
            StandIns.print(StandIns.VERSION + "\n", console);
        } else if (program.help || program.grammar == null) {
            StandIns.print(StandIns.VERSION + "\n" + commandLine.getUsageMessage(), console);
            return StandIns.FAILURE;
        } else {
            program.run(program.grammar, console);
        }
        return ExitCode.SUCCESS;
    }

    private void run(Path file, Console console) {
        if (format != 0 && format != 1) {
            throw new UsageException("cg-proc: -f " + format + " is not supported; 0 is a CG stream, and 1 Apertium's");
        }
        if (trace && format == 1 && (generating || firstOnly)) {
            throw new UsageException("cg-proc: -t is not supported together with -g or -1");
        }
        if (sections < 0 || sections > Cg3Flags.MAX_NUMBER) {
            throw new UsageException("cg-proc: -s takes a number of sections, not " + sections);
        }
        Cg3Flags flags = sections == 0 ? Cg3Flags.NONE : Cg3Flags.NONE.with(Cg3Flag.SECTIONS, String.valueOf(sections));
        flags = trace ? flags.with(Cg3Flag.TRACE, "") : flags;
        flags = rule != null ? flags.with(Cg3Flag.RULE, rule) : flags;
        Cg3Grammar read = Cg3Reader.read(file, console.run()::textOf, flags, console::warn);
        var style =
                format == 0 ? OutputStyle.PLAIN : new OutputStyle(wordformCase, noWordForms, firstOnly, false, false);
        new CgRun(console, List.of(read), style, generating, new ThreadOptions().count())
                .run(input, output, format == 0 ? Format.CG : Format.APERTIUM);
    }
}
