/** JSON Lines, with an object for each sentence. */
@NullMarked
package org.fsig.format.jsonl;

import org.jspecify.annotations.NullMarked;
