package com.example.tagging;

import org.fsig.Sentence;
import org.fsig.Tagger;
import org.fsig.Word;

/** Tags a sentence, and prints each word with its lemma. */
public final class Tag {
    private Tag() {}

    public static void main(String[] args) {
        for (Sentence sentence : Tagger.english().tag("The oxen aren't grazing.")) {
            for (Word word : sentence.words()) {
                System.out.println(word + " (" + word.lemma() + ")");
            }
        }
    }
}
