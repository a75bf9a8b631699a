package org.fsig.rules.compile;

import java.nio.file.Path;
import org.fsig.automata.Budget;
import org.fsig.rules.syntax.IncludeOptions;

/** Compiles one version of a grammar after another, working out only what an edit changed. Not thread-safe. */
public final class Recompiler {
    private final RuleCompiler compiler;
    private final long totalBudget;
    private Memo memo = new Memo();
    private boolean compiledOnce;

    /** Creates a compiler whose total budget is for all the rules of one version together. */
    public Recompiler(RuleCompiler compiler, long totalBudget) {
        this.compiler = compiler;
        this.totalBudget = totalBudget;
    }

    /** Compiles any file that {@link RuleCompiler#load} takes, and fails as that method does. */
    public CompiledSource compile(Path file, Sources sources) {
        Memo next = memo.successor();
        RuleFiles.Content content = new RuleFiles(compiler, sources, next).open(file, IncludeOptions.NONE);
        if (content.compiled() != null) {
            return CompiledSource.of(content.compiled());
        }
        // After a mistake the last good version is the better start, but the first attempt is better than nothing.
        memo = compiledOnce ? memo : next;
        CompiledSource result =
                new Compilation(compiler, sources, next).compile(content.text(), file, new Budget(totalBudget));
        memo = next;
        compiledOnce = true;
        return result;
    }
}
