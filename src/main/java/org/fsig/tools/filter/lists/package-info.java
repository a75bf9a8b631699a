/** Reads hypotheses that come one on a line: plain lines, and the n-best lists of recognisers and translators. */
@NullMarked
package org.fsig.tools.filter.lists;

import org.jspecify.annotations.NullMarked;
