/**
 * Runs work on many sentences or files: worker threads, output in input order, and output folders that can be resumed.
 */
@NullMarked
package org.fsig.run.batch;

import org.jspecify.annotations.NullMarked;
