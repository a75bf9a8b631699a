/** Reads rule source into statements and expressions, with JFlex and CUP. */
@NullMarked
package org.fsig.rules.syntax;

import org.jspecify.annotations.NullMarked;
