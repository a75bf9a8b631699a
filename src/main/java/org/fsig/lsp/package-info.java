/**
 * The language server, for rule files and CG-3 grammars. {@link org.fsig.lsp.EditorServer} is the way in. Diagnostics
 * come from the compiler, on a thread of their own. All else comes from each file's {@link org.fsig.base.Markup},
 * and so is answered at once, and for a half-typed file too.
 */
@NullMarked
package org.fsig.lsp;

import org.jspecify.annotations.NullMarked;
