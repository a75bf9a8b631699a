package org.fsig.rules.compile;

import java.nio.file.Path;
import java.util.List;
import org.fsig.automata.Budget;
import org.fsig.automata.BudgetException;
import org.fsig.base.Bundled;
import org.fsig.base.FileAccess;
import org.fsig.base.SourceException;
import org.fsig.rules.Rule;
import org.fsig.rules.RuleSet;
import org.fsig.rules.RuleSetFile;
import org.fsig.rules.syntax.IncludeOptions;

/**
 * Makes grammars from rule files. Mistakes in the source are thrown together, as a {@link SourceException}. A rule that
 * outgrows the budget is named in a {@link BudgetException}.
 *
 * @param budget the steps that each rule may take
 */
public record RuleCompiler(FileAccess files, long budget, GrammarImporter grammars) {
    public static final long DEFAULT_BUDGET = 200_000_000;

    /** For source that fsig itself has or makes, which includes no file. */
    public static final RuleCompiler INTERNAL = new RuleCompiler(FileAccess.NONE, DEFAULT_BUDGET);

    static final String COMPILED = ".fsg";

    /** A compiler that takes no context-free grammars. */
    public RuleCompiler(FileAccess files, long budget) {
        this(files, budget, GrammarImporter.NONE);
    }

    /** Loads rules from any file that {@code %include} takes. */
    public RuleSet load(Path file) {
        RuleFiles.Content content = new RuleFiles(this, Sources.DISK, new Memo()).open(file, IncludeOptions.NONE);
        return content.compiled() != null ? content.compiled() : compileSet(content.text(), file);
    }

    /** Compiles the text as if it were in the given file, which need not exist. Includes are looked for beside it. */
    public RuleSet compileSet(String text, Path file) {
        CompiledSource source = new Compilation(this, Sources.DISK, new Memo()).compile(text, file, Budget.unlimited());
        warn(source.facts());
        return source.ruleSet();
    }

    /** Compiles an expression to search for, which can use the definitions of the named bundled grammar. */
    public CompiledQuery compileQuery(String text, String bundled) {
        CompiledQuery query =
                new Compilation(this, Sources.DISK, new Memo()).compileQuery(text, Path.of("query"), bundled);
        warn(query.facts());
        return query;
    }

    private void warn(SourceFacts facts) {
        facts.warnings().forEach(warning -> files.warn(warning.place() + ": " + warning.message()));
    }

    /** Compiles a text as {@link #compileSet} does, and returns only the rules. */
    public List<Rule> compile(String text, Path file) {
        return compileSet(text, file).rules();
    }

    /** A grammar that is in the jar. */
    public static RuleSet bundled(String name) {
        return RuleSetFile.read(Bundled.read(name + COMPILED), name);
    }

    static boolean isBundled(String name) {
        return Bundled.isReserved(name + COMPILED);
    }
}
