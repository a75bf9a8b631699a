package org.fsig.run;

import org.fsig.rules.compile.RuleCompiler;

/** Reads files for tests that do not look at warnings. */
public final class Quiet {
    public static final RunContext FILES = new RunContext(warning -> {});
    public static final RuleCompiler COMPILER = RuleCompilers.of(FILES);

    private Quiet() {}
}
