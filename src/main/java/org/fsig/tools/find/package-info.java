/**
 * Corpus search: runs a {@link org.fsig.rules.compile.CompiledQuery} over analysed sentences, and reports the matches.
 */
@NullMarked
package org.fsig.tools.find;

import org.jspecify.annotations.NullMarked;
