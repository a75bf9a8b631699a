/** What stops a rule that would not end. Every layer of the engine may use it. */
@NullMarked
package org.fsig.cg3.limits;

import org.jspecify.annotations.NullMarked;
