/** Makes a constraint rule of an automaton over a grammar's terminals, so that it works together with other rules. */
@NullMarked
package org.fsig.cfg.export;

import org.jspecify.annotations.NullMarked;
