/** A reader and a writer for each file format of sentences and automata. */
@NullMarked
package org.fsig.format;

import org.jspecify.annotations.NullMarked;
