/** CoNLL-U, the format of Universal Dependencies. */
@NullMarked
package org.fsig.format.conllu;

import org.jspecify.annotations.NullMarked;
