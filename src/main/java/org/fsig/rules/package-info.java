/**
 * Compiled rules: their symbols, automata and activation alphabets, the grammar that merges them, and the
 * {@code .fsg} file. All of it is immutable. {@code org.fsig.rules.source} makes it from rule files.
 */
@NullMarked
package org.fsig.rules;

import org.jspecify.annotations.NullMarked;
