package org.fsig.workbench;

import java.time.Duration;
import org.fsig.rules.compile.RuleCompiler;
import org.fsig.run.Pipeline;

/**
 * What the command line chose for the workbench.
 *
 * @param pipeline the pipeline, whose rules are replaced by each version of the edited rules
 * @param defaultModel whether the model is the bundled one, which may not suit the user's language
 * @param timeLimit how long one request may take
 */
public record Engine(RuleCompiler compiler, Pipeline pipeline, boolean defaultModel, Duration timeLimit) {}
