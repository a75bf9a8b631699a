/** CSV and TSV: tables of texts to read, and tables of words or matches to write. */
@NullMarked
package org.fsig.format.table;

import org.jspecify.annotations.NullMarked;
