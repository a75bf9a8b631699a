package org.fsig.workbench;

import java.util.function.Function;
import org.fsig.rules.check.KnownSymbols;
import org.fsig.rules.compile.CompiledSource;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.Pipeline;

/**
 * What the workbench works with, as the command line chose it.
 *
 * @param pipeline its rules are replaced by each version of those that are being edited
 * @param known gives what the symbols of a grammar are checked against
 */
public record Engine(RuleCompiler compiler, Pipeline pipeline, Function<CompiledSource, KnownSymbols> known) {}
