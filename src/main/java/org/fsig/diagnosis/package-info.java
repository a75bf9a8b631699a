/**
 * Answers for people who write grammars: why a reading lost ({@link org.fsig.diagnosis.Explainer}), what is doubtful in
 * a rule file ({@link org.fsig.diagnosis.Inspection}), and what rules do to a corpus. The command line and the
 * workbench show the same answers.
 */
@NullMarked
package org.fsig.diagnosis;

import org.jspecify.annotations.NullMarked;
