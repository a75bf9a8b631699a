/** The stream of Apertium's lttoolbox. */
@NullMarked
package org.fsig.format.apertium;

import org.jspecify.annotations.NullMarked;
