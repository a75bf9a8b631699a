/**
 * Joins the automaton of a grammar, which reads words, to rules, which read readings and boundaries.
 *
 * <p>{@link org.fsig.cfg.constraints.ChoiceTable} says what the rules see of a word. {@link
 * org.fsig.cfg.constraints.Constraints} gives the word strings that have a reading which the rules accept: lazily, or
 * as a whole automaton with the costs of the soft rules.
 */
@NullMarked
package org.fsig.cfg.constraints;

import org.jspecify.annotations.NullMarked;
