package org.fsig.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import org.fsig.base.Bundled;
import org.fsig.cli.cfg.ApproximateCommand;
import org.fsig.cli.cfg.CompareCommand;
import org.fsig.cli.cfg.FilterCommand;
import org.fsig.cli.cfg.GenerateCommand;
import org.fsig.cli.cfg.PcfgCommand;
import org.fsig.cli.cfg.TreesCommand;
import org.fsig.cli.cfg.UnifyCommand;
import org.fsig.cli.cg3.CgCommand;
import org.fsig.cli.cg3.StandIns;
import org.fsig.cli.options.Console;
import org.fsig.cli.options.ExitCode;
import org.fsig.cli.rules.CheckCommand;
import org.fsig.cli.rules.CompileCommand;
import org.fsig.cli.rules.DiffCommand;
import org.fsig.cli.rules.ExplainCommand;
import org.fsig.cli.rules.LspCommand;
import org.fsig.cli.rules.ProfileCommand;
import org.fsig.cli.rules.ServeCommand;
import org.fsig.cli.tagging.ConvertCommand;
import org.fsig.cli.tagging.EvalCommand;
import org.fsig.cli.tagging.FindCommand;
import org.fsig.cli.tagging.FitCommand;
import org.fsig.cli.tagging.InduceCommand;
import org.fsig.cli.tagging.ParseCommand;
import org.fsig.cli.tagging.TagCommand;
import org.fsig.cli.tagging.TrainCommand;
import org.fsig.run.BundledLanguage;
import org.fsig.run.files.AtomicFile;
import org.fsig.tagger.neural.kernel.Kernel;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** Runs the command that the arguments name. */
@Command(
        name = "fsig",
        description = "A finite-state intersection grammar: tags text, compiles rules and approximates grammars.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteOpenDrafts));
        System.exit(run(args, System.in, new FileOutputStream(FileDescriptor.out), System.err));
    }

    /** Runs on the given streams, and returns the exit code. */
    public static int run(String[] given, InputStream in, OutputStream out, OutputStream err) {
        String[] args = withHelpAsOption(withCommandFirst(given));
        preloadFor(args);
        var console = new Console(in, out, new PrintWriter(new OutputStreamWriter(err, UTF_8), true));
        if (String.join("", args).contains("\uFFFD") && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"))) {
            console.tell("an argument has letters that the locale cannot decode; set LC_ALL=C.UTF-8");
            return ExitCode.BAD_USAGE;
        }
        try {
            if (args.length > 1 && args[0].equals("cg") && args[1].equals(StandIns.FLAG)) {
                return StandIns.run(List.of(args).subList(2, args.length), console);
            }
            CgCommand filter = args.length > 1 && args[0].equals("cg")
                    ? CgCommand.asFilter(List.of(args).subList(1, args.length), console)
                    : null;
            return filter == null
                    ? commandLine(console, args).execute(args)
                    : new ErrorHandler(console).exitCodeOf(filter::filter);
        } catch (OutOfMemoryError e) {
            console.tell("out of memory; give Java more, as in JAVA_OPTS=-Xmx8g, or lower the budget");
            return ExitCode.LIMIT_REACHED;
        } catch (StackOverflowError e) {
            console.tell("the input is nested too deeply");
            return ExitCode.LIMIT_REACHED;
        } catch (RuntimeException | Error e) {
            return new ErrorHandler(console).handleInternalError(e);
        }
    }

    /** Turns {@code fsig -z cg} into {@code fsig cg -z}. Apertium puts that flag after each program's name. */
    private static String[] withCommandFirst(String[] given) {
        String[] args = given.clone();
        if (args.length > 1 && args[0].equals("-z")) {
            Collections.swap(Arrays.asList(args), 0, 1);
        }
        return args;
    }
    /** Turns {@code fsig help tag} into {@code fsig tag --help}. */
    private static String[] withHelpAsOption(String[] args) {
        if (args.length == 0 || !args[0].equals("help")) {
            return args;
        }
        if (args.length == 1 || args[1].startsWith("-")) {
            return new String[] {"--help"};
        }
        // With --help, an unknown command would get the general help in place of a suggestion.
        return commands().containsKey(args[1]) ? new String[] {args[1], "--help"} : new String[] {args[1]};
    }

    /** Parsing the arguments takes as long as loading the model, so the two overlap if the model will be needed. */
    private static void preloadFor(String[] args) {
        String line = String.join(" ", args);
        if (args.length > 0 && args[0].equals("tag") && !line.contains("-model")) {
            BundledLanguage.preload(!line.contains("-rules"));
        }
    }

    private static Map<String, Function<Console, Object>> commands() {
        Map<String, Function<Console, Object>> commands = new LinkedHashMap<>();
        commands.put("tag", TagCommand::new);
        commands.put("parse", ParseCommand::new);
        commands.put("find", FindCommand::new);
        commands.put("cg", CgCommand::new);
        commands.put("compile", CompileCommand::new);
        commands.put("train", TrainCommand::new);
        commands.put("induce", InduceCommand::new);
        commands.put("fit", FitCommand::new);
        commands.put("eval", EvalCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("explain", ExplainCommand::new);
        commands.put("diff", DiffCommand::new);
        commands.put("profile", ProfileCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("lsp", LspCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("approximate", ApproximateCommand::new);
        commands.put("generate", GenerateCommand::new);
        commands.put("filter", FilterCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("trees", TreesCommand::new);
        commands.put("pcfg", PcfgCommand::new);
        commands.put("unify", UnifyCommand::new);
        return commands;
    }

    /** Describing a command by reflection is slow, so only the one that is asked for is added. */
    static CommandLine commandLine(Console console, String[] args) {
        // No option takes a date or a database, and picocli would load the classes for both.
        System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
        var commandLine = new CommandLine(new Main());
        Map<String, Function<Console, Object>> commands = commands();
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().removeIf(name -> !name.equals(args[0]));
        }
        commands.forEach((name, command) -> commandLine.addSubcommand(name, command.apply(console)));
        return commandLine
                .setOut(new PrintWriter(new OutputStreamWriter(console.out(), UTF_8), true))
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(new OutputChecks(console))
                .setParameterExceptionHandler(new ErrorHandler(console))
                .setExecutionExceptionHandler(new ErrorHandler(console));
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            var build = new Properties();
            try (InputStream in = Bundled.open("org/fsig/cli/build.properties")) {
                build.load(in);
            }
            return new String[] {
                "fsig " + build.getProperty("version"),
                "kernel: " + Kernel.chosen().name()
            };
        }
    }
}
