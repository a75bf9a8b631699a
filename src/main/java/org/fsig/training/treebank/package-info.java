/**
 * Gold sentences, and the scheme that derives function tags and clause boundaries from Universal Dependencies trees.
 */
@NullMarked
package org.fsig.training.treebank;

import org.jspecify.annotations.NullMarked;
