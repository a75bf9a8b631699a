/** The stream of VISL CG-3, with the variants that HFST and GiellaLT write. */
@NullMarked
package org.fsig.format.cg;

import org.jspecify.annotations.NullMarked;
