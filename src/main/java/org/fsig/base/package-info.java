/** What every package needs: places and errors in input, reading lines, JSON, and versioned binary files. */
@NullMarked
package org.fsig.base;

import org.jspecify.annotations.NullMarked;
