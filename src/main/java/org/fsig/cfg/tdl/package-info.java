/**
 * Reads typed feature grammars in TDL, the notation of DELPH-IN. {@link org.fsig.cfg.tdl.TdlReader} gathers the
 * definitions of all files, closes the type hierarchy, expands the constraints, and derives the full forms.
 */
@NullMarked
package org.fsig.cfg.tdl;

import org.jspecify.annotations.NullMarked;
