/**
 * Compiles the rule language from text to automata. {@link org.fsig.rules.compile.RuleCompiler} is the way in, and
 * {@code org.fsig.rules.syntax} parses the text.
 */
@NullMarked
package org.fsig.rules.compile;

import org.jspecify.annotations.NullMarked;
