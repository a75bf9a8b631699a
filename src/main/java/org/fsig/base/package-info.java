/**
 * Files, below any format: decoding text as people save it, places and errors in input, versioned binary files, and
 * output that appears whole or not at all.
 */
@NullMarked
package org.fsig.base;

import org.jspecify.annotations.NullMarked;
