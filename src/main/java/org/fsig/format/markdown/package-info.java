/** Markdown, whose prose is split into sentences and whose syntax and code pass through. */
@NullMarked
package org.fsig.format.markdown;

import org.jspecify.annotations.NullMarked;
