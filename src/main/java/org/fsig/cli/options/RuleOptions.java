package org.fsig.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.fsig.automata.BudgetException;
import org.fsig.base.LimitException;
import org.fsig.document.Symbol;
import org.fsig.rules.RuleSet;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.RuleCompilers;
import org.fsig.run.RunContext;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The rule files of a command. */
public final class RuleOptions {
    @Option(
            names = "--rules",
            paramLabel = "RULES",
            description = {
                "A rule file, source or compiled, a context-free grammar, or 'english'. May be repeated.",
                "The options of %%include may follow, as in 'g.cfg %%terminals tag %%cost 3'."
            })
    private List<Path> files = new ArrayList<>();

    @Mixin
    private final Compiling compiling = new Compiling();

    public boolean given() {
        return !files.isEmpty();
    }

    /** The grammar of all the files; an empty one if there are none. */
    public RuleSet load(RunContext context) {
        return RuleSet.join(
                files.stream().map(file -> compiling.load(file, context)).toList());
    }

    /** The directives with which a rule file in the folder includes these files. */
    public String includes(Path folder, RunContext context) {
        var directives = new StringBuilder();
        for (Path given : files) {
            String name = given.toString();
            int end = name.contains(" %") && !context.isFile(given) ? name.indexOf(" %") : name.length();
            Path file = Path.of(name.substring(0, end));
            Path absolute = file.toAbsolutePath().normalize();
            if (context.isFile(file)) {
                file = Objects.equals(absolute.getRoot(), folder.getRoot()) ? folder.relativize(absolute) : absolute;
            }
            String written = file.toString().replace(file.getFileSystem().getSeparator(), "/");
            directives.append("%include " + Symbol.lemma(written) + name.substring(end) + "\n");
        }
        return directives.toString();
    }

    public Compiling compiling() {
        return compiling;
    }

    /** How rules are compiled. */
    public static final class Compiling {
        @Option(
                names = "--compile-budget",
                paramLabel = "STEPS",
                converter = PositiveNumber.AsLong.class,
                description = "The most work that compiling one rule may take. Default: 2e8.")
        private long budget = RuleCompiler.DEFAULT_BUDGET;

        public RuleSet load(Path file, RunContext context) {
            String name = file.toString();
            int options = name.indexOf(" %");
            if (options < 0 || context.isFile(file)) {
                return naming(() -> compiler(context).load(file));
            }
            String include = "%include " + Symbol.lemma(name.substring(0, options)) + name.substring(options);
            return naming(() -> compiler(context).compileSet(include, Path.of("--rules")));
        }

        public RuleCompiler compiler(RunContext context) {
            return RuleCompilers.of(context, budget);
        }

        /** Runs a compilation. If it exceeds its budget, the message names --compile-budget and not --budget. */
        public static <T> T naming(Supplier<T> compilation) {
            try {
                return compilation.get();
            } catch (BudgetException e) {
                throw new LimitException(e.place(), e.problem() + "; simplify it, or raise --compile-budget");
            }
        }
    }
}
