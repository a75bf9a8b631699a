/** Files below any format: turning their bytes into text, and writing them whole or not at all. */
@NullMarked
package org.fsig.run.files;

import org.jspecify.annotations.NullMarked;
