/** Finds likely mistakes in rules that compile: unknown symbols, failed examples and rules that ban nothing. */
@NullMarked
package org.fsig.rules.check;

import org.jspecify.annotations.NullMarked;
