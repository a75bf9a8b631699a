/**
 * Compiled rules: their symbols, automata and activation alphabets, the rule set that merges them, and the {@code .fsg}
 * file. All of it is immutable. {@code org.fsig.rules.compile} makes it from rule files.
 */
@NullMarked
package org.fsig.rules;

import org.jspecify.annotations.NullMarked;
