/**
 * Puts the parts together. The Java API, the command line and the workbench all get their taggers and parsers from
 * {@link org.fsig.run.Pipeline}, so they cannot drift apart. Spark uses the Java API.
 */
@NullMarked
package org.fsig.run;

import org.jspecify.annotations.NullMarked;
