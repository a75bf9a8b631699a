package org.fsig.cli.cg3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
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

/** The stand-in for {@code vislcg3}. */
final class Vislcg3 {
    private static final String MIN_BINARY_REVISION = "10373";

    private Vislcg3() {}

    static int run(List<String> args, Console console) {
        Cg3Flags flags;
        try {
            flags = inEnvironment("CG3_DEFAULT")
                    .overriddenBy(Cg3Flags.parse(args))
                    .overriddenBy(inEnvironment("CG3_OVERRIDE"));
        } catch (Cg3Flags.BadFlagException e) {
            console.tell("vislcg3: " + e.getMessage());
            // CG-3 exits with the argument's number, negated.
            return Math.max(StandIns.FAILURE, 255 - e.index);
        }
        if (flags.has(Cg3Flag.HELP)) {
            StandIns.print(help(), console);
        } else if (flags.has(Cg3Flag.VERSION)) {
            StandIns.print(StandIns.VERSION + "\nThis is fsig, standing in for that version.\n", console);
        } else if (flags.has(Cg3Flag.MIN_BINARY_REVISION)) {
            StandIns.print(MIN_BINARY_REVISION + "\n", console);
        } else if (!flags.has(Cg3Flag.GRAMMAR)) {
            throw new UsageException("vislcg3: give a grammar with -g");
        } else if (flags.has(Cg3Flag.STDERR)) {
            return runWithLog(Path.of(flags.text(Cg3Flag.STDERR)), flags, console);
        } else {
            run(flags, console, console.err());
        }
        return ExitCode.SUCCESS;
    }

    private static Cg3Flags inEnvironment(String variable) {
        String value = Objects.requireNonNullElse(System.getenv(variable), "").strip();
        return Cg3Flags.parse(value.isEmpty() ? List.of() : List.of(value.split("\\s+", -1)));
    }

    private static int runWithLog(Path file, Cg3Flags flags, Console console) {
        console.run().willWrite(file);
        var log = new StringWriter();
        int code = ExitCode.SUCCESS;
        try {
            run(flags, console, new PrintWriter(log));
        } catch (InputException | LimitException e) {
            log.append(e.getMessage()).append('\n');
            code = StandIns.FAILURE;
        }
        console.run().write(file, out -> out.write(log.toString().getBytes(UTF_8)));
        return code;
    }

    private static void run(Cg3Flags flags, Console given, PrintWriter messages) {
        Console console =
                given.withWarnings(flags.has(Cg3Flag.QUIET) ? new PrintWriter(Writer.nullWriter()) : messages);
        Path file = Path.of(flags.text(Cg3Flag.GRAMMAR));
        boolean compiles = flags.has(Cg3Flag.GRAMMAR_BIN);
        if (compiles) {
            StandIns.compile(file, Path.of(flags.text(Cg3Flag.GRAMMAR_BIN)), flags, console);
        }
        if (compiles && flags.has(Cg3Flag.GRAMMAR_ONLY)) {
            return;
        }
        Cg3Grammar grammar =
                Cg3Reader.read(file, console.run()::textOf, flags, compiles ? warning -> {} : console::warn);
        if (!flags.has(Cg3Flag.GRAMMAR_ONLY)) {
            new CgRun(console, List.of(grammar), OutputStyle.PLAIN, false, new ThreadOptions().count())
                    .run(flags.text(Cg3Flag.STDIN), flags.text(Cg3Flag.STDOUT), Format.CG);
        }
    }

    private static String help() {
        var help = new StringBuilder(StandIns.VERSION + "\nUsage: vislcg3 -g GRAMMAR [FLAG...]\n");
        help.append("This is fsig. It also reads flags from CG3_DEFAULT and CG3_OVERRIDE.\n");
        for (Cg3Flag flag : Cg3Flag.values()) {
            String letter = flag.letters.isEmpty() ? "   " : "-" + flag.letters.charAt(0) + ",";
            help.append(String.format(" %s %-26s %s\n", letter, flag + " " + flag.value, flag.description));
        }
        return help.toString();
    }
}
