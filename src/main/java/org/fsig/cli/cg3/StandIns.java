package org.fsig.cli.cg3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.fsig.base.InputException;
import org.fsig.base.LimitException;
import org.fsig.cg3.Cg3Flags;
import org.fsig.cg3.source.Cg3Bundle;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.cli.options.OutputOptions;
import org.fsig.cli.options.UsageException;
import org.fsig.run.files.OverwriteException;

/** The programs of CG-3 that fsig stands in for. Their scripts call {@code fsig cg --as NAME}, with their arguments. */
public final class StandIns {
    /** The word after {@code fsig cg} that names a program. */
    public static final String FLAG = "--as";

    static final List<String> NAMES = List.of("vislcg3", "cg-comp", "cg-proc");

    /** The line that configure scripts compare with the version that they need. */
    static final String VERSION = "VISL CG-3 Disambiguator version 1.3.9.13892";

    /** CG-3's exit code for every failure but a bad flag of {@code vislcg3}. */
    static final int FAILURE = 1;

    private static final String CG3_SIGNATURE = "CG3B";

    private StandIns() {}

    /** Runs the program that the first argument names, and returns its exit code. */
    public static int run(List<String> args, Console console) {
        List<String> rest = args.subList(Math.min(1, args.size()), args.size());
        try {
            if (console.in() == System.in) {
                console.run().willUseStandardStreams();
            }
            return switch (args.isEmpty() ? "" : args.get(0)) {
                case "vislcg3" -> Vislcg3.run(rest, console);
                case "cg-proc" -> CgProc.run(rest, console);
                case "cg-comp" -> cgComp(rest, console);
                default -> throw new UsageException(FLAG + " takes one of " + String.join(", ", NAMES));
            };
        } catch (InputException | LimitException | UsageException | OverwriteException | InvalidPathException e) {
            console.tell(String.valueOf(e.getMessage()));
            return FAILURE;
        }
    }

    private static int cgComp(List<String> args, Console console) {
        if (args.size() != 2) {
            print(
                    VERSION.replace("Disambiguator", "Compiler") + "\nUsage: cg-comp GRAMMAR OUTPUT\n"
                            + "Checks a grammar, and writes it as one file for fsig's cg-proc and vislcg3.\n",
                    console);
            return FAILURE;
        }
        compile(Path.of(args.get(0)), Path.of(args.get(1)), Cg3Flags.NONE, console);
        return ExitCode.SUCCESS;
    }

    /** Writes a grammar's bundle. It replaces only a compiled grammar, so swapped arguments cannot cost a source. */
    static void compile(Path grammar, Path output, Cg3Flags flags, Console console) {
        String bundle = Cg3Bundle.compile(grammar, console.run()::textOf, flags, console::warn);
        console.run().checkMayReplace(output, List.of(Cg3Bundle.SIGNATURE, CG3_SIGNATURE), "a compiled grammar");
        console.run().write(output, out -> out.write(bundle.getBytes(UTF_8)));
    }

    static void print(String text, Console console) {
        new OutputOptions().writeText(console, out -> out.write(text));
    }
}
