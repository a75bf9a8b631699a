/** A CG-3 rule: its head, its matches, and the editor through which its operation changes a window. */
@NullMarked
package org.fsig.cg3.rules;

import org.jspecify.annotations.NullMarked;
