/** Translates the regular expressions of CG-3, which are in the syntax of ICU. */
@NullMarked
package org.fsig.cg3.regex;

import org.jspecify.annotations.NullMarked;
