/**
 * The rule language, from text to automata. {@link org.fsig.rules.compile.RuleCompiler} is the way in. The lexer and
 * the parser are generated from {@code rules.flex} and {@code rules.cup}.
 */
@NullMarked
package org.fsig.rules.compile;

import org.jspecify.annotations.NullMarked;
