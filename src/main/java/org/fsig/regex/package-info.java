/**
 * The regular expressions that rule files and CG-3 grammars have for the text of a word. {@link org.fsig.regex.Regex}
 * is the way in.
 *
 * <p>No library will do for both. Tagging must not fail on a long token, so a rule's expression needs linear time,
 * which {@code java.util.regex} and Joni do not give. CG-3 grammars need back-references and look-around, which RE2/J
 * lacks. The character tables are those of jcodings, so that results do not depend on the version of Java.
 */
@NullMarked
package org.fsig.regex;

import org.jspecify.annotations.NullMarked;
