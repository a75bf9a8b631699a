/**
 * Nederhof's compact form of an automaton: subautomata that call each other without recursion.
 *
 * <p>{@link org.fsig.cfg.compact.CompactForm#toMinimalDfa} substitutes them into each other, which can blow up. To run
 * or list sentences, {@link org.fsig.cfg.compact.CompactForm#expand} makes only the states that are asked for.
 */
@NullMarked
package org.fsig.cfg.compact;

import org.jspecify.annotations.NullMarked;
