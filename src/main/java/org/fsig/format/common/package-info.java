/** What the readers and writers of several formats share. */
@NullMarked
package org.fsig.format.common;

import org.jspecify.annotations.NullMarked;
