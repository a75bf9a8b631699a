package org.fsig.tagger;

import org.fsig.parse.Parse;
import org.fsig.sentence.Sentence;

/** A sentence whose words have the readings and boundaries of a parse, first if they have more. */
public record Tagged(Sentence sentence, Parse parse) {}
