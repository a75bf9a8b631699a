/** Plain running text. */
@NullMarked
package org.fsig.format.text;

import org.jspecify.annotations.NullMarked;
