/** The command line. It alone prints messages and chooses exit codes. Each command is a class. */
@NullMarked
package org.fsig.cli;

import org.jspecify.annotations.NullMarked;
