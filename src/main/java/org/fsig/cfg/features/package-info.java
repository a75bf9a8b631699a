/**
 * Feature structures, typed or not, their unification, and the grammars that are made of them. An untyped grammar is
 * the case in which no node has a type and no two atoms unify.
 */
@NullMarked
package org.fsig.cfg.features;

import org.jspecify.annotations.NullMarked;
