package org.fsig.workbench;

import java.util.function.Function;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.Pipeline;

/**
 * The compiler and tagger that the command line chose for the workbench.
 *
 * @param pipeline the pipeline, whose rules are replaced by each version of the edited rules
 * @param known gives what the symbols of a grammar are checked against
 */
public record Engine(RuleCompiler compiler, Pipeline pipeline, Function<CompiledSource, KnownSymbols> known) {}
