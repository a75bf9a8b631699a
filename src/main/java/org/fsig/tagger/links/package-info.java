/**
 * Dependency links. They are chosen after tagging, as the best tree for the functions and clause boundaries that won,
 * so a rule that changes a function changes the tree.
 */
@NullMarked
package org.fsig.tagger.links;

import org.jspecify.annotations.NullMarked;
