/** Corpus search: compiles a query over words and their links, finds its matches, and reports on them. */
@NullMarked
package org.fsig.tools.find;

import org.jspecify.annotations.NullMarked;
