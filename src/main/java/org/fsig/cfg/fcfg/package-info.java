/** Reads the untyped feature grammars of NLTK. */
@NullMarked
package org.fsig.cfg.fcfg;

import org.jspecify.annotations.NullMarked;
