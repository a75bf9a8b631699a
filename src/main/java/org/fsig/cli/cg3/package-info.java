/** The command that runs CG-3 grammars alone, and the stand-ins for CG-3's own programs. */
@NullMarked
package org.fsig.cli.cg3;

import org.jspecify.annotations.NullMarked;
