/** What the exact parser and the search for the best parse share. */
@NullMarked
package org.fsig.parse;

import org.jspecify.annotations.NullMarked;
