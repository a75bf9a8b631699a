/**
 * The regular operations on stretches of a reading. A word pattern matches a stretch only if it is a whole word, which
 * depends on what stands on either side, so the operations work on {@linkplain org.fsig.rules.calculus.Frame framed}
 * languages. {@link org.fsig.rules.calculus.Framed} is the way in.
 */
@NullMarked
package org.fsig.rules.calculus;

import org.jspecify.annotations.NullMarked;
