/**
 * Answers for people who write grammars: why a reading lost ({@link org.fsig.tools.explain.Explainer}), what is
 * doubtful in a rule file ({@link org.fsig.rules.check.Inspection}), and what rules do to a corpus. The command line
 * and the workbench show the same answers.
 */
@NullMarked
package org.fsig.tools.explain;

import org.jspecify.annotations.NullMarked;
