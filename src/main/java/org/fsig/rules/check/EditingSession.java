package org.fsig.rules.check;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.fsig.automata.Budget;
import org.fsig.base.LimitException;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.rules.compile.Recompiler;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.rules.compile.Sources;

/**
 * Compiles and checks one version of a grammar after another, as the workbench and the language server need. Each step
 * works out only what an edit changed. Safe to share among threads: compilations take turns, and so do checks.
 */
public final class EditingSession {
    private static final int MAX_RULES = 5_000;
    private static final long COMPILE_BUDGET = 1_000_000_000;
    private static final long CHECK_BUDGET = 2_000_000_000;

    private final Recompiler recompiler;
    private final Verdicts verdicts = new Verdicts();
    private final Lock compiling = new ReentrantLock();
    private final Lock checking = new ReentrantLock();

    public EditingSession(RuleCompiler compiler) {
        recompiler = new Recompiler(compiler, COMPILE_BUDGET);
    }

    /** Compiles the grammar, and fails as {@link RuleCompiler#load} does. */
    public CompiledSource compile(Path main, Sources sources) {
        return limited(holding(compiling, () -> recompiler.compile(main, sources)));
    }

    /** Compiles the same version of the grammar for use without the network. */
    public CompiledSource withoutNetwork(CompiledSource source) {
        return limited(holding(compiling, source::withoutNetwork));
    }

    private static CompiledSource limited(CompiledSource source) {
        if (source.rules().size() > MAX_RULES) {
            throw new LimitException("a grammar that is being edited may have at most " + MAX_RULES + " rules, not "
                    + source.rules().size());
        }
        return source;
    }

    /** The failed examples and the warnings. */
    public List<Finding> check(CompiledSource source, KnownSymbols known) {
        return holding(checking, () -> new Inspection(source, known, new Budget(CHECK_BUDGET), verdicts).findings());
    }

    private static <T> T holding(Lock lock, Supplier<T> work) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
