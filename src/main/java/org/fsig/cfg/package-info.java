/**
 * Context-free grammars: the type, its text form, and what can be told from a grammar alone. {@link
 * org.fsig.cfg.ChartRecognizer} gives a grammar's own verdict on a sentence, against which approximations are judged.
 */
@NullMarked
package org.fsig.cfg;

import org.jspecify.annotations.NullMarked;
