/** Web pages, whose text is split into sentences and whose markup passes through. */
@NullMarked
package org.fsig.format.html;

import org.jspecify.annotations.NullMarked;
