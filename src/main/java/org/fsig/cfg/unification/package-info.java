/**
 * Context-free approximations of unification grammars, after Kiefer and Krieger.
 *
 * <p>{@link org.fsig.cfg.unification.FeatureGrammarReader} reads a grammar, and {@link
 * org.fsig.cfg.unification.Derivation} does the rest: it settles the restrictors, runs the fixpoint, and reads the
 * productions off it.
 */
@NullMarked
package org.fsig.cfg.unification;

import org.jspecify.annotations.NullMarked;
