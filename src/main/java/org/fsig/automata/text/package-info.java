/** Writes automata as AT&amp;T text and as DOT. */
@NullMarked
package org.fsig.automata.text;

import org.jspecify.annotations.NullMarked;
