/**
 * A reader and a writer for each format. {@link org.fsig.format.Format} lists those of sentences. What a format has
 * no syntax for travels in its comments, so that a conversion loses nothing.
 */
@NullMarked
package org.fsig.format;

import org.jspecify.annotations.NullMarked;
