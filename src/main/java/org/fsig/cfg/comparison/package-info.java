/** Compares methods of approximation on one grammar and a set of sentences, as Nederhof (2000) does in section 6. */
@NullMarked
package org.fsig.cfg.comparison;

import org.jspecify.annotations.NullMarked;
