/**
 * Subset approximations that keep the trees and their probabilities, after Hulden and Silfverberg.
 *
 * <p>{@link org.fsig.cfg.trees.Encoding} writes a tree as a string, and the strings of the trees up to a level form a
 * regular language. {@link org.fsig.cfg.trees.TreeAutomaton} holds it as subautomata that are made on demand. It can be
 * expanded into one automaton, or intersected with a sentence, which gives a {@link org.fsig.cfg.trees.Forest}.
 */
@NullMarked
package org.fsig.cfg.trees;

import org.jspecify.annotations.NullMarked;
