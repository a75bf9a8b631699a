/**
 * Context-free approximations of unification grammars, after Kiefer and Krieger. {@link
 * org.fsig.cfg.unification.Derivation} settles the restrictors, runs the fixpoint, and reads the productions off it.
 * {@code UnificationParser} decides on the sentences that the approximation lets through.
 */
@NullMarked
package org.fsig.cfg.unification;

import org.jspecify.annotations.NullMarked;
